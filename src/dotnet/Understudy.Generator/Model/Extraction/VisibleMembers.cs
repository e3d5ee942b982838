using Microsoft.CodeAnalysis;

namespace Understudy.Generator.Model.Extraction;

/// <summary>Lists the members that a caller sees on a type, inherited ones included.</summary>
internal sealed class VisibleMembers(Target target, Compilation compilation)
{
    // Every interface has these already.
    private static readonly string[] OfObject = ["ToString`0()", "GetHashCode`0()", "Equals`0(object)", "GetType`0()"];

    /// <summary>Static and instance members alike, the type's own first, without those that are hidden.</summary>
    public IEnumerable<ISymbol> All()
    {
        var signatures = new HashSet<string>(OfObject);
        var names = new HashSet<string>();
        var valueNames = new HashSet<string>();

        foreach (var type in target.Type.WithBaseTypes().TakeWhile(static type => !IsPlumbing(type)))
        {
            var members = type.GetMembers().Where(member => IsOrdinary(member) && CanSee(member)).ToList();
            foreach (var member in members)
            {
                var isHidden = (IsOverloadable(member) ? valueNames : names).Contains(member.Name);
                if (!isHidden && signatures.Add(member.SignatureKey()))
                {
                    yield return member;
                }
            }

            names.UnionWith(members.Select(static member => member.Name));
            valueNames.UnionWith(members.Where(static member => !IsOverloadable(member)).Select(static m => m.Name));
        }
    }

    public IEnumerable<ISymbol> Constructors() => target.Type.InstanceConstructors.Where(CanSee)
        .GroupBy(static constructor => constructor.SignatureKey()).Select(static same => same.First());

    public bool CanSee(ISymbol member) => member.DeclaredAccessibility == Accessibility.Public
        || (target.Options.IncludeInternal
            && member.DeclaredAccessibility is Accessibility.Internal or Accessibility.ProtectedOrInternal
            && member.ContainingAssembly.GivesAccessTo(compilation.Assembly));

    private static bool IsPlumbing(INamedTypeSymbol type) =>
        type.SpecialType is SpecialType.System_Object or SpecialType.System_ValueType
        || type.TypeKind == TypeKind.Error
        || type.Is("System", "MarshalByRefObject");

    private static bool IsOverloadable(ISymbol member) => member is IMethodSymbol or IPropertySymbol { IsIndexer: true };

    private static bool IsOrdinary(ISymbol member) => member switch
    {
        IMethodSymbol method =>
            method.MethodKind is MethodKind.Ordinary or MethodKind.UserDefinedOperator or MethodKind.Conversion
            && !IsRecordPlumbing(method),
        IPropertySymbol or IEventSymbol => true,
        IFieldSymbol => member.CanBeReferencedByName,
        _ => false,
    };

    private static bool IsRecordPlumbing(IMethodSymbol method) =>
        method.Name == "<Clone>$"
        || (!method.ContainingType.IsStatic
            && (method.IsImplicitlyDeclared
                || method.HasAttribute("System.Runtime.CompilerServices", "CompilerGeneratedAttribute")));
}
