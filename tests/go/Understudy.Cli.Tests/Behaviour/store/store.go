// Package store is what the behaviour tests mock.
package store

import (
	"context"
	"io"
)

type Item struct{ Name string }

type Level int

type Store interface {
	Get(ctx context.Context, id int) (*Item, error)
	Put(item Item)
	Log(format string, args ...string) int
	Copy(to io.Writer) (Item, Level)
}

type Cache[K comparable, V any] interface {
	Load(key K) (V, bool)
}

// Alarm has the names that mocks want for themselves.
type Alarm interface {
	Mock() string
	On(event string) error
	EXPECT() bool
	WHEN()
	OnCalls()
}

type Handler func(name string) error

type Clock struct{}

func (*Clock) Hour() int { return 0 }
