// Package fake lets a test watch another test fail.
package fake

import (
	"fmt"
	"runtime"
	"strings"
	"sync"
	"testing"
)

// T records failures in place of a *testing.T.
type T struct {
	mu       sync.Mutex
	failures []string
	cleanups []func()
}

func (t *T) Helper()             {}
func (t *T) Logf(string, ...any) {}
func (t *T) FailNow()            { runtime.Goexit() }
func (t *T) Cleanup(f func())    { t.cleanups = append(t.cleanups, f) }

func (t *T) Errorf(format string, args ...any) {
	t.mu.Lock()
	defer t.mu.Unlock()
	t.failures = append(t.failures, fmt.Sprintf(format, args...))
}

func (t *T) Fatalf(format string, args ...any) {
	t.Errorf(format, args...)
	t.FailNow()
}

// Fails requires that body, or a cleanup of it, fails or panics with a message that contains want.
func Fails(outer *testing.T, want string, body func(t *T)) {
	outer.Helper()
	t := &T{}
	t.run(func() { body(t) })
	if len(t.failures) == 0 {
		for _, cleanup := range t.cleanups {
			t.run(cleanup)
		}
	}
	if got := strings.Join(t.failures, "\n"); !strings.Contains(got, want) {
		outer.Errorf("want a failure with %q, got %q", want, got)
	}
}

func (t *T) run(step func()) {
	done := make(chan struct{})
	go func() {
		defer close(done)
		defer func() {
			if value := recover(); value != nil {
				t.Errorf("panic: %v", value)
			}
		}()
		step()
	}()
	<-done
}

// Together runs step from many goroutines at once, n times in all.
func Together(n int, step func(i int)) {
	var group sync.WaitGroup
	for i := 0; i < n; i++ {
		group.Add(1)
		go func(i int) {
			defer group.Done()
			step(i)
		}(i)
	}
	group.Wait()
}
