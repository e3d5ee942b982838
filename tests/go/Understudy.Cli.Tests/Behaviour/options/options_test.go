package options

//go:generate understudy mock ../store -t Store,Cache,Handler --style options -o mocks_test.go

import (
	"context"
	"errors"
	"io"
	"sync/atomic"
	"testing"

	"example.com/m/fake"
	"example.com/m/store"
	"github.com/stretchr/testify/require"
)

func TestAMethodWithoutAnOptionReturnsZeroValues(t *testing.T) {
	var m store.Store = newMockStore()
	m.Put(store.Item{})
	pointer, err := m.Get(nil, 1)
	item, level := m.Copy(nil)
	value, found := newMockCache[string, store.Level]().Load("a")

	require.Equal(t, []any{(*store.Item)(nil), nil, store.Item{}, store.Level(0)}, []any{pointer, err, item, level})
	require.Equal(t, []any{store.Level(0), false}, []any{value, found})
}

func TestOptionsAnswer(t *testing.T) {
	m := newMockStore(
		withFuncGet(func(context.Context, int) (*store.Item, error) { return nil, io.EOF }),
		withFuncLog(func(_ string, args ...string) int { return len(args) }),
	)
	_, err := m.Get(nil, 1)

	require.Equal(t, io.EOF, err)
	require.Equal(t, []int{0, 2}, []int{m.Log(""), m.Log("", "a", "b")})
	require.Zero(t, newMockStore().Log("", "options are not shared"))
	require.EqualError(t, newMockHandler(withFuncExecute(errors.New)).Execute("x"), "x")
}

func TestAMethodWithoutResultsRunsItsOption(t *testing.T) {
	var calls int32
	m := newMockStore(withFuncPut(func(store.Item) { atomic.AddInt32(&calls, 1) }))

	fake.Together(100, func(int) { m.Put(store.Item{}) })
	require.EqualValues(t, 100, calls)
}
