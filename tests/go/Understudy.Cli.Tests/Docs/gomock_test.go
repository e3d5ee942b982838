package shop

import (
	"testing"

	"go.uber.org/mock/gomock"
)

func TestPay(t *testing.T) {
	store := NewMockStore(gomock.NewController(t))
	store.EXPECT().Find(42).Return(Order{ID: 42})
	store.EXPECT().Save(Order{ID: 42, Paid: true}).Return(nil)

	Pay(store, 42)
}
