namespace Understudy.Mocking.Tests;

/// <summary><c>Arg.Rest()</c> for a member's arguments, and <c>Throws</c> from them.</summary>
public class AnyArgumentsTests
{
    public interface ILedger
    {
        int Post(IComparable account, decimal amount, string note);

        void Note(string text, bool isUrgent = false, params int[] tags);

        void Move(int from, int to);

        void Move(string from, string to, int amount);

        void Close(int year);

        void Close(int year, int month);

        void Print(params string[] lines);

        void Print(int page, int copies);

        T Sum<T>(string from, string to);

        bool TryRead(int line, out string text);

        void Swap(ref int left, ref int right);

        Task<int> WideAsync(int a, int b, int c, int d, int e);
    }

    [Fact]
    public void Rest_stands_for_all_arguments_or_for_the_last_ones()
    {
        var ledger = ILedger.Mock();
        ledger.When.Post(Arg.Rest()).Returns((_, amount, _) => (int)amount);
        ledger.When.Post((IComparable)7, Arg.Rest()).Returns(-1);
        ledger.When.Post(Arg.Where<int>(account => account > 7), Arg.Any(), Arg.Rest()).Returns(-2);
        ledger.When.Sum<int>(Arg.Rest()).Returns(9);

        Assert.Equal([5, -1, -2], [ledger.Post(1, 5, "a"), ledger.Post(7, 5, "b"), ledger.Post(8, 5, "c")]);
        Assert.Equal(9, ledger.Sum<int>("a", "b"));
        Assert.Equal(["a", "b", "c"], ledger.Calls.Post(Arg.Rest()).Select(call => call.note));
        Assert.StartsWith(
            "Expected no calls to ILedger.Post(...), got 3.", Failure.Of(() => ledger.Received(0).Post(Arg.Rest())));
        ledger.Received(0).Sum<long>(Arg.Rest());
    }

    [Fact]
    public void Rest_covers_optional_and_params_arguments()
    {
        var ledger = ILedger.Mock(MockMode.Loose);
        ledger.Note("a", true, 1, 2);

        ledger.Received(1).Note(Arg.Rest());
        ledger.Received(1).Note("a", Arg.Rest());
        ledger.Received(0).Note("b", Arg.Rest());
    }

    [Fact]
    public void A_check_covers_every_overload()
    {
        var ledger = ILedger.Mock(MockMode.Loose);
        ledger.Move(1, 2);
        ledger.Move("a", "b", 3);
        ledger.Close(2020, 5);

        ledger.Received(2).Move(Arg.Rest());
        Assert.Contains("got 1", Failure.Of(() => ledger.Received(0).Close(Arg.Rest())));
        Assert.Contains("another overload's", Failure.Of(() => ledger.Calls.Close(Arg.Rest())[0].year));
    }

    [Fact]
    public void A_forbidden_call_covers_every_overload_and_a_stub_does_not()
    {
        var scope = TestScope.Begin();
        var ledger = ILedger.Mock(MockMode.Loose);
        ledger.When.Close(Arg.Rest()).Throws<IOException>();
        ledger.Close(2020, 5);
        ledger.Expect.Close(Arg.Rest()).Never();

        Assert.Contains("ILedger.Close(2020, 6)", Failure.OfCall(scope, () => ledger.Close(2020, 6)));
    }

    [Fact]
    public void As_a_params_argument_it_means_only_the_elements()
    {
        var ledger = ILedger.Mock(MockMode.Loose);
        ledger.Print("a", "b");
        ledger.Print(1, 2);

        Assert.Single(ledger.Received(1).Print(Arg.Rest()));
    }

    [Fact]
    public void No_other_matcher_stands_for_several_arguments() =>
        Assert.Contains("end with Arg.Rest()", Failure.Of(() => ILedger.Mock().Received(0).Post(Arg.Any())));

    [Fact]
    public async Task Throws_takes_the_arguments()
    {
        var ledger = ILedger.Mock();
        ledger.When.Close(Arg.Any()).Throws(year => new IOException($"{year}"));
        ledger.When.Post(Arg.Rest()).Throws((_, _, note) => new IOException(note)).Then().Returns(1);
        ledger.When.TryRead(Arg.Rest()).Throws((line, out text) => new IOException(text = $"{line}"));
        ledger.When.Swap(Arg.Rest()).Throws((ref left, ref right) => new IOException($"{left}{right}"));
        ledger.When.WideAsync(Arg.Rest()).Throws((a, _, _, _, e) => new IOException($"{a}{e}"));
        var (one, two, wide) = (1, 2, ledger.WideAsync(1, 2, 3, 4, 5));

        Assert.Equal("7", Assert.Throws<IOException>(() => ledger.Close(7)).Message);
        Assert.Equal("n", Assert.Throws<IOException>(() => ledger.Post(1, 2, "n")).Message);
        Assert.Equal(1, ledger.Post(1, 2, "n"));
        Assert.Equal("3", Assert.Throws<IOException>(() => ledger.TryRead(3, out _)).Message);
        Assert.Equal("12", Assert.Throws<IOException>(() => ledger.Swap(ref one, ref two)).Message);
        Assert.Equal("15", (await Assert.ThrowsAsync<IOException>(() => wide)).Message);
    }
}
