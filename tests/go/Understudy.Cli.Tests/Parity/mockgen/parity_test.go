package mockgen

import (
	"context"
	"io"
	"testing"

	"example.com/m/mockgen/mocks"
	"example.com/m/store"
	"github.com/golang/mock/gomock"
	"github.com/stretchr/testify/require"
)

func TestParity(t *testing.T) {
	var m *mocks.MockStore = mocks.NewMockStore(gomock.NewController(t))
	var expect *mocks.MockStoreMockRecorder = m.EXPECT()
	var put *gomock.Call = expect.Put(store.Item{Name: "a"}).Times(2)

	expect.Get(nil, 1).Return(nil, io.EOF).After(put)
	expect.Get(gomock.Any(), 2).DoAndReturn(func(context.Context, int) (*store.Item, error) { return &store.Item{}, nil })
	gomock.InOrder(expect.Log("none"), expect.Log("two", 1, gomock.Any()).Return(2))

	var s store.Store = m
	s.Put(store.Item{Name: "a"})
	s.Put(store.Item{Name: "a"})
	missing, err := s.Get(nil, 1)
	found, _ := s.Get(context.TODO(), 2)

	require.Nil(t, missing)
	require.Equal(t, io.EOF, err)
	require.NotNil(t, found)
	require.Equal(t, []int{0, 2}, []int{s.Log("none"), s.Log("two", 1, "b")})
}
