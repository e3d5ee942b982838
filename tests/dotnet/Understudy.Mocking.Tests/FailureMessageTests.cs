namespace Understudy.Mocking.Tests;

public class FailureMessageTests
{
    public interface IJournal
    {
        int Size { get; }

        void Write(string format, params int[] values);

        void Mark(int position);

        void Mark(string label);
    }

    [Fact]
    public void An_unexpected_call_shows_the_closest_setup_its_line_and_the_path_that_differs()
    {
        var store = IStore.Mock();
        store.When.Save(Order.For(2, "Rome"));
        var line = Failure.Line() + 1;
        store.When.Save(Order.For(1, "Oslo"));
        store.When.Save(Order.For(3, "Bern"));

        var lines = Failure.Of(() => store.Save(Order.For(1, "Bergen"))).Split('\n');

        Assert.Matches("""^Unexpected call: IStore\.Save\(Order .*"Bergen".*\)$""", lines[0]);
        Assert.Matches(
            $"""^  Closest setup: IStore\.Save\(.*"Oslo".*\) \(set up at FailureMessageTests.cs:{line}\)$""", lines[1]);
        Assert.Equal(["    order.Customer.Address.City: expected \"Oslo\", got \"Bergen\""], lines[2..]);
    }

    [Fact]
    public void A_call_that_nothing_is_set_up_for_gives_the_remedy() => Assert.Equal(
        """
        Unexpected call: IStore.Find(1)
          Set it up with When or Expect, or create the mock with MockMode.Loose.
        """,
        Failure.Of(() => IStore.Mock().Find(1)));

    [Fact]
    public void A_missing_call_shows_the_closest_call_that_was_made()
    {
        var line = Failure.Line() + 4;
        var message = Failure.AtEndOf(() =>
        {
            var store = IStore.Mock(MockMode.Loose);
            store.Expect.Find(1);
            store.Find(2);
        });

        Assert.Contains(
            $"""
            Missing call: IStore.Find(1) (set up at FailureMessageTests.cs:{line})
              Expected 1 call, got 0.
              Closest call: IStore.Find(2)
                id: expected 1, got 2
            """,
            message);
    }

    [Fact]
    public void Members_that_cannot_take_caller_info_still_show_their_line()
    {
        var line = Failure.Line() + 4;
        var message = Failure.AtEndOf(() =>
        {
            var journal = IJournal.Mock();
            journal.Expect.Write("a", 1, 2);
            journal.Expect.Size.Returns(1);
        });

        Assert.Contains($"IJournal.Write(\"a\", [1, 2]) (set up at FailureMessageTests.cs:{line})", message);
        Assert.Contains($"IJournal.Size (set up at FailureMessageTests.cs:{line + 1})", message);
    }

    [Fact]
    public void A_setup_of_the_wrong_overload_is_pointed_out()
    {
        var journal = IJournal.Mock();
        journal.When.Mark("1");

        Assert.Contains(
            "another overload: expected (string label), got (int position)", Failure.Of(() => journal.Mark(1)));
    }

    [Fact]
    public void A_predicate_is_shown_by_its_source()
    {
        var store = IStore.Mock();
        store.When.Find(Arg.Where<int>(id => id < 0));

        Assert.EndsWith("id: expected id => id < 0, got 5", Failure.Of(() => store.Find(5)));
    }

    [Fact]
    public void Received_lists_the_other_calls_if_the_member_had_none()
    {
        var store = IStore.Mock(MockMode.Loose);
        for (var i = 0; i < 12; i++)
        {
            store.Find(i);
        }

        var message = Failure.Of(() => store.Received().Count());

        Assert.Contains("Calls received:\n    IStore.Find(0)\n", message);
        Assert.EndsWith("... and 2 more", message);
    }

    [Fact]
    public void A_mock_in_an_argument_is_compared_and_printed_without_being_called()
    {
        var (one, other) = (IReadOnlyList<int>.Mock(), IReadOnlyList<int>.Mock());
        var sink = IProgress<IReadOnlyList<int>>.Mock();
        sink.When.Report(one);

        sink.Report(one);

        Assert.Contains("Report(mock of IReadOnlyList<int>)", Failure.Of(() => sink.Report(other)));
        Assert.Empty(one.AllCalls().Concat(other.AllCalls()));
    }

    [Fact]
    public void The_stack_trace_starts_at_the_users_call()
    {
        var failure = Assert.ThrowsAny<UnderstudyException>(() => IStore.Mock().Find(1));

        Assert.Contains("FailureMessageTests.cs:line", failure.StackTrace!.Split('\n')[0]);
    }
}
