using Understudy.Cli.Files;
using Understudy.Cli.Running;
using Understudy.Cli.StandIns.Flags;
using Understudy.Go.Diagnostics;
using Understudy.Go.Extraction;
using Understudy.Go.Generation;
using Understudy.Go.Packages;
using Understudy.Go.Syntax;
using Understudy.Go.Types;

namespace Understudy.Cli.StandIns;

internal sealed class MoldableStandIn : StandIn
{
    public const string FileName = "moldable.yaml";

    private const string Starter = """
        output:
          dir: ./generated
          package: contract
          # {package} is the name of each source package.
          filename: "{package}.generated.go"
          naming:
            # The interface of Client is called Client + suffix.
            suffix: Contract

        # Each exported struct of these packages gets an interface.
        packages:
          - path: example.com/your/package

        """;

    public override string Name => "moldable";

    public override string Original => "nuvrel/moldable";

    protected override FlagSyntax Syntax => FlagSyntax.Gnu;

    protected override string Example => "init\n  understudy moldable -c moldable.yaml";

    protected override Job Translate(FlagSet flags, Invocation call)
    {
        var config = flags.Text("c config-file", $"The config file. Default: {FileName}.");
        var force = flags.Switch("f force", "With init: replace an existing config file.");
        var words = flags.Parse(call.Arguments);
        var path = Paths.Absolute(config.Value ?? FileName, call.WorkingDirectory);

        return words switch
        {
            [] => new Job(plan => AddRequests(plan, path, call)) { Config = path },
            ["init"] => Job.Creating(path, Starter, force.IsOn),
            _ => throw flags.Misuse($"unknown command {words[^1]}"),
        };
    }

    private static void AddRequests(Plan plan, string path, Invocation call)
    {
        if (!File.Exists(path))
        {
            throw new InputException(new Location(path), "no such file; `understudy moldable init` writes one");
        }

        var root = YamlReader.ReadFile(path).AsMapping(FileName).RequireKeysAmong("output", "packages");
        var output = Required(root, "output")
            .AsMapping("output")
            .RequireKeysAmong("dir", "package", "filename", "naming");
        var naming = Required(output, "output.naming").AsMapping("output.naming").RequireKeysAmong("suffix");

        var directory = Text(output, "output.dir", _ => true, "a folder");
        var package = Text(output, "output.package", Identifiers.IsValid, "a Go package name");
        var file = Text(
            output,
            "output.filename",
            name => name.Contains(OutputOptions.PackagePlaceholder),
            "a name that contains {package}");
        var suffix = Text(
            naming, "output.naming.suffix", text => Identifiers.IsValid($"T{text}"), "letters, digits and _");

        var options = new ExtractOptions
        {
            NamePattern = ExtractOptions.TypePlaceholder + suffix,
            IsSorted = true,
            MethodDocs = MethodDocs.None,
            WithTypeDoc = false,
        };

        var sources = new List<SourcePackage>();
        foreach (var entry in PackagePaths(root))
        {
            plan.Attempt(entry.Location, () =>
                sources.AddRange(plan.FindImport(entry.AsText("path")!, call.WorkingDirectory)));
        }

        // A package without structs is passed over, as one matched by a pattern is.
        var optional = sources.ConvertAll(source => source with { IsMatch = true });
        plan.Requests.Add(new ExtractRequest(optional, Output(call, Path.Join(directory, file), package), options)
        {
            Selects = entry => entry is { IsExported: true, Syntax.IsAlias: false, Kind: TypeKind.Struct },
        });
    }

    private static List<YamlNode> PackagePaths(YamlMapping root)
    {
        var packages = Required(root, "packages");
        var paths = packages
            .AsItems()
            .Select(item => Required(item.AsMapping("a package").RequireKeysAmong("path"), "packages.path"))
            .ToList();
        var seen = new HashSet<string?>();

        return paths.Count == 0 ? throw packages.Error("packages is empty; list at least one path")
            : paths.Find(path => !seen.Add(path.AsText("path"))) is { } twin
                ? throw twin.Error($"duplicate package {twin.AsText("path")}; remove one")
                : paths;
    }

    private static YamlNode Required(YamlMapping mapping, string key) =>
        mapping[key.Split('.')[^1]] is { } value and not YamlScalar { Text: "" }
            ? value
            : throw mapping.Error($"{key} is required; add it");

    private static string Text(YamlMapping mapping, string key, Func<string, bool> isValid, string expected)
    {
        var node = Required(mapping, key);
        var text = node.AsText(key)!;

        return isValid(text) ? text : throw node.Error($"{key} cannot be {text}; write {expected}");
    }
}
