using Understudy.Cli.Templates.Language;
using Understudy.Go.Diagnostics;
using Understudy.Go.Packages;
using Understudy.Go.Syntax;
using Understudy.Go.Types;

namespace Understudy.Cli.Templates.Data;

/// <summary>Prints types as go/types does: on one line, and not as the source wrote them.</summary>
/// <param name="typeParameters">Those of the interface.</param>
/// <param name="qualify">Gives each package its qualifier, or none, in the order in which they are printed.</param>
internal sealed class TypeText(Parameter[] typeParameters, Func<PackageRef, string> qualify)
{
    /// <summary>The same with whole import paths, as a type prints by itself.</summary>
    public TypeText WithPaths => new(typeParameters, package => package.Path);

    public string Of(GoType type) => type switch
    {
        PredeclaredType predeclared => predeclared.Name,
        TypeParameter parameter => typeParameters[parameter.Index].Name!,
        NamedType named => (qualify(named.Package) is { Length: > 0 } qualifier ? $"{qualifier}." : "")
            + named.Name
            + (named.Arguments.Length == 0 ? "" : $"[{DefaultFormat.Joined(named.Arguments.Select(Of), ", ")}]"),
        PointerType pointer => $"*{Of(pointer.Element)}",
        SliceType slice => $"[]{Of(slice.Element)}",
        ArrayType array => $"[{LengthOf(array)}]{Of(array.Element)}",
        MapType map => DefaultFormat.Joined(["map[", Of(map.Key), "]", Of(map.Value)], ""),
        ChannelType { Direction: ChannelDirection.Send } channel => $"chan<- {Of(channel.Element)}",
        ChannelType { Direction: ChannelDirection.Receive } channel => $"<-chan {Of(channel.Element)}",
        ChannelType { Element: ChannelType { Direction: ChannelDirection.Receive } inner } => $"chan ({Of(inner)})",
        ChannelType channel => $"chan {Of(channel.Element)}",
        FuncType func => $"func{Signature(func)}",
        StructType @struct => $"struct{{{DefaultFormat.Joined(@struct.Fields.Select(Field), "; ")}}}",
        InterfaceType @interface => $"interface{{{DefaultFormat.Joined(Sorted(@interface).Select(Element), "; ")}}}",
        UnionType union => DefaultFormat.Joined(union.Terms.Select(Of), " | "),
        ApproximationType term => $"~{Of(term.Element)}",
        _ => throw new ArgumentOutOfRangeException(nameof(type)),
    };

    private static long LengthOf(ArrayType array) => array.Length() ?? throw array.Constant?.Absence
        ?? new InputException(null, "the length of an array cannot be worked out; give the array type a name");

    private static IEnumerable<Member> Sorted(InterfaceType type) => type.Members
        .Where(member => !member.IsEmbedded)
        .OrderBy(method => !Identifiers.IsExported(method.Name))
        .ThenBy(method => method.Name, StringComparer.Ordinal)
        .Concat(type.Members.Where(member => member.IsEmbedded));

    private string Element(Member member) =>
        member.IsEmbedded ? Of(member.Type) : member.Name + Signature((FuncType)member.Type);

    private string Field(Member field) =>
        (field.IsEmbedded ? "" : $"{field.Name} ")
        + Of(field.Type)
        + (field.Tag is not null && ConstantParser.Read(field.Tag) is string { Length: > 0 } tag
            ? $" {GoString.Quote(tag)}"
            : "");

    private string Signature(FuncType func) => Tuple(func.Parameters, func.IsVariadic) + func.Results switch
    {
        [] => "",
        [{ Name: null } only] => $" {Of(only.Type)}",
        var results => $" {Tuple(results, isVariadic: false)}",
    };

    private string Tuple(Parameter[] parameters, bool isVariadic)
    {
        var texts = parameters.Select((parameter, index) =>
            (parameter.Name is null ? "" : $"{parameter.Name} ")
            + (isVariadic && index == parameters.Length - 1 ? "..." : "")
            + Of(parameter.Type));

        return $"({DefaultFormat.Joined(texts, ", ")})";
    }
}
