using System.Collections.Immutable;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace Understudy;

/// <summary>What a comparison overlooks. It is immutable: each method returns a changed copy.</summary>
public sealed class EqualityOptions
{
    private static EqualityOptions? ProjectDefault;

    private EqualityOptions()
    {
    }

    /// <summary>No option at all.</summary>
    internal static EqualityOptions None { get; } = new();

    /// <summary>What every comparison starts from.</summary>
    internal static EqualityOptions Default => ProjectDefault ?? None;

    /// <summary>Whether the project set defaults, which shortcuts for simple values would pass by.</summary>
    internal static bool HasProjectDefault => ProjectDefault is not null;

    internal ImmutableArray<IgnoredMember> Ignored { get; private set; } = [];

    internal ImmutableArray<CustomComparer> Comparers { get; private set; } = [];

    internal bool AnyOrder { get; private set; }

    internal bool AnyType { get; private set; }

    internal bool PublicOnly { get; private set; }

    internal bool PastEquals { get; private set; }

    internal double? NumericTolerance { get; private set; }

    internal TimeSpan? TimeTolerance { get; private set; }

    /// <summary>
    /// Looks past every hand-written or framework <c>Equals</c>, at what it overlooks: an entity's fields, a
    /// DateTime's Kind, a Uri's fragment, the order of a sorted set. Numbers still compare by value.
    /// </summary>
    public EqualityOptions ByMembers() => With(copy => copy.PastEquals = true);

    /// <summary>Drops all options so far, the project's defaults included.</summary>
    [SuppressMessage("Performance", "CA1822", Justification = "It is a link in a chain of options.")]
    public EqualityOptions Reset() => None;

    /// <summary>Leaves a member out, in every <typeparamref name="T"/> of the graph.</summary>
    /// <param name="member">A lambda written in place: <c>o => o.Id</c> or <c>o => o.Customer.Name</c>.</param>
    /// <param name="expression">Supplied by the compiler.</param>
    public EqualityOptions Ignore<T>(
        Func<T, object?> member,
        [CallerArgumentExpression(nameof(member))] string? expression = null)
    {
        ArgumentNullException.ThrowIfNull(member);
        return With(copy => copy.Ignored = Ignored.Add(IgnoredMember.Parse(typeof(T), expression)));
    }

    /// <summary>Lets the elements of every collection come in any order. Duplicates still count.</summary>
    public EqualityOptions IgnoreOrder() => With(copy => copy.AnyOrder = true);

    /// <summary>
    /// Compares numbers of different types by value, and objects of different types by their public members' names.
    /// </summary>
    public EqualityOptions IgnoreTypes() => With(copy => copy.AnyType = true);

    /// <summary>Compares public fields and properties, computed ones included, instead of all stored state.</summary>
    public EqualityOptions PublicMembersOnly() => With(copy => copy.PublicOnly = true);

    /// <summary>
    /// Lets floating-point and decimal numbers differ by up to this much. Integers, which are mostly ids and counts,
    /// stay exact.
    /// </summary>
    public EqualityOptions WithTolerance(double tolerance) =>
        tolerance >= 0
            ? With(copy => copy.NumericTolerance = tolerance)
            : throw new ArgumentOutOfRangeException(nameof(tolerance), tolerance, "A tolerance is zero or more.");

    /// <summary>Lets DateTime, DateTimeOffset, TimeOnly and TimeSpan values differ by up to this much.</summary>
    public EqualityOptions WithTolerance(TimeSpan tolerance)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(tolerance, TimeSpan.Zero);
        return With(copy => copy.TimeTolerance = tolerance);
    }

    /// <summary>Decides for every pair of non-null <typeparamref name="T"/> values. The newest rule wins.</summary>
    public EqualityOptions Using<T>(Func<T, T, bool> equal)
    {
        ArgumentNullException.ThrowIfNull(equal);

        var comparer = new CustomComparer(value => value is T, (expected, actual) => equal((T)expected, (T)actual));
        return With(copy => copy.Comparers = Comparers.Insert(0, comparer));
    }

    /// <inheritdoc cref="Using{T}(Func{T, T, bool})"/>
    public EqualityOptions Using<T>(IEqualityComparer<T> comparer)
    {
        ArgumentNullException.ThrowIfNull(comparer);
        return Using<T>(comparer.Equals);
    }

    /// <summary>The options that a user's <c>o => o.IgnoreOrder()</c> asks for.</summary>
    internal static EqualityOptions From(Func<EqualityOptions, EqualityOptions>? configure) =>
        configure?.Invoke(Default) ?? Default;

    internal static bool TrySetDefault(EqualityOptions options) =>
        Interlocked.CompareExchange(ref ProjectDefault, options, null) is null;

    internal CustomComparer? ComparerFor(object value)
    {
        foreach (var comparer in Comparers)
        {
            if (comparer.Accepts(value))
            {
                return comparer;
            }
        }

        return null;
    }

    private EqualityOptions With(Action<EqualityOptions> change)
    {
        var copy = (EqualityOptions)MemberwiseClone();
        change(copy);
        return copy;
    }
}

internal sealed record CustomComparer(Func<object, bool> Accepts, Func<object, object, bool> AreEqual);
