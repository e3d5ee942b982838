using Understudy.Go.Diagnostics;
using Understudy.Go.Packages;
using Understudy.Go.Syntax;

namespace Understudy.Go.Types;

/// <summary>Where a piece of syntax stands, and what the type parameters around it stand for.</summary>
internal sealed record Scope(Package Package, FileSyntax File, string?[] ParameterNames, GoType[] Arguments)
{
    public static Scope Of<T>(Declared<T> declared) => new(declared.Package, declared.File, [], []);

    /// <summary>The scope inside the declaration of a type, with the type's arguments put in.</summary>
    public static Scope Inside(NamedType type)
    {
        var declaration = type.Declaration!;
        var names = Array.ConvertAll(declaration.Syntax.TypeParameters, parameter => parameter.Name);

        return new Scope(declaration.Package, declaration.File, names, type.Arguments);
    }

    public GoType? FindParameter(string name) =>
        Array.IndexOf(ParameterNames, name) is var index and >= 0 ? Arguments[index] : null;

    public Location Locate(int offset) => File.Source.Locate(Math.Max(offset, 0));

    public InputException Error(int offset, string message) => new(Locate(offset), message);
}
