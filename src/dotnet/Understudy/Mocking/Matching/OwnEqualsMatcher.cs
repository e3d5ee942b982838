using System.Collections;

namespace Understudy.Mocking;

/// <summary>Matches as <c>Equals</c> says, and a collection if its elements do.</summary>
internal sealed class OwnEqualsMatcher(object? expected) : ArgumentMatcher
{
    internal override object? PlainValue => expected;

    internal override bool ReadsElements => true;

    internal override bool Matches(object? value) =>
        Equals(expected, value)
        || Equals(expected, OriginalArguments.Of(value))
        || (expected is IEnumerable wanted and not (string or IMock) && value is IEnumerable given and not (string or IMock)
            && wanted.Cast<object?>().SequenceEqual(given.Cast<object?>()));

    internal override string Describe() => ValuePrinter.Print(expected);

    private protected override Mismatch Compare(object? value, string name) =>
        Structural.Differences(expected, value, root: name) is { Count: > 0 } differences
            ? new(differences.Count, differences.ToString())
            : new(1, $"{name}: the contents agree, but this mock matches by Equals, which says that they differ");
}
