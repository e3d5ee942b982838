using Understudy.Go.Packages;
using Understudy.Go.Syntax;
using Understudy.Go.Types;

namespace Understudy.Go.Printing;

/// <summary>
/// Removes the imports that a file does not use, and adds those that it lacks: the source package, what that
/// imports, and the standard library.
/// </summary>
internal sealed class ImportFixer(Destination destination, Package source)
{
    public void Fix(ImportSection section, byte[] file)
    {
        var (selected, bare) = ReadNames(file, section.End);
        var present = new HashSet<string>();

        foreach (var import in section.Imports.Where(import => import is { Alias: not ("_" or "."), Path: not "C" }))
        {
            var name = import.Alias ?? NameOf(import.Path);
            present.Add(name);

            if (!selected.ContainsKey(name))
            {
                section.Remove(import);
            }
        }

        // A name that also stands without a dot is a variable's.
        foreach (var (name, members) in selected.Where(each => !present.Contains(each.Key) && !bare.Contains(each.Key)))
        {
            if (!destination.Names.Contains(name)
                && Candidates(name).FirstOrDefault(path => Offers(path, members)) is { } path)
            {
                section.Add(path);
            }
        }
    }

    /// <summary>What follows each <c>name.</c>, and the names that stand alone.</summary>
    private static (Dictionary<string, List<string>> Selected, HashSet<string> Bare) ReadNames(byte[] file, int start)
    {
        var (selected, bare) = (new Dictionary<string, List<string>>(), new HashSet<string>());
        var scanner = new Scanner(new SourceFile("", _ => file), file, start);
        List<string> words = [""];

        for (scanner.Next(); scanner.Kind != TokenKind.EndOfFile; scanner.Next())
        {
            words.Add(scanner.Kind switch
            {
                TokenKind.Identifier => scanner.Word,
                TokenKind.Period => ".",
                _ => "",
            });
        }

        words.AddRange("", "");
        var leading = words.Index().Where(each => each.Item is not ("" or ".") && words[each.Index - 1] != ".");

        foreach (var (index, word) in leading)
        {
            if (words[index + 1] != ".")
            {
                bare.Add(word);
            }
            else if (!selected.TryAdd(word, [words[index + 2]]))
            {
                selected[word].Add(words[index + 2]);
            }
        }

        return (selected, bare);
    }

    private string? FolderOf(string path) => destination.Locator.Find(path, source.Directory).Directory;

    private string NameOf(string path) =>
        (FolderOf(path) is { } folder ? destination.Loader.NameOf(folder) : null) ?? ImportResolver.LikelyName(path);

    private IEnumerable<string> Candidates(string name) => source.ImportPaths.Order(StringComparer.Ordinal)
        .Prepend(source.Ref.Path)
        .Concat(StandardPackages().Where(path => path.Split('/')[^1] == name))
        .Where(path => path != destination.Package.Path && NameOf(path) == name);

    /// <summary>The shallow ones first.</summary>
    private IEnumerable<string> StandardPackages()
    {
        var root = destination.Locator.Toolchain?.SourceDirectory;

        for (var pending = new Queue<string>(root is null ? [] : [""]); pending.TryDequeue(out var path);)
        {
            foreach (var name in destination.Loader.Codebase.Tree.List(Path.Join(root, path)).Directories
                         .Except(["cmd", "internal", "testdata", "vendor"]))
            {
                pending.Enqueue($"{path}{name}/");
                yield return path + name;
            }
        }
    }

    private bool Offers(string path, List<string> members) =>
        path == "unsafe"
        || (FolderOf(path) is { } folder
            && destination.Loader.Load(new PackageQuery(folder, path)) is { } package
            && !members.Except(package.Files.SelectMany(file => file.Syntax!.Names)).Any());
}
