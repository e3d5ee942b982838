using System.Collections;
using System.Runtime.CompilerServices;

namespace Understudy;

/// <param name="Hash">The same for any two values that the engine finds equal.</param>
/// <param name="Magnitude">The sum of the numbers that a tolerance keeps out of the hash.</param>
internal readonly record struct StructuralKey(int Hash, double Magnitude);

/// <summary>
/// Hashes values so that structurally equal ones agree. A budget, split among an object's parts, bounds the work
/// and ends cycles at the same place in equal graphs.
/// </summary>
internal sealed class StructuralHasher(EqualityOptions options, int budget)
{
    private const int DeepestLevel = 64;

    /// <summary>The members in which some element has a placeholder or a matcher. No hash has them.</summary>
    private readonly HashSet<string> _wild = [];
    private double _magnitude;

    public bool RanOutOfBudget { get; private set; }

    public (StructuralKey[] Left, StructuralKey[] Right) KeysOf(List<object?> left, List<object?> right)
    {
        while (true)
        {
            var known = _wild.Count;
            var keys = (left.Select(KeyOf).ToArray(), right.Select(KeyOf).ToArray());
            if (_wild.Count == known)
            {
                return keys;
            }
        }
    }

    private StructuralKey KeyOf(object? value)
    {
        _magnitude = 0;
        return new(Hash(value, new("", budget, 0, null)), _magnitude);
    }

    private int Hash(object? value, Place place)
    {
        if (Placeholder.Is(value) || value is IValuePattern)
        {
            _wild.Add(place.Name);
        }

        if (value is null || (_wild.Count > 0 && _wild.Contains(place.Name)) || options.ComparerFor(value) is not null)
        {
            return 0;
        }

        try
        {
            var shape = Shape.Of(value.GetType());
            return shape.Kind switch
            {
                ShapeKind.Simple => Simple(value),
                ShapeKind.Identity => value is IOpaque ? RuntimeHelpers.GetHashCode(value) : value.GetHashCode(),
                _ when place.Budget <= 0 || place.Level > DeepestLevel => OutOfBudget(),
                ShapeKind.Wrapper => Hash(shape.Unwrap!(value), place.Inside(place.Name, 1, null)),
                _ => Composite(value, shape, place),
            };
        }
        catch (Exception)
        {
            // The comparison that follows meets the same exception, and reports it.
            return 0;
        }
    }

    private int Simple(object value)
    {
        if (Tolerances.Magnitude(value, options) is { } magnitude)
        {
            _magnitude += double.IsFinite(magnitude) ? magnitude : 0;
            return 0;
        }

        return options.AnyType && Tolerances.Number(value) is { } number ? number.GetHashCode() : value.GetHashCode();
    }

    private int Composite(object value, Shape shape, Place place)
    {
        var ignored = IgnoredMember.At(value, value, place.Ignored, options);

        if (EqualsPolicy.RoleOf(value, shape, ignored, options) != EqualsRole.None)
        {
            return ignored is not null || EqualsPolicy.CannotJudge(value, options) ? Wild(place)
                : shape.HasOwnHash ? value.GetHashCode()
                : 0;
        }

        if (shape.IsCollection)
        {
            return Collection(value, shape, place);
        }

        var members = options.PublicOnly || options.AnyType ? shape.PublicMembers : shape.Members;
        var shares = members.Count(member => !member.IsSimple);
        var hash = 0;

        foreach (var member in members)
        {
            if (!IgnoredMember.Covers(ignored, member.Name, out var below)
                && member.Read(value) is var part and not Unreadable
                && !member.IsLock(part))
            {
                var inside = place.Inside(member.Name, shares, below);
                var own = part is null ? Unfilled(member, value, inside) : Hash(part, inside);
                hash += Mix(member.Name.GetHashCode(), own);
            }
        }

        return hash;
    }

    /// <summary>A null that may turn out to equal a value. Only simple ones are filled just for their hash.</summary>
    private int Unfilled(Member member, object owner, Place place) =>
        member is { Filler: not null, IsSimple: false } ? Wild(place) : Hash(member.ReadFilled(owner), place);

    /// <summary>A sum, since a list equals a set of the same elements, and a dictionary a list of its pairs.</summary>
    private int Collection(object value, Shape shape, Place place)
    {
        // Enumerating a lazy sequence here could use it up, and not every dictionary enumerates as pairs.
        if ((value is not ICollection && value.GetType().Name.StartsWith('<'))
            || value is IQueryable
            || (shape.Kind == ShapeKind.Dictionary && value is not IDictionary))
        {
            return Wild(place);
        }

        var items = Elements.Of(value);
        if (items.Count > place.Budget)
        {
            return OutOfBudget() + items.Count;
        }

        var hash = items.Count;
        foreach (var item in items)
        {
            var part = item is DictionaryEntry entry ? KeyValuePair.Create(entry.Key, entry.Value) : item;
            hash += Mix(0, Hash(part, place.Inside(place.Name + "[]", items.Count, null)));
        }

        return hash;
    }

    private int Wild(Place place)
    {
        _wild.Add(place.Name);
        return 0;
    }

    private int OutOfBudget()
    {
        RanOutOfBudget = true;
        return 0;
    }

    private static int Mix(int salt, int hash) => HashCode.Combine(salt, hash);

    private readonly record struct Place(string Name, int Budget, int Level, string[][]? Ignored)
    {
        public Place Inside(string name, int shares, string[][]? ignored) =>
            new(name, (Budget - 1) / Math.Max(shares, 1), Level + 1, ignored);
    }
}
