using Microsoft.CodeAnalysis;

namespace Understudy.Generator.Model.Extraction;

/// <summary>A request that will be met, with its names.</summary>
internal sealed class Target(ExtractionRequest request, Placement placement)
{
    public ExtractionRequest Request => request;

    public Placement Placement => placement;

    public ExtractionOptions Options => request.Options;

    public INamedTypeSymbol Type => (INamedTypeSymbol)request.Type;

    public bool IsAdapted => Options.Kind == ExtractionKind.Adapted;

    /// <summary>How far the interface can be seen.</summary>
    public Reach Reach => placement.IsNested
        ? Reaches.Min(Reaches.Of(placement.Accessibility), Reaches.Of(Type.ContainingType))
        : Reaches.Of(placement.Accessibility);

    /// <summary>The adapter's own members give way to the type's.</summary>
    public AdapterNames AdapterNames => field ??= AdapterNames.Avoiding(Type.WithBaseTypes().Concat(Type.AllInterfaces)
        .SelectMany(static type => type.MemberNames.Concat(type.TypeParameters.Select(static p => p.Name)))
        .Append(placement.Adapter ?? ""));

    /// <summary>The full name of a generated type, for one use of the target such as <c>Box&lt;int&gt;</c>.</summary>
    public string Qualify(string name, INamedTypeSymbol use, TypePrinter types)
    {
        var arguments = placement.Arity == 0
            ? []
            : (placement.IsNested ? [use] : use.WithContainers()).SelectMany(static type => type.TypeArguments);
        var prefix = placement.IsNested ? types.PrintBare(use.ContainingType) + "."
            : placement.Container.Namespace is { } outer ? $"global::{outer}."
            : "global::";

        return prefix + name
            + (placement.Arity == 0 ? "" : $"<{string.Join(", ", arguments.Select(types.PrintStatic))}>");
    }

    /// <summary>Whether <paramref name="type"/> is the interface that this target generates.</summary>
    public bool Generates(INamedTypeSymbol type) =>
        type.Name == placement.Interface
        && type.Arity == placement.Arity
        && TypeContainer.Of(type.OriginalDefinition) == placement.Container;
}
