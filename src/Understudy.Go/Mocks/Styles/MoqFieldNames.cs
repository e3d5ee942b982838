using Understudy.Go.Packages;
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
internal sealed class MoqFieldNames(PackageRef own, MoqDialect dialect)
{
    private static readonly HashSet<string> Initialisms =
    [
        "ACL", "API", "ASCII", "CPU", "CSS", "DNS", "EOF", "GUID", "HTML", "HTTP", "HTTPS", "ID", "IP", "JSON", "LHS",
        "QPS", "RAM", "RHS", "RPC", "SLA", "SMTP", "SQL", "SSH", "TCP", "TLS", "TTL", "UDP", "UI", "UID", "UUID", "URI",
        "URL", "UTF8", "VM", "XML", "XMPP", "XSRF", "XSS",
    ];

    private readonly HashSet<string> _importPaths = [];
    private readonly HashSet<string> _qualifiers = [];

    private string Suffix => dialect == MoqDialect.Moq ? "MoqParam" : "Param";

    /// <summary>The state that the original would be in when it reached a mock.</summary>
    public static MoqFieldNames Before(Mock mock, MoqDialect dialect) =>
        mock.FileState(() => new MoqFieldNames(mock.Destination.Package, dialect));

    public static string Exported(string name) =>
        Initialisms.TryGetValue(name.ToUpperInvariant(), out var initialism)
            ? initialism
            : Identifiers.UpperFirst(name);

    /// <summary>Call it for each method in turn.</summary>
    public string[] Of(FuncType signature)
    {
        var names = dialect == MoqDialect.Moq ? AsMoq(signature) : AsMockery(signature);

        return new NameScope().TakeAll([.. names.Select(Exported)]);
    }

    private static GoType TypeOf(FuncType signature, int index) =>
        signature.IsVariadic && index == signature.Parameters.Length - 1
            ? new SliceType(signature.Parameters[index].Type)
            : signature.Parameters[index].Type;

    private List<string> AsMoq(FuncType signature)
    {
        var names = new List<string>();
        var numbered = new HashSet<string>();

        for (var index = 0; index < signature.Parameters.Length; index++)
        {
            Mention(signature.Parameters[index].Type, names);

            var name = Suggest(signature, index);
            name += _qualifiers.Contains(name) ? Suffix : "";

            if (names.IndexOf(name) is var twin and >= 0 && !names.Contains($"{name}1"))
            {
                names[twin] += "1";
                numbered.Add(name);
            }

            names.Add(names.Contains(name) || numbered.Contains(name) ? FirstFree(name, names) : name);
        }

        Array.ForEach(signature.Results, result => Mention(result.Type, names));
        return names;
    }

    private List<string> AsMockery(FuncType signature)
    {
        var names = new List<string>();
        Mention(signature, names);

        for (var index = 0; index < signature.Parameters.Length; index++)
        {
            var name = Suggest(signature, index);
            names.Add(names.Contains(name) || _qualifiers.Contains(name) ? FirstFree(name, names) : name);
        }

        return names;
    }

    private static string FirstFree(string name, List<string> taken) =>
        Enumerable.Range(1, taken.Count + 1).Select(number => $"{name}{number}").First(each => !taken.Contains(each));

    /// <summary>
    /// Registers the packages of a type, and moves the earlier names of this signature out of their way.
    /// </summary>
    private void Mention(GoType type, List<string> earlier)
    {
        foreach (var named in Mentioned(type).Where(named => named.Package != own))
        {
            var qualifier = (dialect == MoqDialect.Moq ? named.Import?.Alias : null) ?? named.Package.Name;

            // When two packages have one name, moq renames both, and the name is free again.
            if (_importPaths.Add(named.Package.Path) && !_qualifiers.Add(qualifier) && dialect == MoqDialect.Moq)
            {
                _qualifiers.Remove(qualifier);
            }

            if (_qualifiers.Contains(qualifier) && earlier.IndexOf(qualifier) is var clash and >= 0)
            {
                earlier[clash] += Suffix;
            }
        }
    }

    private static IEnumerable<NamedType> Mentioned(GoType type)
    {
        var parts = type.Flatten().ToList();
        var lengths = parts.OfType<ArrayType>().Select(array => array.Constant).ToList();

        return parts.OfType<NamedType>().Where(named => !lengths.Exists(length => ReferenceEquals(length, named)));
    }

    private string Suggest(FuncType signature, int index)
    {
        if (signature.Parameters[index].Name is { } written and not "_")
        {
            return written;
        }

        var name = Derive(TypeOf(signature, index));
        var isReserved = Identifiers.IsKeyword(name)
            || Universe.BasicTypes.Contains(name)
            || name is "mock" or "callInfo";

        return isReserved ? name + Suffix : name;
    }

    private static string Derive(GoType type) => type switch
    {
        PredeclaredType { Name: "string" } => "s",
        PredeclaredType { Name: "bool" } => "b",
        PredeclaredType { Name: "int" or "int8" or "int16" or "int32" or "int64" or "rune" } => "n",
        PredeclaredType { Name: "float32" or "float64" } => "f",
        PredeclaredType { Name: "error" } => "err",
        NamedType { IsAlias: false } named when named.Package != Universe.Unsafe =>
            Identifiers.LowerFirst(named.Name) is var lowered && lowered != named.Name ? lowered : $"{lowered}MoqParam",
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

    private static string DeriveElement(GoType type) =>
        type is PredeclaredType { Name: var name } && Universe.BasicTypes.Contains(name) ? name : Derive(type);
}
