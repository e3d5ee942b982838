namespace Understudy.Mocking.Tests;

public class ExpectationTests
{
    private static readonly Dictionary<string, Action<StoreMock>> Counts = new()
    {
        ["default"] = store => store.Expect.Count(),
        ["once"] = store => store.Expect.Count().Once(),
        ["times"] = store => store.Expect.Count().Times(3),
        ["at least"] = store => store.Expect.Count().AtLeast(2),
        ["at most"] = store => store.Expect.Count().AtMost(2),
        ["both"] = store => store.Expect.Count().AtLeast(1).AtMost(2),
        ["between"] = store => store.Expect.Count().Between(2, 3),
        ["never"] = store => store.Expect.Count().Never(),
        ["optional"] = store => store.Expect.Count().Optional(),
        ["optional times"] = store => store.Expect.Count().Optional().Times(2),
        ["any"] = store => store.Expect.Count().AnyTimes(),
        ["steps"] = store => store.Expect.Count().Returns(1, 2).Then().Returns(3),
        ["counted stub"] = store => store.When.Count().Twice(),
    };

    [Theory]
    [InlineData("default", "1")]
    [InlineData("once", "1")]
    [InlineData("times", "3")]
    [InlineData("at least", "234")]
    [InlineData("at most", "012")]
    [InlineData("both", "12")]
    [InlineData("between", "23")]
    [InlineData("never", "0")]
    [InlineData("optional", "01")]
    [InlineData("optional times", "012")]
    [InlineData("any", "01234")]
    [InlineData("steps", "3")]
    [InlineData("counted stub", "2")]
    public void Each_count_passes_for_exactly_its_numbers_of_calls(string count, string passing)
    {
        bool Passes(int calls) => Record.Exception(() =>
        {
            using var scope = TestScope.Begin();
            var store = new StoreMock();
            Counts[count](store);
            for (var i = 0; i < calls; i++)
            {
                _ = Record.Exception(() => store.Count());
            }
        }) is null;

        Assert.Equal(passing, string.Concat(Enumerable.Range(0, 5).Where(Passes)));
    }

    [Fact]
    public void Expectations_are_consumed_oldest_first_and_beat_stubs()
    {
        using var scope = TestScope.Begin();
        var store = IStore.Mock();
        store.Expect.Count().Returns(1);
        store.Expect.Count().Returns(2);
        store.When.Count().Returns(9);

        Assert.Equal([1, 2, 9], [store.Count(), store.Count(), store.Count()]);
    }

    [Fact]
    public void Never_forbids_a_call_that_a_stub_would_answer()
    {
        var scope = TestScope.Begin();
        var store = IStore.Mock(MockMode.Loose);
        store.Expect.Find(13).Never();
        store.When.Find(Arg.Any());

        store.Find(1);

        Assert.Contains("Expected no calls", Failure.OfCall(scope, () => store.Find(13)));
    }

    [Fact]
    public void A_loose_mock_refuses_one_call_too_many()
    {
        var scope = TestScope.Begin();
        var store = IStore.Mock(MockMode.Loose);
        store.Expect.Count();
        store.Count();

        Assert.Contains("Expected 1 call, and this is one more", Failure.OfCall(scope, () => store.Count()));
    }

    [Fact]
    public void Expect_outside_a_scope_says_how_to_open_one() =>
        Assert.Contains("TestScope.Begin()", Failure.Of(() => IStore.Mock().Expect.Count()));

    [Fact]
    public void A_removed_expectation_is_not_verified()
    {
        var message = Failure.AtEndOf(() =>
        {
            var store = IStore.Mock();
            store.Expect.Count().Remove();
            store.Expect.Find(1);
        });

        Assert.StartsWith("Missing call: IStore.Find(1)", message);
        Assert.DoesNotContain("Count()", message);
    }

    [Fact]
    public void An_expectation_on_a_shared_mock_ends_with_its_scope()
    {
        var store = IStore.Mock();
        Failure.AtEndOf(() => store.Expect.Count().Returns(1));

        using var scope = TestScope.Begin();
        store.Expect.Count().Returns(2);

        Assert.Equal(2, store.Count());
    }

    [Fact]
    public void An_unmet_expectation_does_not_hide_the_tests_own_exception() => Assert.Throws<IOException>(void () =>
    {
        using var scope = TestScope.Begin();
        IStore.Mock().Expect.Count();
        throw new IOException();
    });

    [Fact]
    public void Impossible_counts_are_refused()
    {
        var stub = IStore.Mock().When.Count();

        Assert.Throws<ArgumentOutOfRangeException>(() => stub.Times(-1));
        Assert.Throws<ArgumentOutOfRangeException>(() => stub.AtMost(-1));
        Assert.Throws<ArgumentOutOfRangeException>(() => stub.Between(3, 2));
        Assert.Throws<ArgumentOutOfRangeException>(() => stub.AtLeast(3).AtMost(2));
    }
}
