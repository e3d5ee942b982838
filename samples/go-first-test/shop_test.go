package shop

import "testing"

func TestPaySavesTheOrderAsPaid(t *testing.T) {
	store := NewMockStore(t)
	store.WHEN().Find().Return(Order{ID: 42})
	store.WHEN().Save().Expect(func(order Order) bool { return order.Paid })

	Pay(store, 42)
}

// This one fails: Pay saves an order that is paid already.
func TestPayLeavesAPaidOrderAlone(t *testing.T) {
	store := NewMockStore(t)
	store.WHEN().Find().Return(Order{ID: 42, Paid: true})

	Pay(store, 42)
}
