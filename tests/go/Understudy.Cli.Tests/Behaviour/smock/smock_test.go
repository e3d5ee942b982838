package smock

//go:generate understudy mock ../store -t Store,Cache,Alarm,Handler --style smock -o mocks_test.go

import (
	"context"
	"io"
	"testing"

	"example.com/m/fake"
	"example.com/m/store"
	"github.com/stretchr/testify/require"
)

func is[T comparable](want T) func(T) bool { return func(got T) bool { return got == want } }

func TestTheFirstMatchingRuleAnswers(t *testing.T) {
	m := NewMockStore(t)
	m.WHEN().Get().Expect(func(ctx context.Context) bool { return ctx == nil }, is(1)).Return(nil, io.EOF)
	m.WHEN().Get().Expect(nil, is(2)).Do(func(context.Context, int) (*store.Item, error) { return &store.Item{}, nil })
	m.WHEN().Get()

	_, first := m.Get(nil, 1)
	second, _ := m.Get(context.TODO(), 2)
	other, err := m.Get(context.TODO(), 1)

	require.Equal(t, io.EOF, first)
	require.NotNil(t, second)
	require.Nil(t, other)
	require.NoError(t, err)
}

func TestStepsAnswerInOrder(t *testing.T) {
	m := NewMockStore(t)
	m.WHEN().Log().Return(1).Times(2).Then().Return(2).Then().Return(3).AnyTimes()
	m.WHEN().Put().Never()

	require.Equal(t, []int{1, 1, 2, 3, 3}, []int{m.Log(""), m.Log(""), m.Log(""), m.Log(""), m.Log("")})
}

func TestVariadicsAreMatchedByIndex(t *testing.T) {
	m := NewMockStore(t)
	m.WHEN().Log().Expect(nil).Return(0)
	m.WHEN().Log().Expect(nil, is("a"), nil).Return(2)
	m.WHEN().Log().Return(3)

	require.Equal(t, []int{0, 2, 3}, []int{m.Log(""), m.Log("", "a", "b"), m.Log("", "a", "b", "c")})
}

func TestCountsCallsAmongGoroutines(t *testing.T) {
	m := NewMockCache[int, string](t)
	m.WHEN().Load().Return("x", true).Times(100)

	fake.Together(100, func(i int) { m.Load(i) })
}

func TestAnAnswerMayCallTheMock(t *testing.T) {
	m := NewMockAlarm(t)
	m.WHEN2().Mock().Return("inner")
	m.WHEN2().EXPECT().Do(func() bool { return m.Mock() == "inner" })

	require.True(t, m.EXPECT())
}

func TestFailures(t *testing.T) {
	fake.Fails(t, "unexpected call to Execute with [b]", func(t *fake.T) {
		m := NewMockHandler(t)
		m.WHEN().Execute().Expect(is("a"))
		m.Execute("b")
	})
	fake.Fails(t, "smock_test.go:72: expected 1 call(s) to Put, got 0", func(t *fake.T) {
		NewMockStore(t).WHEN().Put()
	})
	fake.Fails(t, "expected 0 call(s) to Log, got 2", func(t *fake.T) {
		m := NewMockStore(t)
		m.WHEN().Log().Never()
		m.Log("")
		m.Log("")
	})
	fake.Fails(t, "unreachable rule", func(t *fake.T) {
		m := NewMockStore(t)
		m.WHEN().Put().Expect(nil)
		m.WHEN().Put()
	})
}
