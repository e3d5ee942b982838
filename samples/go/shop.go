// Package shop is a small program to try Understudy on.
package shop

import (
	"context"
	"fmt"
)

// Order is something that a customer wants.
type Order struct {
	ID    int
	Email string
	Paid  bool
}

// Store keeps orders.
type Store interface {
	Find(ctx context.Context, id int) (Order, error)
	Save(ctx context.Context, order Order) error
}

// Shop sells things.
type Shop struct {
	store Store
}

// New returns a shop that keeps its orders in store.
func New(store Store) *Shop {
	return &Shop{store: store}
}

// Pay marks an order as paid.
func (s *Shop) Pay(ctx context.Context, id int) error {
	order, err := s.store.Find(ctx, id)
	if err != nil {
		return fmt.Errorf("order %d: %w", id, err)
	}
	order.Paid = true
	return s.store.Save(ctx, order)
}

// IsPaid reports whether an order has been paid for.
func (s *Shop) IsPaid(ctx context.Context, id int) (bool, error) {
	order, err := s.store.Find(ctx, id)
	return order.Paid, err
}
