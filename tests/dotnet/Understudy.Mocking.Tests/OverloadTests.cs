namespace Understudy.Mocking.Tests;

/// <summary>A setup is written like the call, and means the overload that the call would.</summary>
public class OverloadTests
{
    private readonly CatalogMock _catalog = new();

    public interface IPart;

    public interface ICatalog
    {
        string Get(int id);

        string Get(long id);

        string Get(int id, string tag);

        string Get(long id, string tag);

        string Show(object? value);

        string Show(string? value);

        string Show(IPart value);

        string Put<T>(T value);

        string Put(long value);

        string Add(IPart part, int count);

        string Sum(IEnumerable<int> numbers, string label);

        string Open(Key key, DateTimeOffset since, int count);

        string Greet(string name, string greeting = "Hello", int times = 1);

        string Load(int id);

        string Load(int id, CancellationToken cancellation);

        string Page(int number);

        string Page(int number, Order? after = null);

        string Join(string separator, params int[] values);

        string Format(string format, params object?[] values);

        string Wide(IPart a, IPart b, IPart c, IPart d, IPart e, IPart f, int g, string h, List<int> i, IPart j);

        string Trace(string text, [System.Runtime.CompilerServices.CallerMemberName] string caller = "");

        string Maybe(string? text, int? number);
    }

    [Fact]
    public void A_literal_picks_between_int_and_long_as_the_call_does()
    {
        _catalog.When.Get(1).Returns("int");
        _catalog.When.Get(1L).Returns("long");
        _catalog.When.Get(1, Arg.Any()).Returns("int tag");
        _catalog.When.Get(Arg.Any<long>(), "a").Returns("long tag");

        Assert.Equal(
            ["int", "long", "int tag", "long tag"],
            [_catalog.Get(1), _catalog.Get(1L), _catalog.Get(1, "a"), _catalog.Get(1L, "a")]);
    }

    [Fact]
    public void An_object_overload_does_not_swallow_typed_matchers_or_better_values()
    {
        _catalog.When.Show(Arg.Any<object?>()).Returns("object");
        _catalog.When.Show(5).Returns("five");
        _catalog.When.Show(Arg.Any<string>()).Returns("string");
        _catalog.When.Show(new Part(1)).Returns("part");

        Assert.Equal(
            ["object", "five", "string", "part"],
            [_catalog.Show(1), _catalog.Show(5), _catalog.Show("a"), _catalog.Show(new Part(1))]);
    }

    [Fact]
    public void A_generic_overload_wins_only_where_it_would_for_the_call()
    {
        _catalog.When.Put(1).Returns("generic int");
        _catalog.When.Put(Arg.Any<string>()).Returns("generic string");
        _catalog.When.Put(Arg.Any<long>()).Returns("long");

        Assert.Equal(["generic int", "generic string", "long"], [_catalog.Put(1), _catalog.Put("a"), _catalog.Put(1L)]);
    }

    [Fact]
    public void Interface_values_and_collection_expressions_mix_with_matchers()
    {
        IPart part = new Part(1);
        _catalog.When.Add(part, Arg.Any()).Returns("interface");
        _catalog.When.Add(new Part(2), Arg.Any()).Returns("class");
        _catalog.When.Sum([1, 2], Arg.Any()).Returns("collection");

        Assert.Equal(
            ["interface", "class", "collection"],
            [_catalog.Add(part, 9), _catalog.Add(new Part(2), 9), _catalog.Sum(new List<int> { 1, 2 }, "x")]);
    }

    [Fact]
    public void Values_that_need_their_own_conversion_mix_with_matchers()
    {
        _catalog.When.Open("a", DateTime.UnixEpoch, Arg.Any()).Returns("open");

        Assert.Equal("open", _catalog.Open("a", DateTimeOffset.UnixEpoch, 3));
    }

    [Fact]
    public void Any_mix_works_on_a_member_with_many_interface_parameters()
    {
        IPart p = new Part(1);
        _catalog.When.Wide(p, Arg.Any(), p, Arg.Any<IPart>(), p, Arg.Any(), 1, Arg.Any(), Arg.Length(1), p).Returns(
            "mixed");
        _catalog.When.Wide(p, p, p, p, p, p, 2, Arg.Any(), [1], p).Returns("values");

        Assert.Equal("mixed", _catalog.Wide(p, p, p, p, p, p, 1, "", [1], p));
        Assert.Equal("values", _catalog.Wide(p, p, p, p, p, p, 2, "", [1], p));
        Assert.Contains("could never match", Failure.Of(
            () => _catalog.When.Wide(p, Arg.Any(), p, Arg.Any(), "no part", p, 1, "", Arg.Any(), p)));
    }

    [Fact]
    public void An_omitted_optional_argument_means_its_default()
    {
        _catalog.When.Greet("a").Returns("plain");
        _catalog.When.Greet(Arg.Is("b")).Returns("matcher");
        _catalog.When.Greet("c", times: Arg.Any()).Returns("named");
        _catalog.When.Greet("d", "Hi", default).Returns("zero");

        Assert.Equal(
            ["plain", "matcher", "named", "zero"],
            [_catalog.Greet("a"), _catalog.Greet("b", "Hello", 1), _catalog.Greet("c", times: 7),
                _catalog.Greet("d", "Hi", 0)]);
        Assert.Contains("greeting: expected \"Hello\", got \"Hi\"", Failure.Of(() => _catalog.Greet("a", "Hi")));
    }

    [Fact]
    public void A_trailing_default_picks_the_longer_overload_and_nothing_the_shorter()
    {
        _catalog.When.Load(1).Returns("short");
        _catalog.When.Load(1, default).Returns("long");
        _catalog.When.Page(1).Returns("short");
        _catalog.When.Page(Arg.Is(2)).Returns("short");
        _catalog.When.Page(1, default).Returns("long");

        Assert.Equal(
            ["short", "long", "short", "short", "long"],
            [_catalog.Load(1), _catalog.Load(1, default), _catalog.Page(1), _catalog.Page(2), _catalog.Page(1, null)]);
    }

    [Fact]
    public void Params_take_values_one_matcher_for_all_or_one_for_each()
    {
        _catalog.When.Join(Arg.Any(), Arg.Any()).Returns("any");
        _catalog.When.Join(",").Returns("none");
        _catalog.When.Join(Arg.Any(), 1, 2).Returns("values");
        _catalog.When.Join(",", Arg.Any<int>()).Returns("one");
        _catalog.When.Join(",", 7, Arg.Any(), Arg.Rest()).Returns("rest");

        Assert.Equal(
            ["any", "none", "values", "one", "rest"],
            [_catalog.Join(",", 3, 3), _catalog.Join(","), _catalog.Join(",", 1, 2), _catalog.Join(",", 5),
                _catalog.Join(",", 7, 8, 9)]);
    }

    [Fact]
    public void Params_of_object_tell_matchers_from_values()
    {
        _catalog.When.Format("a", Arg.Any()).Returns("any");
        _catalog.When.Format("a", 1, Arg.Any<string>()).Returns("each");

        Assert.Equal(
            ["any", "each", "any"], [_catalog.Format("a"), _catalog.Format("a", 1, "x"), _catalog.Format("a", 1, 2)]);
    }

    [Fact]
    public void An_omitted_caller_info_argument_matches_any_caller()
    {
        _catalog.When.Trace("a").Returns("traced");

        Assert.Equal("traced", _catalog.Trace("a"));
        Assert.Equal(nameof(An_omitted_caller_info_argument_matches_any_caller), _catalog.Calls.Trace("a")[0].caller);
    }

    [Fact]
    public void Null_and_matchers_of_either_nullability_fit_without_a_warning()
    {
        _catalog.When.Maybe(Arg.Any<string>(), Arg.Any<int?>()).Returns("any");
        _catalog.When.Maybe(null, null).Returns("null");
        _catalog.When.Maybe(Arg.Where<string?>(text => text is null), 1).Returns("one");

        Assert.Equal(
            ["any", "null", "one"], [_catalog.Maybe("a", null), _catalog.Maybe(null, null), _catalog.Maybe(null, 1)]);
    }

    public readonly record struct Key(string Text)
    {
        public static implicit operator Key(string text) => new(text);
    }

    private sealed record Part(int Id) : IPart;
}

[Mock<OverloadTests.ICatalog>]
internal sealed partial class CatalogMock;
