using System.Collections;

namespace Understudy.Mocking;

/// <summary>Matches the elements of a string, a collection or a Memory.</summary>
internal abstract class CollectionMatcher : ArgumentMatcher
{
    internal sealed override bool ReadsElements => true;

    internal sealed override bool Matches(object? value) =>
        ElementsOf(value) is { } elements && MatchesElements(elements);

    protected static List<object?>? ElementsOf(object? value) => value switch
    {
        null or IMock => null,
        IEnumerable sequence => [.. sequence.Cast<object?>()],
        _ => Shape.Of(value.GetType()).IsCollection ? [.. Elements.Of(value).Cast<object?>()] : null,
    };

    protected abstract bool MatchesElements(List<object?> elements);

    protected abstract Mismatch CompareElements(List<object?> elements, object value, string name);

    private protected sealed override Mismatch Compare(object? value, string name) =>
        ElementsOf(value) is { } elements ? CompareElements(elements, value!, name) : base.Compare(value, name);

    protected static string List(IEnumerable<ArgumentMatcher> matchers) =>
        $"[{string.Join(", ", matchers.Select(static matcher => matcher.Describe()))}]";
}

internal sealed class LengthMatcher(ArgumentMatcher length) : CollectionMatcher
{
    internal override string Describe() => $"length {length.Describe()}";

    protected override bool MatchesElements(List<object?> elements) => length.Matches(elements.Count);

    protected override Mismatch CompareElements(List<object?> elements, object value, string name) =>
        new(1, $"{name}: expected {Describe()}, got length {elements.Count}: {Values.Print(value)}");
}

/// <summary>One matcher for each element. A last <see cref="SimpleMatcher.Rest"/> takes all that remain.</summary>
internal sealed class ElementsMatcher : CollectionMatcher
{
    private readonly ArgumentMatcher[] _matchers;
    private readonly int _fixed;

    public ElementsMatcher(ArgumentMatcher[] matchers)
    {
        var rest = Array.IndexOf(matchers, SimpleMatcher.Rest);
        if (rest >= 0 && rest != matchers.Length - 1)
        {
            throw new UnderstudyException("Arg.Rest() takes all remaining elements, so it must come last.");
        }

        (_matchers, _fixed) = (matchers, rest < 0 ? matchers.Length : rest);
    }

    internal override bool Captures => _matchers.Any(static matcher => matcher.Captures);

    internal override string Describe() => List(_matchers);

    internal override ArgumentMatcher ByEquals() =>
        new ElementsMatcher(Array.ConvertAll(_matchers, static matcher => matcher.ByEquals()));

    internal override void Capture(object? value)
    {
        foreach (var (matcher, element) in _matchers.Zip(ElementsOf(value) ?? []))
        {
            matcher.Capture(element);
        }
    }

    protected override bool MatchesElements(List<object?> elements) =>
        HasRightCount(elements) && _matchers.Zip(elements).All(static pair => pair.First.Matches(pair.Second));

    protected override Mismatch CompareElements(List<object?> elements, object value, string name)
    {
        if (!HasRightCount(elements))
        {
            return new(
                1 + Math.Abs(elements.Count - _fixed), $"{name}: expected {Describe()}, got {Values.Print(value)}");
        }

        List<Mismatch> mismatches =
        [
            .. Enumerable.Range(0, _fixed).Where(i => !_matchers[i].MatchesSafely(elements[i]))
                .Select(i => _matchers[i].Explain(elements[i], $"{name}[{i}]")),
        ];

        return new(mismatches.Sum(static m => m.Distance), string.Join('\n', mismatches.Select(static m => m.Details)));
    }

    private bool HasRightCount(List<object?> elements) =>
        _fixed == _matchers.Length ? elements.Count == _fixed : elements.Count >= _fixed;
}

/// <summary>The same elements, as often each, in any order.</summary>
internal sealed class AnyOrderMatcher(List<object?> expected) : CollectionMatcher
{
    internal override string Describe() => $"{ValuePrinter.Print(expected)} in any order";

    protected override bool MatchesElements(List<object?> elements)
    {
        if (elements.Count != expected.Count)
        {
            return false;
        }

        DifferenceList? doubt = null;
        var pairs = new UnorderedMatcher(
            expected, elements, EqualityOptions.Default, (one, other) => Structural.AreEqual(one, other, ref doubt));

        return pairs.Match().Missing.Count == 0 || UndecidedException.ThrowIfAny(doubt);
    }

    protected override Mismatch CompareElements(List<object?> elements, object value, string name)
    {
        var pairing = Structural.Pair(expected, elements);
        List<string> lines =
        [
            .. pairing.Missing.Select(i => $"{name}: missing {Values.Print(expected[i])}"),
            .. pairing.Unexpected.Select(i => $"{name}[{i}]: unexpected {Values.Print(elements[i])}"),
        ];

        return new(lines.Count, CallText.List(lines, static line => line));
    }
}
