using Understudy.Mocking;

namespace Understudy.Boundaries;

/// <summary>One part of a call, such as a header or a parameter, beside what a setup wants of it.</summary>
/// <param name="Name">What the paths in a failure start with.</param>
/// <param name="Matcher">What is wanted, or null if the part is already known to be wrong.</param>
/// <param name="Value">The part, or else what is wrong with it.</param>
/// <param name="Weight">How far a mismatch here puts the call from the setup.</param>
internal readonly record struct CallPart(string Name, ArgumentMatcher? Matcher, object? Value, int Weight = 1)
{
    private const int PerWeight = 1_000;

    public bool Passes => Matcher?.MatchesSafely(Value) == true;

    /// <summary>Whether the part is not known to differ.</summary>
    public bool MayPass => Matcher?.MatchesSafely(Value, ifUndecided: true) == true;

    public static CallPart Failed(string name, string problem, int weight = 1) => new(name, null, problem, weight);

    public static CallPart Missing(string name, object wanted) => Failed(name, $"missing, expected {wanted}");

    public static CallPart Unexpected(string name, object? value) =>
        Failed(name, $"unexpected {ValuePrinter.Print(value)}");

    public Mismatch Explain()
    {
        var (distance, details) = Matcher?.Explain(Value, Name) ?? new(1, $"{Name}: {Value}");
        return new((Weight * PerWeight) + Math.Min(distance, PerWeight - 1), details);
    }
}
