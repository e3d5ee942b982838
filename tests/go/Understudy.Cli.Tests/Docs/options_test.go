package shop

import "testing"

func TestPay(t *testing.T) {
	var saved Order
	store := newMockStore(
		withFuncFind(func(id int) Order { return Order{ID: id} }),
		withFuncSave(func(order Order) error { saved = order; return nil }),
	)

	Pay(store, 42)

	if !saved.Paid {
		t.Errorf("want a paid order, got %+v", saved)
	}
}
