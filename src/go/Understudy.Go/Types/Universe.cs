using Understudy.Go.Packages;
using Understudy.Go.Syntax;

namespace Understudy.Go.Types;

/// <summary>What Go predeclares.</summary>
internal static class Universe
{
    public static readonly string[] BasicTypes =
    [
        "bool", "byte", "complex64", "complex128", "float32", "float64", "int", "int8", "int16", "int32", "int64",
        "rune", "string", "uint", "uint8", "uint16", "uint32", "uint64", "uintptr",
    ];

    public static readonly HashSet<string> Types = [.. BasicTypes, "any", "comparable", "error"];

    public static readonly PackageRef Unsafe = new("unsafe", "unsafe");

    public static readonly PackageRef C = new("C", "C");

    public static readonly InterfaceSyntax AnyInterface = new([], []);

    /// <summary>The offset of a piece of syntax that no file holds.</summary>
    public const int Nowhere = -1;

    public static readonly InterfaceSyntax ErrorInterface = new(
        [
            new MethodSyntax(Nowhere, "Error", receiver: null, comments: default)
            {
                Signature = new FuncSyntax([], [new(null, new NameSyntax(Nowhere, null, "string", []))], false),
            },
        ],
        []);
}
