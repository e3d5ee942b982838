package counterfeiter

//go:generate understudy mock ../store -t Store,Cache,Alarm,Handler,Clock --style counterfeiter -o fakes_test.go
//go:generate understudy extract strings --functions -t Join,NewReplacer -o strings_test.go
//go:generate understudy counterfeiter -generate -o pipe_test.go

import (
	"io"
	"testing"

	"example.com/m/fake"
	"example.com/m/store"
	"github.com/stretchr/testify/require"
)

//counterfeiter:generate . pipe
type pipe interface {
	Send(call []byte, stub ...int) (results int, isSet error)
	SendArgs() string
	Invocations(i int)
	flush() bool
}

func TestAnswersByStubThenByCallThenByDefault(t *testing.T) {
	f := &FakeStore{}
	require.Equal(t, 0, f.Log("zero"))

	f.LogReturns(1)
	f.LogReturnsOnCall(2, 7)
	require.Equal(t, []int{1, 7, 1}, []int{f.Log(""), f.Log(""), f.Log("")})

	f.LogReturnsOnCall(4, 8)
	f.LogCalls(func(_ string, args ...string) int { return len(args) })
	require.Equal(t, 2, f.Log("two", "a", "b"))

	f.LogReturnsOnCall(9, 9)
	require.Nil(t, f.LogStub)

	f.LogStub = func(string, ...string) int { return -1 }
	f.LogReturns(3)
	require.Equal(t, 3, f.Log(""))
}

func TestRecordsACallBeforeItsStubRunsWithoutTheLock(t *testing.T) {
	f := &FakeStore{}
	f.PutStub = func(store.Item) { f.LogReturns(f.PutCallCount()) }

	f.Put(store.Item{Name: "a"})
	require.Equal(t, 1, f.Log("x", "y"))
	f.Put(store.Item{Name: "b"})

	require.Equal(t, "b", f.PutArgsForCall(1).Name)
	require.Equal(t, []FakeStoreLogArgs{{Arg1: "x", Arg2: []string{"y"}}}, f.LogArgs())
	require.Equal(t, []string{"Put", "Log", "Put"}, f.CallOrder())
	require.Equal(t, map[string][][]interface{}{
		"Put": {{store.Item{Name: "a"}}, {store.Item{Name: "b"}}},
		"Log": {{"x", []string{"y"}}},
	}, f.Invocations())
}

func TestCopiesSlicesButHandsTheStubTheCallersOwn(t *testing.T) {
	f := &fakePipe{SendStub: func(data []byte, rest ...int) (int, error) {
		copy(data, "z")
		copy(rest, []int{9})
		return 0, nil
	}}
	data, rest := []byte("a"), []int{1}

	f.Send(data, rest...)
	f.Send(nil)
	f.Send([]byte{})

	require.Equal(t, "z", string(data))
	require.Equal(t, []fakePipeSendArgs{{[]byte("a"), []int{1}}, {nil, nil}, {[]byte{}, nil}}, f.SendArgs2())
}

func TestHelpersGiveWayToFakedMethods(t *testing.T) {
	f := &fakePipe{}
	f.SendArgsReturns("own")
	f.FlushReturns(true)
	f.Invocations(1)

	require.Equal(t, "own", f.SendArgs())
	require.True(t, pipe(f).flush())
	require.Len(t, f.Invocations2(), 3)
}

func TestAPanicLeavesTheFakeUsable(t *testing.T) {
	f := &FakeStore{}

	require.Panics(t, func() { f.GetArgsForCall(0) })
	f.GetReturns(nil, io.EOF)
	_, err := f.Get(nil, 1)
	require.Equal(t, io.EOF, err)
}

func TestLosesNoCallAmongGoroutines(t *testing.T) {
	f := &FakeStore{}
	fake.Together(200, func(i int) {
		f.LogReturnsOnCall(i, i)
		f.PutCalls(func(store.Item) {})
		f.Log("")
		f.Put(store.Item{})
		f.LogArgs()[0].Arg1 = "changed"
		f.CallOrder()[0] = "changed"
		f.Invocations()
	})

	format, _ := f.LogArgsForCall(0)
	require.Equal(t, "", format)
	require.Equal(t, 200, f.LogCallCount())
	require.Len(t, f.CallOrder(), 400)
}

func TestGenericsFuncTypesAndStructs(t *testing.T) {
	cache, handler, clock := &FakeCache[string, int]{}, &FakeHandler{}, &FakeClock{}
	cache.LoadReturns(3, true)
	handler.Returns(io.EOF)
	clock.HourReturns(7)

	size, _ := store.Cache[string, int](cache).Load("k")
	require.Equal(t, 3, size)
	require.Equal(t, []FakeCacheLoadArgs[string, int]{{"k"}}, cache.LoadArgs())
	require.Equal(t, io.EOF, store.Handler(handler.Spy)("x"))
	require.Equal(t, []FakeHandlerArgs{{"x"}}, handler.Args())
	require.Equal(t, map[string][][]interface{}{"Handler": {{"x"}}}, handler.Invocations())
	require.Equal(t, 7, clock.Hour())
}

func TestAnAdapterForwardsToThePackage(t *testing.T) {
	var text IStrings = StringsAdapter{}

	require.Equal(t, "b-b", text.NewReplacer("a", "b").Replace(text.Join([]string{"a", "b"}, "-")))
}
