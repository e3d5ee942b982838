namespace Understudy.Mocking;

internal sealed class NotMatcher(ArgumentMatcher inner) : ArgumentMatcher
{
    internal override bool ReadsElements => inner.ReadsElements;

    internal override ArgumentMatcher ByEquals() => new NotMatcher(inner.ByEquals());

    internal override bool Matches(object? value) => !inner.Matches(value);

    internal override string Describe() => $"not {inner.Describe()}";
}

internal sealed class AndMatcher(ArgumentMatcher[] parts) : ArgumentMatcher
{
    internal override bool Captures => parts.Any(static part => part.Captures);

    internal override bool ReadsElements => parts.All(static part => part.ReadsElements);

    internal override ArgumentMatcher ByEquals() => new AndMatcher(Array.ConvertAll(parts, static p => p.ByEquals()));

    internal override bool Matches(object? value) => parts.All(part => part.Matches(value));

    internal override string Describe() => $"({string.Join(" and ", parts.Select(static part => part.Describe()))})";

    internal override void Capture(object? value) => Array.ForEach(parts, part => part.Capture(value));

    private protected override Mismatch Compare(object? value, string name) =>
        parts.First(part => !part.Matches(value)).Explain(value, name);
}

internal sealed class OrMatcher(ArgumentMatcher[] parts) : ArgumentMatcher
{
    internal override bool Captures => parts.Any(static part => part.Captures);

    internal override bool ReadsElements => parts.All(static part => part.ReadsElements);

    internal override ArgumentMatcher ByEquals() => new OrMatcher(Array.ConvertAll(parts, static p => p.ByEquals()));

    internal override bool Matches(object? value)
    {
        UndecidedException? doubt = null;
        foreach (var part in parts)
        {
            try
            {
                if (part.Matches(value))
                {
                    return true;
                }
            }
            catch (UndecidedException undecided)
            {
                doubt ??= undecided;
            }
        }

        return doubt is null ? false : throw doubt;
    }

    internal override string Describe() => $"({string.Join(" or ", parts.Select(static part => part.Describe()))})";

    internal override void Capture(object? value) => Array.Find(parts, part => part.MatchesSafely(value))?.Capture(value);
}
