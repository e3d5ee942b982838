using System.Numerics;
using System.Runtime.InteropServices;

namespace Understudy;

internal static class ToleranceRules
{
    /// <summary>A struct, so that the loop over a long sequence is compiled with the test inside it.</summary>
    internal interface ITolerance<T>
    {
        bool Accepts(T expected, T actual);

        string Describe(T expected, T actual);
    }

    public static Finding? One<T, TTolerance>(T expected, T actual, TTolerance tolerance)
        where TTolerance : struct, ITolerance<T> =>
        tolerance.Accepts(expected, actual) ? null : new(tolerance.Describe(expected, actual));

    public static Finding? Each<T, TTolerance>(IEnumerable<T> expected, IEnumerable<T>? actual, TTolerance tolerance)
        where TTolerance : struct, ITolerance<T>
    {
        if (actual is null)
        {
            return Finding.Expected("a collection", null);
        }

        var wanted = AsSpan(expected);
        var got = AsSpan(actual);
        if (wanted.Length != got.Length)
        {
            return new($"expected {Wording.Count(wanted.Length, "element")}, got {got.Length}");
        }

        var differences = new DifferenceList(PrintOptions.Current);
        for (var index = 0; index < wanted.Length; index++)
        {
            if (!tolerance.Accepts(wanted[index], got[index]))
            {
                Add(differences, index, wanted[index], got[index], tolerance);
            }
        }

        return Finding.From(differences);

        static void Add(DifferenceList differences, int index, T expected, T actual, TTolerance tolerance) =>
            differences.Add(() => new($"[{index}]", tolerance.Describe(expected, actual)));
    }

    public static Finding? Values<TKey, T>(
        IEnumerable<KeyValuePair<TKey, T>> expected,
        IEnumerable<KeyValuePair<TKey, T>>? actual,
        Delta<T> tolerance)
        where TKey : notnull
        where T : INumber<T>
    {
        if (actual is null)
        {
            return Finding.Expected("a dictionary", null);
        }

        var (wanted, got) = (expected.ToDictionary(), actual.ToDictionary());
        var differences = new DifferenceList(PrintOptions.Current);

        foreach (var key in ValuePrinter.Sort(wanted.Keys.Union(got.Keys), key => key))
        {
            var problem =
                !got.TryGetValue(key, out var value) ? $"missing, expected {ValuePrinter.Print(wanted[key])}"
                : !wanted.TryGetValue(key, out var target) ? $"unexpected {ValuePrinter.Print(value)}"
                : One(target, value, tolerance)?.Detail;

            if (problem is not null)
            {
                differences.Add(() => new($"[{ValuePrinter.Print(key)}]", problem));
            }
        }

        return Finding.From(differences);
    }

    public static Finding? WithinDuration(object expected, object actual, TimeSpan difference, TimeSpan tolerance)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(tolerance, TimeSpan.Zero);

        return difference.Duration() <= tolerance
            ? null
            : new($"expected {ValuePrinter.Print(expected)} ± {ValuePrinter.Duration(tolerance)}, "
                + $"got {ValuePrinter.Print(actual)} ({ValuePrinter.Duration(difference.Duration())} "
                + $"{(difference < TimeSpan.Zero ? "earlier" : "later")})");
    }

    private static ReadOnlySpan<T> AsSpan<T>(IEnumerable<T> items) =>
        items is List<T> list ? CollectionsMarshal.AsSpan(list) : new ReadOnlySpan<T>(items as T[] ?? [.. items]);

    internal readonly struct Delta<T>(T delta) : ITolerance<T>
        where T : INumber<T>
    {
        private readonly T _delta = delta >= T.Zero
            ? delta
            : throw new ArgumentOutOfRangeException(nameof(delta), delta, "A tolerance is zero or more.");

        public bool Accepts(T expected, T actual)
        {
            var (low, high) = expected < actual ? (expected, actual) : (actual, expected);

            // Across zero the distance may not fit the type, but the end moved by the tolerance does.
            return (low < T.Zero && high >= T.Zero ? high - _delta <= low : high - low <= _delta)
                || expected.Equals(actual);
        }

        public string Describe(T expected, T actual) =>
            $"expected {ValuePrinter.Print(expected)} ± {ValuePrinter.Print(_delta)}, got {ValuePrinter.Print(actual)}";
    }

    internal readonly struct Epsilon<T>(double epsilon) : ITolerance<T>
        where T : INumber<T>
    {
        private readonly double _epsilon = epsilon >= 0
            ? epsilon
            : throw new ArgumentOutOfRangeException(nameof(epsilon), epsilon, "A tolerance is zero or more.");

        public bool Accepts(T expected, T actual) => Error(expected, actual) <= _epsilon || expected.Equals(actual);

        public string Describe(T expected, T actual) =>
            $"expected {ValuePrinter.Print(expected)} within a relative error of {ValuePrinter.Print(_epsilon)}, "
            + $"got {ValuePrinter.Print(actual)} "
            + (T.IsZero(expected)
                ? "(only zero is relatively close to zero: use InDelta)"
                : FormattableString.Invariant($"(error {Error(expected, actual):G3})"));

        private static double Error(T expected, T actual)
        {
            var (target, value) = (double.CreateSaturating(expected), double.CreateSaturating(actual));
            return Math.Abs((value - target) / target);
        }
    }
}
