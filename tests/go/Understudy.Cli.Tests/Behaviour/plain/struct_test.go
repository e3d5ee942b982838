package plain

//go:generate understudy mock ../store -t Store,Cache --style struct -o mocks_test.go

import (
	"io"
	"sync/atomic"
	"testing"

	"example.com/m/fake"
	"example.com/m/store"
	"github.com/stretchr/testify/require"
)

func TestAnUnsetFunctionReturnsZeroValues(t *testing.T) {
	m := &mockStore{}
	m.Put(store.Item{})
	pointer, err := m.Get(nil, 1)
	item, level := m.Copy(nil)
	value, _ := (&mockCache[int, *store.Item]{}).Load(1)

	require.Equal(t, []any{(*store.Item)(nil), nil, store.Item{}, store.Level(0)}, []any{pointer, err, item, level})
	require.Nil(t, value)
}

func TestFunctionsAnswer(t *testing.T) {
	var calls int32
	m := &mockStore{
		PutFunc:  func(store.Item) { atomic.AddInt32(&calls, 1) },
		LogFunc:  func(_ string, args ...string) int { return len(args) },
		CopyFunc: func(to io.Writer) (store.Item, store.Level) { require.Nil(t, to); return store.Item{}, 3 },
	}

	fake.Together(100, func(int) { m.Put(store.Item{}) })
	_, level := m.Copy(nil)

	require.EqualValues(t, 100, calls)
	require.EqualValues(t, 3, level)
	require.Equal(t, []int{0, 2}, []int{m.Log(""), m.Log("", "a", "b")})
}
