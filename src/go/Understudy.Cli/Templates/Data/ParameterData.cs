using Understudy.Cli.Templates.Language;
using Understudy.Go.Syntax;
using Understudy.Go.Types;

namespace Understudy.Cli.Templates.Data;

/// <summary>A parameter, a result or a type parameter, as a template sees it.</summary>
/// <param name="Name">Its name, which is its own within the method.</param>
/// <param name="Type">Its type: a slice if it is variadic, and the constraint of a type parameter.</param>
/// <param name="TypeString">That type's text, with the file's qualifiers.</param>
/// <param name="IsVariadic">It takes the remaining arguments.</param>
internal sealed record ParameterData(string Name, GoType Type, string TypeString, bool IsVariadic)
{
    public string TypeWithEllipsis => IsVariadic ? $"...{TypeString[2..]}" : TypeString;

    public string Declaration => $"{Name} {TypeWithEllipsis}";

    public string Argument(bool spreads) => spreads && IsVariadic ? $"{Name}..." : Name;

    public ObjectValue ToValue(TypeText text, TypeResolver resolver) => new("Param")
    {
        ["Name"] = () => Name,
        ["Variadic"] = () => IsVariadic,
        ["MethodArg"] = () => Declaration,
        ["MethodArgNoName"] = () => TypeWithEllipsis,
        ["CallName"] = () => TemplateFunction.Of<bool>(Argument),
        ["TypeString"] = () => TypeString,
        ["TypeStringEllipsis"] = () => TypeWithEllipsis,

        // As in mockery, the first "..." goes wherever it stands.
        ["TypeStringVariadicUnderlying"] = () => string.Concat(TypeWithEllipsis.Split("...", 2)),
        ["Var"] = () => new ObjectValue("Var")
        {
            ["Name"] = () => Name,
            ["TypeString"] = () => TypeString,
            ["IsSlice"] = () => IsSlice(resolver),
            ["Nillable"] = () => resolver.AcceptsNil(Known),
            ["Type"] = () => GoTypes.Of(Type, text),
        },
    };

    /// <summary>The type, if what it is underneath can be told.</summary>
    private GoType Known => Type is NamedType { Absence: { } absence } ? throw absence : Type;

    private bool IsSlice(TypeResolver resolver) => Known is NamedType { Declaration: not null } named
        ? resolver.ShapeOf(named) is { IsPointer: false } and ({ Literal: SliceSyntax } or { Leaf: SliceType })
        : Type is SliceType;
}
