using System.Diagnostics.CodeAnalysis;

namespace Understudy.Go.Syntax;

/// <summary>An import. The alias is null, a name, "." or "_".</summary>
internal sealed record ImportSyntax(int Offset, string? Alias, string Path);

internal sealed record TypeDeclarationSyntax(
    int Offset,
    string Name,
    ParameterSyntax[] TypeParameters,
    bool IsAlias,
    TypeSyntax Type,
    Comments Comments)
{
    /// <summary>The <c>type (...)</c> that it stands in, if any.</summary>
    public TypeGroup? Group { get; init; }

    /// <summary>Its right side is in parentheses, which some tools do not see through.</summary>
    public bool IsParenthesised { get; init; }
}

internal sealed record TypeGroup(Comments Comments);

/// <summary>A method of a type or of an interface; the latter has no receiver.</summary>
internal sealed class MethodSyntax(int offset, string name, ReceiverSyntax? receiver, Comments comments)
{
    public int Offset { get; } = offset;

    public string Name { get; } = name;

    public ReceiverSyntax? Receiver { get; } = receiver;

    public Comments Comments { get; } = comments;

    public bool HasTypeParameters { get; init; }

    /// <summary>Where the signature is, when it was only checked at first and is built if someone asks.</summary>
    public Place DeferredSignature { private get; init; }

    [AllowNull]
    public FuncSyntax Signature
    {
        get => field ??= Parser.ParseSignature(DeferredSignature);
        init;
    }
}

/// <summary>A function without a receiver. Its signature is built only if someone asks.</summary>
internal readonly record struct FunctionSyntax(string Name, ParameterSyntax[] TypeParameters, Place SignaturePlace)
{
    public int Offset { get; init; }

    public Comments Comments { get; init; }

    public MethodSyntax AsMethod() => new(Offset, Name, receiver: null, Comments)
    {
        HasTypeParameters = TypeParameters.Length > 0,
        DeferredSignature = SignaturePlace,
    };
}

internal sealed record ReceiverSyntax(string TypeName, bool IsPointer, string[] TypeParameters);

/// <summary>A constant or a variable. Its value is parsed only if an array length turns out to need it.</summary>
/// <param name="Name">The name declared.</param>
/// <param name="Type">The type, when one is written.</param>
/// <param name="ValuesOffset">Where the list of values begins, or -1.</param>
/// <param name="Index">Which of those values is this one's.</param>
/// <param name="Iota">The value of iota, or -1 for a variable.</param>
internal sealed record ValueSyntax(string Name, TypeSyntax? Type, int ValuesOffset, int Index, int Iota)
{
    public bool IsConstant => Iota >= 0;
}

/// <summary>The declarations of one file.</summary>
internal sealed class FileSyntax(SourceFile source, string packageName, int packageOffset)
{
    public SourceFile Source { get; } = source;

    public string PackageName { get; } = packageName;

    public int PackageOffset { get; } = packageOffset;

    /// <summary>The bytes from the end of the package clause to the end of the last import.</summary>
    public Range ImportSection { get; set; }

    public List<ImportSyntax> Imports { get; } = [];

    public List<TypeDeclarationSyntax> Types { get; } = [];

    public List<MethodSyntax> Methods { get; } = [];

    public List<ValueSyntax> Values { get; } = [];

    public List<FunctionSyntax> Functions { get; } = [];

    /// <summary>Every name that the file declares in its package's scope.</summary>
    public IEnumerable<string> Names =>
        Types.Select(type => type.Name)
            .Concat(Values.Select(value => value.Name))
            .Concat(Functions.Select(function => function.Name));
}
