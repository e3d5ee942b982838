using Understudy.Go.Extraction;
using Understudy.Go.Printing;
using Understudy.Go.Syntax;
using Understudy.Go.Types;

namespace Understudy.Go.Mocks.Styles;

/// <summary>Whose rules name the fields of a call record.</summary>
internal enum MoqDialect
{
    Moq,

    /// <summary>mockery's matryer template, which settles clashes differently.</summary>
    Mockery,
}

/// <summary>
/// Names the fields of call records. Tests spell these names out, so they must be the original's to the letter,
/// although they depend on accidents such as which packages the earlier methods of the file mention.
/// </summary>
internal abstract class MoqFieldNames
{
    private static readonly HashSet<string> Initialisms =
    [
        "ACL", "API", "ASCII", "CPU", "CSS", "DNS", "EOF", "GUID", "HTML", "HTTP", "HTTPS", "ID", "IP", "JSON", "LHS",
        "QPS", "RAM", "RHS", "RPC", "SLA", "SMTP", "SQL", "SSH", "TCP", "TLS", "TTL", "UDP", "UI", "UID", "UUID", "URI",
        "URL", "UTF8", "VM", "XML", "XMPP", "XSRF", "XSS",
    ];

    /// <summary>What a derived name gains when it is a word that the original's own code needs.</summary>
    protected abstract string Suffix { get; }

    /// <summary>An unnamed parameter of an alias type is named after the alias.</summary>
    protected abstract bool NamesAliases { get; }

    /// <summary>The state that the original would be in when it reached a mock.</summary>
    public static MoqFieldNames Before(Mock mock, MoqDialect dialect) => dialect == MoqDialect.Moq
        ? mock.FileState(() => new MoqOwnNames(mock.Destination.Package))
        : mock.FileState(() => new MatryerNames(mock.Destination));

    public static string Exported(string name) =>
        Initialisms.TryGetValue(name.ToUpperInvariant(), out var initialism)
            ? initialism
            : Identifiers.UpperFirst(name);

    /// <summary>The fields for each method. Call it for each mock of a file in turn.</summary>
    public List<string[]> Of(MockSubject subject) => subject.Methods.ConvertAll(method =>
        new NameScope().TakeAll([.. ParameterNames(method, subject).Select(Exported)]));

    protected static IEnumerable<NamedType> Mentioned(GoType type)
    {
        var parts = type.Flatten().ToList();
        var lengths = parts.OfType<ArrayType>().Select(array => array.Constant).ToList();

        return parts.OfType<NamedType>().Where(named => !lengths.Exists(length => ReferenceEquals(length, named)));
    }

    protected abstract IEnumerable<string> ParameterNames(SpelledMethod method, MockSubject subject);

    /// <summary>A parameter's own name, or else one made from the type that the source gives it.</summary>
    public string Suggest(Parameter parameter, bool isVariadic)
    {
        if (parameter.Name is { } written and not "_")
        {
            return written;
        }

        var name = Derive(isVariadic ? new SliceType(parameter.Type) : parameter.Type);
        var isReserved = Identifiers.IsKeyword(name)
            || Universe.BasicTypes.Contains(name)
            || name is "mock" or "callInfo";

        return isReserved ? name + Suffix : name;
    }

    protected string Suggest(SpelledMethod method, int index) => Suggest(
        method.Declared.Parameters[index],
        method.Declared.IsVariadic && index == method.Declared.Parameters.Length - 1);

    private static string Lowered(string name) =>
        Identifiers.LowerFirst(name) is var lowered && lowered != name ? lowered : $"{name}MoqParam";

    private string Derive(GoType type) => type switch
    {
        PredeclaredType { Name: "string" } => "s",
        PredeclaredType { Name: "bool" } => "b",
        PredeclaredType { Name: "int" or "int8" or "int16" or "int32" or "int64" or "rune" } => "n",
        PredeclaredType { Name: "float32" or "float64" } => "f",
        PredeclaredType { Name: "error" } => "err",
        PredeclaredType { Name: "any" } when NamesAliases => Lowered("any"),
        NamedType named when named.Package != Universe.Unsafe && (NamesAliases || !named.IsAlias) =>
            Lowered(named.Name),
        PointerType pointer => Derive(pointer.Element),
        SliceType slice => $"{DeriveElement(slice.Element)}s",
        ArrayType array => $"{DeriveElement(array.Element)}s",
        ChannelType channel => $"{DeriveElement(channel.Element)}Ch",
        MapType map => $"{DeriveElement(map.Key)}To{Identifiers.UpperFirst(DeriveElement(map.Value))}",
        FuncType => "fn",
        StructType => "val",
        InterfaceType => "ifaceVal",
        _ => "v",
    };

    private string DeriveElement(GoType type) =>
        type is PredeclaredType { Name: var name } && Universe.BasicTypes.Contains(name) ? name : Derive(type);
}
