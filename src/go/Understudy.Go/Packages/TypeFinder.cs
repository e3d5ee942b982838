using Understudy.Go.Diagnostics;
using Understudy.Go.Syntax;

namespace Understudy.Go.Packages;

/// <summary>
/// Finds the types of a dependency while reading few of its files and parsing fewer. A signature mostly needs one or
/// two names of a package, and which file declares them can be seen without parsing. Its code is taken to compile, so
/// that it does not matter which file is asked first.
/// </summary>
internal sealed class TypeFinder(PackageLoader loader, string directory, List<string> unread)
{
    private readonly Lock _gate = new();
    private readonly Dictionary<string, List<string>> _suspects = [];
    private readonly Dictionary<string, Declared<TypeDeclarationSyntax>> _found = [];
    private readonly HashSet<string> _parsed = [];

    private HashSet<string> ImportPaths => field ??=
    [
        .. loader.Heads(directory, name => !BuildContext.IsTest(name))
            .SelectMany(file => file.Syntax?.Imports ?? [])
            .Select(import => import.Path),
    ];

    public Declared<TypeDeclarationSyntax>? Find(Package package, string name)
    {
        lock (_gate)
        {
            for (var isFirst = true; ; isFirst = false)
            {
                foreach (var path in _suspects.Remove(name, out var paths) ? paths : [])
                {
                    Parse(package, path);
                }

                if (_found.TryGetValue(name, out var declared) || unread.Count == 0)
                {
                    return declared;
                }

                Read(package, TakeNext(isFirst ? name : null));
            }
        }
    }

    /// <summary>Whether the package imports another. Go's library imports nothing outside itself.</summary>
    public bool Imports(string importPath)
    {
        if (loader.Locator.Toolchain?.SourceDirectory is { } library
            && Paths.Below(library, directory) is not null
            && !loader.Codebase.Tree.DirectoryExists(Paths.Join(library, importPath)))
        {
            return false;
        }

        return ImportPaths.Contains(importPath);
    }

    /// <summary>Request is likely in request.go.</summary>
    private string TakeNext(string? wanted)
    {
        var likely = wanted is null ? -1 : unread.FindIndex(file =>
            wanted.AsSpan().StartsWith(file.AsSpan(..^".go".Length), StringComparison.OrdinalIgnoreCase));
        var file = unread[Math.Max(likely, 0)];

        unread.RemoveAt(Math.Max(likely, 0));
        return Path.Join(directory, file);
    }

    private void Read(Package package, string path)
    {
        List<string>? names;
        try
        {
            names = loader.Codebase.File(path).IsParsed
                ? null
                : TypeNameSearch.Guess(loader.Codebase.Tree.Borrow(path));
        }
        catch (InputException)
        {
            // The package as a whole reports it, if a name turns out to be missing.
            return;
        }

        if (names is null)
        {
            Parse(package, path);
            return;
        }

        foreach (var name in names)
        {
            if (!_suspects.TryAdd(name, [path]))
            {
                _suspects[name].Add(path);
            }
        }
    }

    private void Parse(Package package, string path)
    {
        if (_parsed.Add(path)
            && loader.Codebase.File(path).Parse(loader.Context, ParseDepth.Declarations) is { Syntax: { } syntax } file
            && syntax.PackageName == package.Ref.Name)
        {
            foreach (var type in syntax.Types)
            {
                _found.TryAdd(type.Name, new Declared<TypeDeclarationSyntax>(package, file, type));
            }
        }
    }
}
