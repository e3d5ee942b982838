using Understudy.Go.Syntax;
using Understudy.Go.Types;

namespace Understudy.Go.Printing;

/// <summary>
/// Prints spelled types as gofmt would. A type of several lines is indented as if it began in column one.
/// </summary>
internal sealed class TypePrinter(ImportTable imports, IReadOnlyList<string> typeParameterNames, bool hasAny)
{
    // gofmt keeps a lone member on the line of its braces up to 30 characters, counted in a way that adds at most 5.
    private const int OneLineMember = 25;

    public string Any => hasAny ? "any" : "interface{}";

    /// <summary>The declaration's own type parameters as arguments, <c>[K, V]</c>; empty when it has none.</summary>
    public string TypeArguments => Bracketed(typeParameterNames);

    /// <summary>Writes a struct type from the cells of its fields.</summary>
    public static string Struct(IReadOnlyList<string[]> fields) =>
        fields.Count == 0 ? "struct{}" : Braced("struct", FieldLayout.Align(fields));

    public static string Braced(string keyword, IEnumerable<string> lines) =>
        $"{keyword} {{\n{string.Concat(lines.Select(line => $"\t{line.Replace("\n", "\n\t")}\n"))}}}";

    /// <summary>What follows a parameter list: nothing, <c> T</c> or <c> (T, U)</c>.</summary>
    public static string ResultList(IReadOnlyList<string> types) => types switch
    {
        [] => "",
        [var only] => $" {only}",
        _ => $" ({string.Join(", ", types)})",
    };

    public string Print(GoType type) => type switch
    {
        PredeclaredType { Name: "any" } => Any,
        PredeclaredType predeclared => predeclared.Name,
        TypeParameter parameter => typeParameterNames[parameter.Index],
        NamedType { Arguments: [] } named => imports.Qualify(named.Package, named.Name),
        NamedType named => imports.Qualify(named.Package, named.Name) + Bracketed([.. named.Arguments.Select(Print)]),
        PointerType pointer => $"*{Print(pointer.Element)}",
        SliceType slice => $"[]{Print(slice.Element)}",
        ArrayType { Constant: { } constant } array => $"[{Print(constant)}]{Print(array.Element)}",
        ArrayType array => $"[{array.Length()}]{Print(array.Element)}",
        MapType map => $"map[{Print(map.Key)}]{Print(map.Value)}",
        ChannelType channel => PrintChannel(channel),
        FuncType func => $"func{Signature(func)}",
        StructType @struct => PrintStruct(@struct),
        InterfaceType @interface => Interface(Array.ConvertAll(@interface.Members, PrintMember)),
        UnionType union => string.Join(" | ", union.Terms.Select(Print)),
        ApproximationType term => $"~{Print(term.Element)}",
        _ => throw new ArgumentOutOfRangeException(nameof(type)),
    };

    /// <summary>Parameters and results, with the names and grouping of the source.</summary>
    public string Signature(FuncType func)
    {
        var results = func.Results is [{ Name: not null }, ..]
            ? $" ({Parameters(func.Results, isVariadic: false)})"
            : ResultList([.. func.Results.Select(result => Print(result.Type))]);

        return $"({Parameters(func.Parameters, func.IsVariadic)}){results}";
    }

    /// <summary>Declares type parameters, <c>[K comparable, V any]</c>; empty when there are none.</summary>
    public string TypeParameters(Parameter[] parameters)
    {
        Parameter[] named = [.. parameters.Zip(typeParameterNames, (each, name) => each with { Name = name })];

        return named switch
        {
            [] => "",

            // Bare, [P *T] would be read as an array length.
            [{ Type: PointerType or UnionType { Terms: [PointerType, ..] } } only] =>
                $"[{only.Name} {Interface([Print(only.Type)])}]",
            _ => $"[{Parameters(named, isVariadic: false)}]",
        };
    }

    private static string Bracketed(IReadOnlyList<string> items) =>
        items.Count == 0 ? "" : $"[{string.Join(", ", items)}]";

    private static string Interface(string[] members) => members switch
    {
        [] => "interface{}",
        [var only] when FitsOneLine(only) => $"interface{{ {only} }}",
        _ => Braced("interface", members),
    };

    private static bool FitsOneLine(string member) =>
        System.Text.Encoding.UTF8.GetByteCount(member) <= OneLineMember && !member.Contains('\n');

    // A raw tag may span lines, and indenting it would change the type.
    private static string OneLineTag(string tag) => tag[0] == '`' && tag.AsSpan().ContainsAny("\r\n\t\f\v")
        ? $"\"{string.Concat(tag[1..^1].Replace("\r", "").Select(Escape))}\""
        : tag;

    private static string Escape(char letter) =>
        letter is '"' or '\\' ? $"\\{letter}" : letter < ' ' ? $"\\x{(int)letter:x2}" : $"{letter}";

    private string Parameters(Parameter[] parameters, bool isVariadic) =>
        string.Join(", ", parameters.Select((parameter, index) =>
        {
            var dots = isVariadic && index == parameters.Length - 1 ? "..." : "";

            return parameter.SharesNextType ? parameter.Name
                : parameter.Name is null ? dots + Print(parameter.Type)
                : $"{parameter.Name} {dots}{Print(parameter.Type)}";
        }));

    private string PrintChannel(ChannelType channel) => channel switch
    {
        { Direction: ChannelDirection.Send } => $"chan<- {Print(channel.Element)}",
        { Direction: ChannelDirection.Receive } => $"<-chan {Print(channel.Element)}",
        { Element: ChannelType { Direction: ChannelDirection.Receive } } => $"chan ({Print(channel.Element)})",
        _ => $"chan {Print(channel.Element)}",
    };

    private string PrintStruct(StructType type)
    {
        var fields = Array.ConvertAll(type.Fields, field => (string[])
        [
            .. field.IsEmbedded ? [] : new[] { field.Name },
            field is { IsEmbedded: true, Type: PredeclaredType predeclared } ? predeclared.Name : Print(field.Type),
            .. field.Tag is null ? [] : new[] { OneLineTag(field.Tag) },
        ]);

        return type.Fields is [{ Tag: null }] && string.Join(' ', fields[0]) is var only && FitsOneLine(only)
            ? $"struct{{ {only} }}"
            : Struct(fields);
    }

    private string PrintMember(Member member) =>
        member.IsEmbedded ? Print(member.Type) : member.Name + Signature((FuncType)member.Type);
}
