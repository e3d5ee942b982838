using Understudy.Go.Diagnostics;
using Understudy.Go.Syntax;

namespace Understudy.Go.Packages;

/// <summary>What generated code needs to know to refer to a package.</summary>
/// <param name="Path">Its import path. For a package that has none, "." and then its folder.</param>
/// <param name="Name">The name in its package clause.</param>
internal sealed record PackageRef(string Path, string Name)
{
    public bool HasImportPath => !Path.StartsWith('.');

    public static PackageRef Of(string? importPath, string directory, string name) =>
        new(importPath ?? $".{directory}", name);

    /// <summary>The package of the tests that see this one from outside.</summary>
    public PackageRef ExternalTests() => new($"{Path}_test", $"{Name}_test");
}

/// <summary>A declaration, with the package and file in which its names are looked up.</summary>
internal sealed record Declared<TSyntax>(Package Package, ParsedFile Home, TSyntax Syntax)
{
    public FileSyntax File => Home.Syntax!;
}

/// <summary>
/// The parsed files of one package, indexed by name. Of two declarations of a name, the first counts.
/// </summary>
internal sealed class Package(PackageRef reference, string directory, List<ParsedFile> files, InputException? error)
{
    private readonly TypeFinder? _finder;
    private readonly Func<Package?>? _loadWhole;

    /// <summary>A package that is parsed whole only if more is asked of it than types by name.</summary>
    public Package(PackageRef reference, string directory, TypeFinder finder, Func<Package?> loadWhole)
        : this(reference, directory, [], error: null) => (_finder, _loadWhole) = (finder, loadWhole);

    public PackageRef Ref { get; } = reference;

    public string Directory { get; } = directory;

    public IReadOnlyList<ParsedFile> Files => _loadWhole?.Invoke()?.Files ?? files;

    /// <summary>The first fault in a file of the package. That file's declarations are missing.</summary>
    public InputException? Error => _loadWhole?.Invoke()?.Error ?? error;

    /// <summary>The first fault in a file that was passed over. It may be why a name is not found.</summary>
    public InputException? ForgivenError { get; init; }

    /// <summary>This package together with the files that the build leaves out, where those may be searched.</summary>
    public Lazy<Package>? Widened { get; init; }

    /// <summary>The types, in file order and then source order.</summary>
    public IEnumerable<Declared<TypeDeclarationSyntax>> Types => TypeIndex.Values;

    // Two threads may each build an index; both results are alike, and either is kept.
    private OrderedDictionary<string, Declared<TypeDeclarationSyntax>> TypeIndex =>
        field ??= Index(file => file.Types, type => type.Name);

    private OrderedDictionary<string, Declared<ValueSyntax>> ValueIndex =>
        field ??= Index(file => file.Values, value => value.Name);

    private ILookup<string, Declared<MethodSyntax>> MethodIndex =>
        field ??= All(file => file.Methods).ToLookup(method => ReceiverOf(method.Syntax));

    /// <summary>What its files import, tests aside.</summary>
    public HashSet<string> ImportPaths => field ??=
    [
        .. Files.Where(file => !BuildContext.IsTest(file.Path))
            .SelectMany(file => file.Syntax!.Imports)
            .Select(import => import.Path),
    ];

    public Declared<TypeDeclarationSyntax>? FindType(string name) =>
        _finder is null ? TypeIndex.GetValueOrDefault(name) : _finder.Find(this, name);

    public Declared<ValueSyntax>? FindValue(string name) => ValueIndex.GetValueOrDefault(name);

    public IEnumerable<Declared<MethodSyntax>> MethodsOf(string typeName) => MethodIndex[typeName];

    /// <summary>The receivers of methods whose type is declared in none of these files.</summary>
    public IEnumerable<Declared<MethodSyntax>> Orphans() =>
        MethodIndex.Where(methods => FindType(methods.Key) is null).Select(methods => methods.First());

    public bool Imports(string importPath) => _finder?.Imports(importPath) ?? ImportPaths.Contains(importPath);

    /// <summary>A method may name its receiver through an alias.</summary>
    private string ReceiverOf(MethodSyntax method)
    {
        var name = method.Receiver!.TypeName;

        for (var step = 0; step < Limits.Nesting && FindType(name)?.Syntax is { IsAlias: true } alias; step++)
        {
            if ((alias.Type is PointerSyntax pointer ? pointer.Element : alias.Type) is not NameSyntax target)
            {
                break;
            }

            name = target.Name;
        }

        return name;
    }

    private IEnumerable<Declared<T>> All<T>(Func<FileSyntax, List<T>> select) =>
        Files.SelectMany(file => select(file.Syntax!).Select(syntax => new Declared<T>(this, file, syntax)));

    private OrderedDictionary<string, Declared<T>> Index<T>(Func<FileSyntax, List<T>> select, Func<T, string> nameOf)
    {
        var index = new OrderedDictionary<string, Declared<T>>();

        // Earlier output goes last, so that a stale copy of a declaration never hides the real one.
        foreach (var declared in All(select).OrderBy(entry => entry.Home.IsOutput))
        {
            index.TryAdd(nameOf(declared.Syntax), declared);
        }

        index.Remove("_");
        return index;
    }
}
