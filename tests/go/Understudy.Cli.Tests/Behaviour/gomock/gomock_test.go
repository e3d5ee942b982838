package mocks

//go:generate understudy mock ../store -t Store,Cache,Alarm,Handler --style gomock --typed -o mocks_test.go

import (
	"context"
	"io"
	"testing"

	"example.com/m/fake"
	"example.com/m/store"
	"github.com/stretchr/testify/require"
	"go.uber.org/mock/gomock"
)

func TestNilArgumentsAndResults(t *testing.T) {
	m := NewMockStore(gomock.NewController(t))
	m.EXPECT().Get(nil, 1).Return(nil, nil)
	m.EXPECT().Copy(gomock.Nil())

	item, err := m.Get(nil, 1)
	value, level := m.Copy(nil)

	require.Nil(t, item)
	require.NoError(t, err)
	require.Zero(t, value)
	require.Zero(t, level)
}

func TestTypedActions(t *testing.T) {
	m := NewMockStore(gomock.NewController(t))
	seen := ""
	m.EXPECT().Put(gomock.Any()).Do(func(item store.Item) { seen = item.Name })
	m.EXPECT().Get(gomock.Any(), 2).DoAndReturn(func(context.Context, int) (*store.Item, error) { return nil, io.EOF })

	m.Put(store.Item{Name: "a"})
	_, err := m.Get(nil, 2)

	require.Equal(t, "a", seen)
	require.Equal(t, io.EOF, err)
}

func TestVariadicsAreMatchedOneByOne(t *testing.T) {
	m := NewMockStore(gomock.NewController(t))
	m.EXPECT().Log("none").Return(-1)
	m.EXPECT().Log("two", "a", gomock.Any()).DoAndReturn(func(_ string, args ...string) int { return len(args) })

	require.Equal(t, -1, m.Log("none"))
	require.Equal(t, 2, m.Log("two", "a", "b"))
}

func TestCountsCallsAmongGoroutines(t *testing.T) {
	m := NewMockCache[int, string](gomock.NewController(t))
	m.EXPECT().Load(gomock.Any()).Return("x", true).Times(100)

	fake.Together(100, func(i int) { m.Load(i) })
}

func TestFailures(t *testing.T) {
	fake.Fails(t, "Unexpected call", func(t *fake.T) {
		NewMockStore(gomock.NewController(t)).Put(store.Item{})
	})
	fake.Fails(t, "missing call(s)", func(t *fake.T) {
		NewMockHandler(gomock.NewController(t)).EXPECT().Execute("a")
	})
	fake.Fails(t, "has already been called the max number of times", func(t *fake.T) {
		m := NewMockStore(gomock.NewController(t))
		m.EXPECT().Log("a").Times(1)
		m.Log("a")
		m.Log("a")
	})
	fake.Fails(t, "doesn't have a prerequisite call satisfied", func(t *fake.T) {
		m := NewMockStore(gomock.NewController(t))
		gomock.InOrder(m.EXPECT().Log("first").Call, m.EXPECT().Log("second").Call)
		m.Log("second")
	})
	fake.Fails(t, "gomock_test.go", func(t *fake.T) {
		NewMockStore(gomock.NewController(t)).EXPECT().Log("the failure names the test's line")
	})
}

func TestTheRecorderGivesWayToAMockedMethod(t *testing.T) {
	m := NewMockAlarm(gomock.NewController(t))
	m.EXPECT2().EXPECT().Return(true)

	require.True(t, m.EXPECT())
}
