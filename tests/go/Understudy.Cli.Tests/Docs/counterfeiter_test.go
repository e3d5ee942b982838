package shop

import "testing"

func TestPay(t *testing.T) {
	store := &FakeStore{}
	store.FindReturns(Order{ID: 42})

	Pay(store, 42)

	if store.SaveCallCount() != 1 || !store.SaveArgsForCall(0).Paid {
		t.Errorf("want one save of a paid order, got %+v", store.SaveArgs())
	}
}
