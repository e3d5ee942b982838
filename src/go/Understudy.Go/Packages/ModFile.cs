using System.Text;
using Understudy.Go.Diagnostics;
using Understudy.Go.Syntax;

namespace Understudy.Go.Packages;

/// <summary>A module at a version, or, with no version on the right of a replace, a directory.</summary>
internal sealed record ModuleVersion(string Path, string? Version);

internal sealed record Replacement(ModuleVersion Old, ModuleVersion New);

/// <summary>A go.mod or go.work file. Directives that do not bear on finding packages are passed over.</summary>
internal sealed class ModFile
{
    private ModFile(string directory) => Directory = directory;

    /// <summary>The folder that the file's relative paths start from.</summary>
    public string Directory { get; }

    public string? ModulePath { get; private set; }

    public string? GoVersion { get; private set; }

    public string? Toolchain { get; private set; }

    public List<ModuleVersion> Requires { get; } = [];

    /// <summary>The required modules that carry an "// indirect" comment.</summary>
    public HashSet<string> Indirect { get; } = [];

    public List<Replacement> Replaces { get; } = [];

    public List<ModuleVersion> Excludes { get; } = [];

    public List<string> Uses { get; } = [];

    public List<string> Ignores { get; } = [];

    /// <summary>The packages that <c>go tool</c> can run.</summary>
    public List<string> Tools { get; } = [];

    public static ModFile Parse(string path, string directory, byte[] content)
    {
        SourceEncoding.Validate(new SourceFile(path, _ => content), content);

        var file = new ModFile(directory);
        var lines = Encoding.UTF8.GetString(content).TrimStart('\uFEFF').Split('\n');
        string? block = null;
        Location? blockStart = null;

        for (var index = 0; index < lines.Length; index++)
        {
            var location = new Location(path, index + 1, 1);

            switch (Split(lines[index], location))
            {
                case [] or [_, "(", ")"]:
                    break;
                case [")"] when block is not null:
                    block = null;
                    break;
                case [var verb, "("] when block is null:
                    (block, blockStart) = (verb, location);
                    break;
                case var words:
                    file.Add(block ?? words[0], block is null ? words[1..] : words, location);
                    if (words is [.., var module, _] && lines[index].Contains("// indirect"))
                    {
                        file.Indirect.Add(module);
                    }

                    break;
            }
        }

        return block is null ? file : throw new InputException(blockStart, $"this {block} block lacks its ')'");
    }

    public Dependence DependenceOn(string modulePath) =>
        Indirect.Contains(modulePath) ? Dependence.Indirect
        : ModulePath == modulePath
          || Requires.Exists(required => required.Path == modulePath)
          || Replaces.Exists(replacement => replacement.Old.Path == modulePath) ? Dependence.Direct
        : Dependence.None;

    private static List<string> Split(string line, Location location)
    {
        var words = new List<string>();
        var rest = line.AsSpan().TrimStart();

        while (!rest.IsEmpty && !rest.StartsWith("//"))
        {
            var length = WordLength(rest);
            var word = rest[..Math.Max(length, 0)].ToString();

            words.Add((rest[0] is not ('"' or '`') ? word : length > 0 ? Literals.UnquoteText(word) : null)
                      ?? throw new InputException(location, "malformed quoted string; check its quotes and escapes"));
            rest = rest[length..].TrimStart();
        }

        return words;
    }

    private static int WordLength(ReadOnlySpan<char> text)
    {
        if (text[0] is '"' or '`')
        {
            return Literals.QuotedLength(text);
        }

        var length = 1;
        while (text[0] is not ('(' or ')')
            && text[length..] is not ([] or [<= ' ' or '(' or ')', ..] or ['/', '/', ..]))
        {
            length++;
        }

        return length;
    }

    private static ModuleVersion? ReadModule(List<string> words) => words switch
    {
        [{ Length: > 0 } path] => new ModuleVersion(path, null),
        [{ Length: > 0 } path, var version] => new ModuleVersion(path, version),
        _ => null,
    };

    private void Add(string verb, List<string> arguments, Location location)
    {
        if (arguments.Exists(argument => argument.Contains('\0')))
        {
            throw new InputException(location, "a path cannot hold a NUL character; remove it");
        }

        switch (verb, arguments)
        {
            case ("module", [{ Length: > 0 } path]):
                ModulePath = path;
                break;
            case ("go", [var version]):
                GoVersion = version;
                break;
            case ("toolchain", [var name]):
                Toolchain = name;
                break;
            case ("require", [{ Length: > 0 } path, var version]):
                Requires.Add(new ModuleVersion(path, version));
                break;
            case ("exclude", [var path, var version]):
                Excludes.Add(new ModuleVersion(path, version));
                break;
            case ("replace", _) when arguments.IndexOf("=>") is var arrow and > 0
                                     && ReadModule(arguments[..arrow]) is { } old
                                     && ReadModule(arguments[(arrow + 1)..]) is { } replacement:
                Replaces.Add(new Replacement(old, replacement));
                break;
            case ("use", [{ Length: > 0 } path]):
                Uses.Add(path);
                break;
            case ("tool", [var path]):
                Tools.Add(path);
                break;
            case ("ignore", [var path]):
                Ignores.Add(path);
                break;
            case ("module" or "require" or "replace" or "use", _):
                throw new InputException(location, $"malformed {verb} directive; `go mod edit -fmt` shows the fault");
        }
    }
}
