namespace Understudy.Tests.Assertions;

public class OrderAssertionTests
{
    [Fact]
    public void Greater_passes_and_fails() =>
        Both.Verify(
            () => Require.Greater(2, 1),
            () => Check.Greater(2, 1),
            () => Require.Greater(1, 1),
            () => Check.Greater(1, 1),
            "expected more than 1, got 1");

    [Fact]
    public void GreaterOrEqual_passes_and_fails() =>
        Both.Verify(
            () => Require.GreaterOrEqual(1, 1),
            () => Check.GreaterOrEqual(1, 1),
            () => Require.GreaterOrEqual("B", "a"),
            () => Check.GreaterOrEqual("B", "a"),
            "expected at least \"a\", got \"B\"");

    [Fact]
    public void Less_passes_and_fails() =>
        Both.Verify(
            () => Require.Less(1, 2),
            () => Check.Less(1, 2),
            () => Require.Less(double.NaN, 1),
            () => Check.Less(double.NaN, 1),
            "expected less than 1, got NaN");

    [Fact]
    public void LessOrEqual_passes_and_fails() =>
        Both.Verify(
            () => Require.LessOrEqual(1, 1),
            () => Check.LessOrEqual(1, 1),
            () => Require.LessOrEqual(2, 1),
            () => Check.LessOrEqual(2, 1),
            "expected at most 1, got 2");

    [Fact]
    public void InRange_passes_and_fails() =>
        Both.Verify(
            () => Require.InRange(1, 3, 3),
            () => Check.InRange(1, 3, 3),
            () => Require.InRange(1, 3, 4),
            () => Check.InRange(1, 3, 4),
            "expected a value from 1 to 3, got 4");

    [Fact]
    public void Positive_passes_and_fails() =>
        Both.Verify(
            () => Require.Positive(0.1m),
            () => Check.Positive(0.1m),
            () => Require.Positive(0),
            () => Check.Positive(0),
            "expected a positive number, got 0");

    [Fact]
    public void Negative_passes_and_fails() =>
        Both.Verify(
            () => Require.Negative(-1),
            () => Check.Negative(-1),
            () => Require.Negative(-0.0),
            () => Check.Negative(-0.0),
            "expected a negative number, got -0");

    [Fact]
    public void IsIncreasing_passes_and_fails() =>
        Both.Verify(
            () => Require.IsIncreasing([1, 2]),
            () => Check.IsIncreasing([1, 2]),
            () => Require.IsIncreasing([1, 1]),
            () => Check.IsIncreasing([1, 1]),
            "[1]: expected more than 1, got 1\nin [1, 1]");

    [Fact]
    public void IsNonDecreasing_passes_and_fails() =>
        Both.Verify(
            () => Require.IsNonDecreasing([1, 1]),
            () => Check.IsNonDecreasing([1, 1]),
            () => Require.IsNonDecreasing([2, 1]),
            () => Check.IsNonDecreasing([2, 1]),
            "[1]: expected at least 2, got 1\nin [2, 1]");

    [Fact]
    public void IsDecreasing_passes_and_fails() =>
        Both.Verify(
            () => Require.IsDecreasing([2, 1]),
            () => Check.IsDecreasing([2, 1]),
            () => Require.IsDecreasing([1, 1]),
            () => Check.IsDecreasing([1, 1]),
            "[1]: expected less than 1, got 1\nin [1, 1]");

    [Fact]
    public void IsNonIncreasing_passes_and_fails() =>
        Both.Verify(
            () => Require.IsNonIncreasing([1, 1]),
            () => Check.IsNonIncreasing([1, 1]),
            () => Require.IsNonIncreasing([1, 2]),
            () => Check.IsNonIncreasing([1, 2]),
            "[1]: expected at most 1, got 2\nin [1, 2]");

    [Fact]
    public void InDelta_passes_and_fails() =>
        Both.Verify(
            () => Require.InDelta(1, 1.05, 0.1),
            () => Check.InDelta(1, 1.05, 0.1),
            () => Require.InDelta(int.MinValue, int.MaxValue, 5),
            () => Check.InDelta(int.MinValue, int.MaxValue, 5),
            "expected -2147483648 ± 5, got 2147483647");

    [Fact]
    public void InDelta_of_sequences_passes_and_fails() =>
        Both.Verify(
            () => Require.InDelta([1.0, 2.0], [1.1, 2.0], 0.2),
            () => Check.InDelta([1.0, 2.0], [1.1, 2.0], 0.2),
            () => Require.InDelta([1.0, 2.0], [1.0, 2.5], 0.2),
            () => Check.InDelta([1.0, 2.0], [1.0, 2.5], 0.2),
            "[1]: expected 2 ± 0.2, got 2.5");

    [Fact]
    public void InDelta_of_dictionaries_passes_and_fails() =>
        Both.Verify(
            () => Require.InDelta(Stock(5), Stock(6), 1),
            () => Check.InDelta(Stock(5), Stock(6), 1),
            () => Require.InDelta(Stock(5), Stock(7), 1),
            () => Check.InDelta(Stock(5), Stock(7), 1),
            "[\"tea\"]: expected 5 ± 1, got 7");

    [Fact]
    public void InEpsilon_passes_and_fails() =>
        Both.Verify(
            () => Require.InEpsilon(100, 101, 0.01),
            () => Check.InEpsilon(100, 101, 0.01),
            () => Require.InEpsilon(100, 102, 0.01),
            () => Check.InEpsilon(100, 102, 0.01),
            "expected 100 within a relative error of 0.01, got 102 (error 0.02)");

    [Fact]
    public void InEpsilon_of_sequences_passes_and_fails() =>
        Both.Verify(
            () => Require.InEpsilon([0.0, 10], [0, 11], 0.1),
            () => Check.InEpsilon([0.0, 10], [0, 11], 0.1),
            () => Require.InEpsilon([1.0], [1, 2], 0.1),
            () => Check.InEpsilon([1.0], [1, 2], 0.1),
            "expected 1 element, got 2");

    [Fact]
    public void WithinDuration_passes_and_fails() =>
        Both.Verify(
            () => Require.WithinDuration(Noon, Noon.AddSeconds(1), Second),
            () => Check.WithinDuration(Noon, Noon.AddSeconds(1), Second),
            () => Require.WithinDuration(Noon, Noon.AddSeconds(-2), Second),
            () => Check.WithinDuration(Noon, Noon.AddSeconds(-2), Second),
            "expected 2024-01-01T12:00:00Z ± 1 s, got 2024-01-01T11:59:58Z (2 s earlier)");

    private static Dictionary<string, int> Stock(int tea) => new() { ["tea"] = tea };

    private static DateTime Noon => new(2024, 1, 1, 12, 0, 0, DateTimeKind.Utc);

    private static TimeSpan Second => TimeSpan.FromSeconds(1);
}
