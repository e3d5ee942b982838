package mockery

import (
	"context"
	"io"
	"testing"

	"example.com/m/mockery/mocks"
	"example.com/m/store"
	"github.com/stretchr/testify/mock"
	"github.com/stretchr/testify/require"
)

func TestParity(t *testing.T) {
	var m *mocks.Store = mocks.NewStore(t)
	var expect *mocks.Store_Expecter = m.EXPECT()
	var logged []any
	var log *mocks.Store_Log_Call = expect.Log("two", 1, mock.Anything).Run(func(_ string, args ...any) { logged = args })

	log.Return(2).Once()
	expect.Put(store.Item{Name: "a"}).Return().Twice()
	m.On("Log", "none").Return(func(format string, _ ...any) int { return len(format) })
	m.On("Get", nil, 1).Return(nil, io.EOF)
	m.On("Get", mock.Anything, 2).Return(func(context.Context, int) *store.Item { return &store.Item{} }, nil)

	var s store.Store = m
	s.Put(store.Item{Name: "a"})
	s.Put(store.Item{Name: "a"})
	missing, err := s.Get(nil, 1)
	found, _ := s.Get(context.TODO(), 2)

	require.Nil(t, missing)
	require.Equal(t, io.EOF, err)
	require.NotNil(t, found)
	require.Equal(t, []int{4, 2}, []int{s.Log("none"), s.Log("two", 1, "b")})
	require.Equal(t, []any{1, "b"}, logged)
	m.AssertNumberOfCalls(t, "Put", 2)
	mock.AssertExpectationsForObjects(t, m, &m.Mock)
}
