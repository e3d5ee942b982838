package shop

import "testing"

func TestPay(t *testing.T) {
	store := NewMockStore(t)
	store.EXPECT().Find(42).Return(Order{ID: 42})
	store.On("Save", Order{ID: 42, Paid: true}).Return(nil) // the untyped form works too

	Pay(store, 42)
}
