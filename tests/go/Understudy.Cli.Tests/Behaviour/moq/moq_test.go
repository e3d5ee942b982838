package moq

//go:generate understudy mock ../store -t Store,Cache,Alarm,Handler,Clock --with-resets -o mocks_test.go
//go:generate understudy mock ../store -t Store:Stub --stub -o stub_test.go

import (
	"context"
	"errors"
	"testing"

	"example.com/m/fake"
	"example.com/m/store"
	"github.com/stretchr/testify/require"
)

func TestRecordsEachCallBeforeRunningIt(t *testing.T) {
	m := &StoreMock{}
	m.GetFunc = func(_ context.Context, id int) (*store.Item, error) {
		require.Len(t, m.GetCalls(), id)
		return nil, nil
	}

	m.Get(nil, 1)
	item, err := m.Get(context.TODO(), 2)

	require.Nil(t, item)
	require.NoError(t, err)
	require.Equal(t, []struct {
		Ctx context.Context
		ID  int
	}{{nil, 1}, {context.TODO(), 2}}, m.GetCalls())
}

func TestForwardsVariadics(t *testing.T) {
	m := &StoreMock{LogFunc: func(_ string, args ...string) int { return len(args) }}

	require.Equal(t, 0, m.Log("none"))
	require.Equal(t, 2, m.Log("two", "a", "b"))
	require.Nil(t, m.LogCalls()[0].Args)
	require.Equal(t, []string{"a", "b"}, m.LogCalls()[1].Args)
}

func TestAnUnsetFunctionPanicsAndIsNotRecorded(t *testing.T) {
	m := &StoreMock{}

	require.PanicsWithValue(t, "StoreMock.PutFunc: method is nil but Store.Put was just called", func() {
		m.Put(store.Item{})
	})
	require.Empty(t, m.PutCalls())
}

func TestAStubReturnsZeroValuesAndIsRecorded(t *testing.T) {
	m := &Stub{}
	m.Put(store.Item{Name: "a"})
	item, level := m.Copy(nil)

	require.Zero(t, item)
	require.Zero(t, level)
	require.Equal(t, "a", m.PutCalls()[0].Item.Name)
}

func TestLosesNoCallAmongGoroutinesAndResets(t *testing.T) {
	m := &StoreMock{PutFunc: func(store.Item) {}, LogFunc: func(string, ...string) int { return 0 }}
	fake.Together(200, func(int) {
		m.Put(store.Item{})
		m.Log("")
		m.PutCalls()
	})
	require.Len(t, m.PutCalls(), 200)

	m.ResetPutCalls()
	require.Empty(t, m.PutCalls())
	require.Len(t, m.LogCalls(), 200)

	m.ResetCalls()
	require.Empty(t, m.LogCalls())
}

func TestGenericsFuncTypesAndStructs(t *testing.T) {
	var cache store.Cache[string, int] = &CacheMock[string, int]{LoadFunc: func(k string) (int, bool) { return len(k), true }}
	var handler store.Handler = (&HandlerMock{ExecuteFunc: errors.New}).Execute
	var clock IClock = &ClockMock{HourFunc: func() int { return 7 }}
	var _ IClock = &store.Clock{}

	size, _ := cache.Load("abc")
	require.Equal(t, 3, size)
	require.EqualError(t, handler("x"), "x")
	require.Equal(t, 7, clock.Hour())
}

func TestAHelperGivesWayToAMockedMethod(t *testing.T) {
	m := &AlarmMock{OnFunc: errors.New}
	m.On("fire")

	require.Equal(t, "fire", m.OnCalls2()[0].Event)
}
