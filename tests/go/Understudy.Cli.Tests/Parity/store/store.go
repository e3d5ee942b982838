// Package store is mocked by the original tools and by Understudy, for one set of tests.
package store

import "context"

type Item struct{ Name string }

type Store interface {
	Get(ctx context.Context, id int) (*Item, error)
	Put(item Item)
	Log(format string, args ...any) int
}
