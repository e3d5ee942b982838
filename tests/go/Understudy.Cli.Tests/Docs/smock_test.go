package shop

import "testing"

func TestPay(t *testing.T) {
	store := NewMockStore(t)
	store.WHEN().Find().Return(Order{ID: 42}).AnyTimes()
	store.WHEN().Save().Expect(func(order Order) bool { return order.Paid }).Return(nil)

	Pay(store, 42)
}
