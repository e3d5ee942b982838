using Understudy.Go.Diagnostics;
using Understudy.Go.Packages;
using Understudy.Go.Syntax;
using Understudy.Go.Types;

namespace Understudy.Go.Api;

/// <summary>A type as a file writes it, with what its names mean there.</summary>
internal readonly record struct WrittenType(TypeSyntax Syntax, ApiScope Scope);

/// <summary>What a name denotes. The package is an import path, and empty for a predeclared type.</summary>
internal readonly record struct TypeName(string Package, string Name);

/// <summary>
/// Says what the names in one file denote. Unlike the resolver it needs no declaration, so it reads a stale file
/// whose types are gone, and opens a package only to look behind an alias.
/// </summary>
internal sealed record ApiScope(FileSyntax File, string PackagePath, PackageLoader Loader)
{
    private readonly Dictionary<string, string> _imports = [];

    public string Directory { get; } = Path.GetDirectoryName(File.Source.Path)!;

    /// <summary>The type parameters in scope.</summary>
    public string?[] Parameters { get; init; } = [];

    /// <summary>What they stand for, inside an alias. Otherwise they are compared by position.</summary>
    public WrittenType[]? Arguments { get; init; }

    public ApiScope With(ParameterSyntax[] typeParameters) =>
        With(Array.ConvertAll(typeParameters, parameter => parameter.Name));

    public ApiScope With(string?[] names) => names.Length == 0 ? this : this with { Parameters = names };

    public int ParameterIndex(NameSyntax name) => name.Qualifier is null ? Array.IndexOf(Parameters, name.Name) : -1;

    public TypeName Identify(NameSyntax name) => Identify(name.Qualifier, name.Name);

    public TypeName Identify(string? qualifier, string name)
    {
        if (qualifier is not null)
        {
            return new TypeName(ImportOf(qualifier), name);
        }

        if (Universe.Types.Contains(name))
        {
            return new TypeName("", name switch { "byte" => "uint8", "rune" => "int32", _ => name });
        }

        foreach (var import in File.Imports)
        {
            if (import.Alias == "." && Identifiers.IsExported(name) && Load(import.Path)?.FindType(name) is not null)
            {
                return new TypeName(import.Path, name);
            }
        }

        return new TypeName(PackagePath, name);
    }

    /// <summary>The declaration that a name refers to, if it is on this machine.</summary>
    public WrittenDeclaration? FindDeclaration(NameSyntax name)
    {
        var (package, bare) = Identify(name);
        if (package == PackagePath && File.Types.Find(type => type.Name == bare) is { } here)
        {
            return new WrittenDeclaration(here, this);
        }

        return package != "" && Load(package)?.FindType(bare) is { } found
            ? new WrittenDeclaration(found.Syntax, new ApiScope(found.File, package, Loader))
            : null;
    }

    /// <summary>Whether a name's package could be read, and does not declare it.</summary>
    public bool IsGone(NameSyntax name) =>
        Identify(name).Package is not "" and var package && Load(package) is not null && FindDeclaration(name) is null;

    /// <summary>The value of an array's length. Null when it cannot be worked out.</summary>
    public long? Evaluate(Expression length)
    {
        var reference = new PackageRef(PackagePath, File.PackageName);
        var package = Load(PackagePath) ?? new Package(reference, Directory, [], error: null);
        var array = new ArraySyntax(0, length, new NameSyntax(Universe.Nowhere, null, "byte", []));

        try
        {
            var resolver = new TypeResolver(Loader, new ResolverOptions(reference, null, IsLenient: true));
            return ((ArrayType)resolver.Resolve(array, new Scope(package, File, [], []))).Length();
        }
        catch (InputException)
        {
            return null;
        }
    }

    private Package? Load(string importPath)
    {
        if (importPath != PackagePath)
        {
            return Loader.Locator.Find(importPath, Directory).Directory is { } directory
                ? Loader.Load(new PackageQuery(directory, importPath))
                : null;
        }

        var tests = !BuildContext.IsTest(File.Source.Path) ? TestFiles.None
            : File.PackageName.EndsWith("_test", StringComparison.Ordinal) ? TestFiles.External
            : TestFiles.Internal;
        return Loader.Load(new PackageQuery(Directory, Loader.Locator.ImportPathOf(Directory), tests));
    }

    private string ImportOf(string qualifier)
    {
        lock (_imports)
        {
            if (!_imports.TryGetValue(qualifier, out var path))
            {
                _imports[qualifier] = path = SearchImports(qualifier);
            }

            return path;
        }
    }

    private string SearchImports(string qualifier)
    {
        if (File.Imports.Find(import => import.Alias == qualifier) is { } aliased)
        {
            return aliased.Path;
        }

        var plain = File.Imports.FindAll(import => import.Alias is null).ConvertAll(import => import.Path);
        var likely = plain.FindAll(path =>
            path.EndsWith($"/{qualifier}", StringComparison.Ordinal) || ImportResolver.LikelyName(path) == qualifier);

        // Only an absent package is taken by the look of its path.
        return likely.Concat(plain).FirstOrDefault(path => NameOf(path) == qualifier)
               ?? likely.Find(path => NameOf(path) is null)
               ?? (plain.FindAll(path => NameOf(path) is null && path.Split('/')[0].Contains('.'))
                   .FindAll(path => !MockLibraries.Contains(path)) is [var only] ? only : $"?{qualifier}");
    }

    private string? NameOf(string importPath) =>
        Loader.Locator.Find(importPath, Directory).Directory is { } directory ? Loader.NameOf(directory) : null;
}

/// <summary>A type's declaration, with the scope that it stands in.</summary>
internal sealed record WrittenDeclaration(TypeDeclarationSyntax Syntax, ApiScope Scope)
{
    /// <summary>Its right side, with the arguments that <paramref name="use"/> gives it.</summary>
    public WrittenType Apply(NameSyntax use, ApiScope useScope) => new(Syntax.Type, Scope with
    {
        Parameters = Array.ConvertAll(Syntax.TypeParameters, parameter => parameter.Name),
        Arguments = Array.ConvertAll(use.Arguments, argument => new WrittenType(argument, useScope)),
    });
}
