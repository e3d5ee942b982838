using Understudy.Go.Api;
using Understudy.Go.Diagnostics;
using Understudy.Go.Mocks;
using Understudy.Go.Packages;
using Understudy.Go.Syntax;
using Understudy.Go.Types;

namespace Understudy.Cli.Adopt.Search;

/// <summary>A type's declaration, which an inherited file may have been made from.</summary>
internal sealed class SourceType(SourcePackage package, ParsedFile file, TypeDeclarationSyntax syntax)
{
    public SourcePackage Package => package;

    public ParsedFile File => file;

    public TypeDeclarationSyntax Syntax => syntax;

    public string Name => syntax.Name;

    /// <summary>The inherited file names the declaring file, rather than the package, as its source.</summary>
    public bool IsWholeFile { get; init; }

    /// <summary>
    /// Where several files declare the name, each for its platform: its rank, with this build's first.
    /// </summary>
    public int? Variant { get; init; }

    /// <summary>
    /// It is another name for a type, or another platform's form of one, and so no rival of that type.
    /// </summary>
    public bool IsSecondary => syntax.IsAlias || Variant > 0;

    /// <summary>Its file is part of the build without further tags.</summary>
    public bool IsInBuild => package.Loader.Context.AcceptsName(Path.GetFileName(file.Path))
        && package.Loader.Codebase.File(file.Path).Parse(package.Loader.Context, ParseDepth.Imports) is not null;

    /// <summary>Null when its methods cannot all be read.</summary>
    public MethodsOutline? Outline => field ??= ReadOutline();

    public IEnumerable<Declared<MethodSyntax>> DeclaredMethods => Load()?.MethodsOf(Name) ?? [];

    /// <summary>Whether it has at least half of a mock's methods, or may have, as far as can be told.</summary>
    public bool Resembles(MethodsOutline mock)
    {
        var wanted = mock.Names.Split(' ');

        return Outline is not { } known || known.Names.Split(' ').Intersect(wanted).Count() * 2 >= wanted.Length;
    }

    private static MethodSyntax AsMethod(FuncSyntax signature) =>
        new(0, MockSubject.FuncMethod, receiver: null, comments: default) { Signature = signature };

    private Package? Load()
    {
        try
        {
            return (IsInBuild && !BuildContext.IsTest(file.Path) ? package : package with { Files = [file.Path] })
                .Load();
        }
        catch (InputException)
        {
            return null;
        }
    }

    private MethodsOutline? ReadOutline()
    {
        if (Load()?.FindType(Name) is not { } declaration)
        {
            return null;
        }

        try
        {
            var home = declaration.Package.Ref;
            var resolver = new TypeResolver(package.Loader, new ResolverOptions(home, null, IsLenient: true));
            var type = TypeResolver.Generic(declaration);

            var methods = resolver.ShapeOf(type) switch
            {
                { IsInterface: true } shape => InterfaceMethods.Of(shape, resolver).Methods,
                { Literal: FuncSyntax signature } shape => [new Method(AsMethod(signature), shape.Scope)],
                _ => MethodSet.Of(type, resolver),
            };

            return MethodsOutline.Of(methods, new ApiScope(declaration.File, home.Path, package.Loader));
        }
        catch (InputException)
        {
            return null;
        }
    }
}
