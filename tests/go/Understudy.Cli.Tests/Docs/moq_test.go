package shop

import "testing"

func TestPay(t *testing.T) {
	store := &StoreMock{
		FindFunc: func(id int) Order { return Order{ID: id} },
		SaveFunc: func(Order) error { return nil },
	}

	Pay(store, 42)

	if saves := store.SaveCalls(); len(saves) != 1 || !saves[0].Order.Paid {
		t.Errorf("want one save of a paid order, got %+v", saves)
	}
}
