package shop

import (
	"context"
	"testing"
)

func TestPay(t *testing.T) {
	store := &StoreMock{
		FindFunc: func(_ context.Context, id int) (Order, error) { return Order{ID: id}, nil },
		SaveFunc: func(context.Context, Order) error { return nil },
	}

	if err := New(store).Pay(context.Background(), 42); err != nil {
		t.Fatal(err)
	}
	if saves := store.SaveCalls(); len(saves) != 1 || !saves[0].Order.Paid {
		t.Errorf("want one save of a paid order, got %+v", saves)
	}
}
