namespace Understudy;

/// <summary>Decides which members of two objects stand opposite each other.</summary>
internal static class MemberAligner
{
    /// <summary>Whether values of two different types can be equal at all.</summary>
    public static bool AreComparable(Shape left, Shape right, EqualityOptions options)
    {
        if (options.AnyType || DifferByPatterns(left.Type, right.Type))
        {
            return true;
        }

        // Nobody chose the types of anonymous objects, and a plain collection asks for nothing but elements.
        return left.IsCollection
            ? left.IsPlain || right.IsPlain || !(left.IsRecord || right.IsRecord)
            : TypeNames.IsAnonymous(left.Type) && TypeNames.IsAnonymous(right.Type);
    }

    /// <summary>Why comparing two objects of a type would check nothing, if the options leave no member.</summary>
    public static string? Objection(Shape shape, string[][]? ignored, EqualityOptions options, bool isRoot)
    {
        if ((ignored is null && !options.PublicOnly) || shape.Kind != ShapeKind.Object)
        {
            return null;
        }

        var members = Visible(shape, options);
        if (members.Length == 0)
        {
            return shape.Members.Length == 0
                ? null
                : $"{TypeNames.Of(shape.Type)} has no public member to compare. Leave out PublicMembersOnly, or "
                    + "compare the type with the Using option.";
        }

        // Below the root, and under the project's own rules, other members or the type are still being checked.
        return isRoot && options.Ignored != EqualityOptions.Default.Ignored && AreAllIgnored(members, ignored)
            ? $"every member of {TypeNames.Of(shape.Type)} is ignored, which leaves no member to compare. To check "
                + "only the type, use IsType or Arg.OfType."
            : null;
    }

    /// <summary>The expected object's members and, if the actual one's type is another, their counterparts.</summary>
    public static (Member[] Members, Member[]? Counterparts) Align(in ShapedPair pair, EqualityOptions options)
    {
        var (expected, actual, left, right) = pair;

        if (left == right)
        {
            var mayHurry = !options.PublicOnly && left.Members.Length > 0 && options.Comparers.IsEmpty
                && !(options.PastEquals && left.HoldsTimes);
            return mayHurry && left.SimpleMembersMatch(expected, actual)
                ? (left.CompositeMembers, null)
                : (Visible(left, options), null);
        }

        if (left.IsCollection)
        {
            return left.Members.Length + right.Members.Length == 0 ? ([], null) : OfCollections(left, right);
        }

        return !options.PublicOnly && DifferByPatterns(left.Type, right.Type)
            ? ByName(left.Members, right.Members, static _ => true)
            : ByName(left.PublicMembers, right.PublicMembers, static _ => true);
    }

    /// <summary>The members that count under the options.</summary>
    public static Member[] Visible(Shape shape, EqualityOptions options) =>
        // The framework's types keep their state private, and would otherwise have none.
        !options.PublicOnly || (shape.PublicMembers.Length == 0 && ShapeBuilder.IsFramework(shape.Type))
            ? shape.Members
            : shape.PublicMembers;

    private static bool AreAllIgnored(Member[] members, string[][]? ignored) =>
        Array.TrueForAll(members, member => IgnoredMember.Covers(ignored, member.Name, out _));

    /// <summary>What only one class has is missed if it is state, and not just another view of the elements.</summary>
    private static (Member[], Member[]) OfCollections(Shape left, Shape right) => ByName(
        left.Members,
        right.Members,
        member => !left.IsPlain && !right.IsPlain && !member.IsComputed && member.Name is not ("Count" or "Length"));

    private static (Member[], Member[]) ByName(Member[] expected, Member[] actual, Func<Member, bool> isMissed)
    {
        var (members, counterparts) = (new List<Member>(), new List<Member>());
        var unpaired = actual.ToList();

        foreach (var member in expected)
        {
            var counterpart = unpaired.Find(other => other.Name == member.Name);
            if (counterpart is null ? isMissed(member) : unpaired.Remove(counterpart))
            {
                members.Add(member);
                counterparts.Add(counterpart ?? AbsentLike(member));
            }
        }

        foreach (var member in unpaired.Where(isMissed))
        {
            members.Add(AbsentLike(member));
            counterparts.Add(member);
        }

        return ([.. members], [.. counterparts]);
    }

    private static Member AbsentLike(Member member) => new(member.Name, static _ => Absent.Value);

    /// <summary>A matcher in a tuple or a generic record changes its type argument, and means no other type.</summary>
    private static bool DifferByPatterns(Type left, Type right) =>
        left.IsGenericType && ShapeBuilder.Is(right, left.GetGenericTypeDefinition())
        && (NamesPattern(left) || NamesPattern(right));

    private static bool NamesPattern(Type type) =>
        type.IsAssignableTo(typeof(IValuePattern))
        || (type.IsArray ? NamesPattern(type.GetElementType()!) : type.GenericTypeArguments.Any(NamesPattern));
}
