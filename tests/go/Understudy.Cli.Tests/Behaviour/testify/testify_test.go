package testify

//go:generate understudy mock ../store -t Store,Cache,Alarm,Handler --style testify -o mocks_test.go
//go:generate understudy mock ../store -t Store:Rolled --style testify --unroll-variadic=false -o rolled_test.go

import (
	"context"
	"io"
	"testing"

	"example.com/m/fake"
	"example.com/m/store"
	"github.com/stretchr/testify/mock"
	"github.com/stretchr/testify/require"
)

func TestNilArgumentsAndResults(t *testing.T) {
	m := NewMockStore(t)
	ran := false
	m.EXPECT().Get(nil, 1).Run(func(ctx context.Context, id int) { ran = ctx == nil && id == 1 }).Return(nil, nil)
	m.On("Get", nil, 2).Return(nil, io.EOF)

	item, err := m.Get(nil, 1)
	require.True(t, ran)
	require.Nil(t, item)
	require.NoError(t, err)

	_, err = m.Get(nil, 2)
	require.Equal(t, io.EOF, err)
}

func TestFunctionsAsResults(t *testing.T) {
	m := NewMockStore(t)
	put := ""
	m.EXPECT().Put(mock.Anything).RunAndReturn(func(item store.Item) { put = item.Name })
	m.EXPECT().Get(mock.Anything, 1).RunAndReturn(func(context.Context, int) (*store.Item, error) { return nil, io.EOF })
	m.On("Copy", nil).Return(store.Item{Name: "a"}, func(io.Writer) store.Level { return 3 })

	m.Put(store.Item{Name: "b"})
	_, err := m.Get(nil, 1)
	item, level := m.Copy(nil)

	require.Equal(t, []any{"b", io.EOF, "a", store.Level(3)}, []any{put, err, item.Name, level})
}

func TestUnrolledVariadics(t *testing.T) {
	m := NewMockStore(t)
	var got []string
	m.EXPECT().Log("none").Run(func(_ string, args ...string) { got = args }).Return(0)
	m.EXPECT().Log("two", "a", mock.Anything).Run(func(_ string, args ...string) { got = args }).Return(2)

	m.Log("none")
	require.Empty(t, got)
	require.Equal(t, 2, m.Log("two", "a", "b"))
	require.Equal(t, []string{"a", "b"}, got)
}

func TestRolledVariadics(t *testing.T) {
	m := NewRolled(t)
	var got []string
	m.EXPECT().Log("none").Run(func(_ string, args ...string) { got = args }).Return(0)
	m.EXPECT().Log("two", []string{"a", "b"}).Run(func(_ string, args ...string) { got = args }).Return(2)

	m.Log("none")
	require.Empty(t, got)
	require.Equal(t, 2, m.Log("two", "a", "b"))
	require.Equal(t, []string{"a", "b"}, got)
}

func TestCountsCallsAmongGoroutines(t *testing.T) {
	m := &MockCache[int, string]{}
	m.EXPECT().Load(mock.Anything).Return("x", true)

	fake.Together(100, func(i int) { m.Load(i) })
	m.AssertNumberOfCalls(t, "Load", 100)
}

func TestFailures(t *testing.T) {
	fake.Fails(t, "I don't know what to return", func(t *fake.T) {
		NewMockStore(t).Put(store.Item{})
	})
	fake.Fails(t, "0 out of 1 expectation(s) were met", func(t *fake.T) {
		NewMockHandler(t).EXPECT().Execute("a").Return(nil)
	})
	fake.Fails(t, "has been called over 1 times", func(t *fake.T) {
		m := NewMockStore(t)
		m.EXPECT().Log("a").Return(0).Once()
		m.Log("a")
		m.Log("a")
	})
	fake.Fails(t, "Must not be called before", func(t *fake.T) {
		m := NewMockStore(t)
		m.EXPECT().Log("second").Return(0).NotBefore(m.EXPECT().Log("first").Return(0).Call)
		m.Log("second")
	})
	fake.Fails(t, "panic: no return value specified for Log", func(t *fake.T) {
		m := NewMockStore(t)
		m.On("Log", "a")
		m.Log("a")
	})
	fake.Fails(t, "panic: interface conversion", func(t *fake.T) {
		m := NewMockStore(t)
		m.On("Copy", nil).Return(store.Item{}, nil)
		m.Copy(nil)
	})
}

func TestTheEmbeddedMockGivesWayToMockedMethods(t *testing.T) {
	m := NewMockAlarm(t)
	m.EXPECT2().Mock().Return("a")
	m.MockAlarmBase.On("On", "fire").Return(io.EOF)

	require.Equal(t, "a", m.Mock())
	require.Equal(t, io.EOF, m.On("fire"))
	m.AssertCalled(t, "Mock")
}
