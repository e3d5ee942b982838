using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Understudy.Generator.Model.Extraction;

/// <summary>Says why a member cannot be in an interface, or cannot be forwarded.</summary>
internal sealed class MemberLimits(Target target, Compilation compilation)
{
    public const string InitOnly = "it can be set only while the object is created; set it before wrapping the object";

    private const string Direct = "use it on the object itself";

    /// <summary>Returns the reason and the remedy, or null if there is no obstacle.</summary>
    public string? WhyNot(ISymbol member) => member switch
    {
        IMethodSymbol { MethodKind: MethodKind.UserDefinedOperator or MethodKind.Conversion } =>
            $"it is an operator; {Direct}",
        IMethodSymbol { IsVararg: true } => "it takes __arglist; use another overload",
        IFieldSymbol { IsFixedSizeBuffer: true } => $"it is a fixed-size buffer; {Direct}",
        { HasUnsupportedMetadata: true }
            or IPropertySymbol { IsIndexer: false, Parameters.IsEmpty: false }
            or IMethodSymbol { MethodKind: MethodKind.Ordinary, CanBeReferencedByName: false }
            or IPropertySymbol { IsIndexer: false, CanBeReferencedByName: false } => "C# cannot declare it",
        IPropertySymbol property when target.IsAdapted && property.Getter() is null
            && property.Setter() is { IsInitOnly: true } => InitOnly,
        IMethodSymbol { MethodKind: MethodKind.Constructor } constructor when LeavesRequiredMembers(constructor) =>
            "it leaves required members unset; mark a constructor [SetsRequiredMembers]",
        _ when member.HasAttribute("System.Runtime.InteropServices", "UnmanagedCallersOnlyAttribute") =>
            "only native code may call it",
        _ when target.Options.Kind == ExtractionKind.Detached && !member.IsStatic && member.IsConditional() =>
            "a [Conditional] method cannot implement an interface; generate an adapter",
        _ when member.Parameters().Any(HandsReceiverToHandler) =>
            "its interpolated string handler needs the object itself; use the overload that takes a string",
        _ => WhyNotTheseTypes(member),
    };

    private string? WhyNotTheseTypes(ISymbol member)
    {
        var needed = Reaches.Min(target.Reach, member.DeclaredAccessibility == Accessibility.Public
            ? Reach.Everywhere
            : Reach.Assembly);

        foreach (var type in member.NamedTypes())
        {
            if (type.IsPointer() && compilation.Options is CSharpCompilationOptions { AllowUnsafe: false })
            {
                return "it uses pointers; set <AllowUnsafeBlocks>true</AllowUnsafeBlocks> in the project to have it";
            }

            if (type.TypeKind == TypeKind.Error && !member.Locations.Any(static location => location.IsInSource))
            {
                return $"the type '{type}' is not known; add a reference to {type.ContainingAssembly?.Name}";
            }

            if (!Reaches.Of(type).Covers(needed))
            {
                return $"'{type}' is less accessible than the interface; make the two agree";
            }
        }

        return null;
    }

    private static bool LeavesRequiredMembers(IMethodSymbol constructor) =>
        !constructor.HasAttribute("System.Diagnostics.CodeAnalysis", "SetsRequiredMembersAttribute")
        && constructor.ContainingType.WithBaseTypes().SelectMany(static type => type.GetMembers())
            .Any(static member => member is IPropertySymbol { IsRequired: true } or IFieldSymbol { IsRequired: true });

    // An empty name among the attribute's arguments stands for the receiver.
    private static bool HandsReceiverToHandler(IParameterSymbol parameter) => parameter.GetAttributes()
        .Where(static attribute =>
            attribute.AttributeClass.Is("System.Runtime.CompilerServices", "InterpolatedStringHandlerArgumentAttribute"))
        .SelectMany(static attribute => attribute.ConstructorArguments)
        .SelectMany(static argument =>
            argument is { Kind: TypedConstantKind.Array, IsNull: false } ? argument.Values : [argument])
        .Any(static argument => argument is { Kind: TypedConstantKind.Primitive, Value: "" });
}
