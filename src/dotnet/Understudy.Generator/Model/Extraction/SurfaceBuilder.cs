using Microsoft.CodeAnalysis;

namespace Understudy.Generator.Model.Extraction;

/// <summary>Chooses the members that an interface takes and the interfaces that it extends.</summary>
internal sealed class SurfaceBuilder(Target target, TargetSet targets)
{
    // These speak of the object's own type or bytes, which an adapter does not share.
    private static readonly HashSet<string> NotForAdapters =
    [
        "System.IEquatable`1", "System.IComparable", "System.IComparable`1", "System.ICloneable", "System.IConvertible",
        "System.Collections.IStructuralEquatable", "System.Collections.IStructuralComparable",
        "System.Runtime.Serialization.ISerializable", "System.Runtime.Serialization.IDeserializationCallback",
    ];

    private readonly MemberLimits _limits = new(target, targets.Compilation);

    public Surface Build()
    {
        var members = new List<ISymbol>();
        var leftOut = new List<(ISymbol, string)>();
        foreach (var member in Candidates(target, targets.Compilation).Where(target.Options.Selects))
        {
            if (_limits.WhyNot(member) is { } reason)
            {
                leftOut.Add((member, reason));
            }
            else
            {
                members.Add(member);
            }
        }

        if (target.Request.TakesStatics)
        {
            return new(members, [], null, null, leftOut);
        }

        var (parent, parentType) = target.Type.WithBaseTypes().Skip(1)
            .Select(type => (Target: targets.Find(type, target), Type: (INamedTypeSymbol?)type))
            .FirstOrDefault(found => found.Target is not null && IsWhollySelected(targets.SurfaceOf(found.Target)));

        return new(members, [.. Interfaces()], parent, parentType, leftOut);
    }

    /// <summary>The members that Include and Exclude choose from.</summary>
    public static IEnumerable<ISymbol> Candidates(Target target, Compilation compilation) =>
        new VisibleMembers(target, compilation).All().Where(member =>
            member.IsStatic == target.Request.TakesStatics && (target.IsAdapted || member is not IFieldSymbol));

    private IEnumerable<INamedTypeSymbol> Interfaces()
    {
        // A class can have IComparer<T> beside its base's IComparer<object>, but an interface can have only one.
        // The base's is listed first, and stays, since the base's own interface may bring it.
        var kept = new List<INamedTypeSymbol>();
        foreach (var type in target.Type.AllInterfaces.Where(CanExtend))
        {
            if (!kept.Exists(type.MayUnifyWith))
            {
                kept.Add(type);
            }
        }

        var names = new HashSet<string>(kept.Select(TypePrinter.Identity));
        return kept.Where(type => type.AllInterfaces.Select(TypePrinter.Identity).All(names.Contains));
    }

    private bool IsWhollySelected(Surface surface) =>
        surface.Members.Concat(surface.Interfaces.SelectMany(MemberFacts.Slots)).All(target.Options.Selects);

    private bool CanExtend(INamedTypeSymbol type)
    {
        if (type.TypeKind != TypeKind.Interface
            || targets.Generates(type)
            || type.IsObsoleteAsError()
            || !Reaches.Of(type).Covers(target.Reach)
            || !targets.Compilation.IsSymbolAccessibleWithin(type, Viewpoint())
            || IsRecordEquality(type))
        {
            return false;
        }

        // An interface with static abstract members could be no type argument: List<IMoney> would not compile.
        return type.Slots().All(slot => !slot.IsStatic && target.Options.Selects(slot))
            && (!target.IsAdapted || CanForward(type));
    }

    private ISymbol Viewpoint() => target.Placement.IsNested ? target.Type.ContainingType : targets.Compilation.Assembly;

    private static bool IsRecordEquality(INamedTypeSymbol type) =>
        type.Is("System", "IEquatable`1") && type.TypeArguments[0].IsRecord;

    private bool CanForward(INamedTypeSymbol type) =>
        !NotForAdapters.Contains($"{type.ContainingNamespace}.{type.MetadataName}")
        && type.Slots().All(slot =>
            slot.DeclaredAccessibility == Accessibility.Public
            && _limits.WhyNot(slot) is null
            && slot is (not IPropertySymbol) or IPropertySymbol
            {
                GetMethod: null or { DeclaredAccessibility: Accessibility.Public },
                SetMethod: null or { DeclaredAccessibility: Accessibility.Public, IsInitOnly: false },
            });
}
