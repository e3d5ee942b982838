using Understudy.Cli.Files;
using Understudy.Cli.Running;
using Understudy.Cli.Templates;
using Understudy.Go.Diagnostics;
using Understudy.Go.Mocks;
using Understudy.Go.Mocks.Styles;
using Understudy.Go.Packages;
using Understudy.Go.Printing;
using Understudy.Go.Syntax;
using Understudy.Go.Types;

namespace Understudy.Cli.StandIns.Mockery.Dialects;

/// <summary>mockery v2, as of 2.53.8.</summary>
internal sealed class V2Dialect : IDialect
{
    private static readonly string[] Keys =
    [
        "_anchors", "all", "boilerplate-file", "case", "config", "cpuprofile", "dir", "disable-config-search",
        "disable-deprecation-warnings", "disable-func-mocks", "disable-version-string", "disabled-deprecation-warnings",
        "dry-run", "exclude", "exclude-regex", "exported", "fail-on-missing", "filename", "include-auto-generated",
        "include-regex", "inpackage", "inpackage-suffix", "issue-845-fix", "keeptree", "log-level", "mock-build-tags",
        "mockname", "name", "note", "outpkg", "output", "packageprefix", "packages", "print", "profile", "quiet",
        "recursive", "replace-type", "resolve-type-alias", "srcpkg", "structname", "tags", "testonly",
        "unroll-variadic", "version", "with-expecter",
    ];

    /// <summary>The one version that also runs without <c>packages</c>.</summary>
    public static V2Dialect Instance { get; } = new();

    public ConfigVocabulary Vocabulary { get; } = new("v2", Keys)
    {
        TagsKey = "tags",
        IncludeKey = "include-regex",
        ExcludeKey = "exclude-regex",
        Flags = Keys,
        OwnVariables =
        [
            ".MockName", ".PackageName", ".PackagePath", ".InterfaceNameCamel", ".InterfaceNameLower",
            ".InterfaceNameSnake",
        ],
        IdleKeys = ["structname"],
        OwnHeaders = ["by mockery. DO NOT EDIT"],
        PrefersEnvironment = true,
    };

    public bool Excludes(string importPath, string below, MockerySettings settings) =>
        settings.Texts("exclude").Exists(prefix => below.StartsWith(prefix, StringComparison.Ordinal));

    public Severity SeverityOf(Gap gap, MockerySettings settings) =>
        gap == Gap.Module || (gap == Gap.Interface && settings.IsOn("fail-on-missing"))
            ? Severity.Error
            : Severity.Warning;

    public bool PassesOver(ParsedFile file, MockerySettings settings, bool isListed) =>
        settings.Switch("include-auto-generated") == false
        && Array.Exists(file.Markers, line => line.EndsWith(" DO NOT EDIT.", StringComparison.Ordinal));

    public bool IsCandidate(DeclaredType entry, MockerySettings settings) =>
        !(entry.Syntax.Type is FuncSyntax && settings.At(Level.Top).IsOn("disable-func-mocks"))
        && CandidateTypes.KindOf(entry) is TypeKind.Interface or TypeKind.Func;

    public YamlNode? ReadDirectives(DeclaredType entry, Plan plan) => null;

    public MockPlace Place(DeclaredType entry, MockerySettings settings, MockeryConfig config)
    {
        var (name, package) = (entry.Name, entry.Declaration.Package);
        var functions = MockeryFunctions.V2(config.Call, seed: name);
        var naming = new MockeryNaming(entry, settings, functions)
        {
            ["ConfigDir"] = Path.GetDirectoryName(config.Path) ?? ".",
            ["InterfaceDirRelative"] = Paths.Below(config.Call.WorkingDirectory, package.Directory) switch
            {
                null => package.Ref.Path,
                "" => ".",
                var below => below,
            },
            ["InterfaceNameCamel"] = Casing.CamelVariable(name),
            ["InterfaceNameLowerCamel"] = Identifiers.LowerFirst(Casing.CamelVariable(name)),
            ["InterfaceNameSnake"] = Casing.SnakeVariable(name),
            ["InterfaceNameLower"] = name.ToLowerInvariant(),
            ["PackageName"] = package.Ref.Name,
            ["PackagePath"] = package.Ref.Path,
        };

        var keepsPackage = settings.IsOn("inpackage") && !settings.IsOn("issue-845-fix");

        return new MockPlace(
            naming.Define("MockName", "mockname", "Mock{{.InterfaceName}}"),
            naming.Expand("dir", "mocks/{{.PackagePath}}"),
            naming.Expand("filename", "mock_{{.InterfaceName}}.go"),
            keepsPackage ? package.Ref.Name : naming.Expand("outpkg", package.Ref.Name));
    }

    public MockCodeSettings ReadCode(MockeryMock mock)
    {
        var settings = mock.Settings;
        var style = new TestifyStyle
        {
            UnrollsVariadic = settings.Switch("unroll-variadic") ?? true,
            WithExpecter = settings.Switch("with-expecter") ?? mock.HasExpecterByDefault,
            RunsWithEmptySlice = true,
        };

        var code = new MockCodeSettings(style, [], [])
        {
            BoilerplateFile = settings["boilerplate-file"],
            BuildTags = settings["mock-build-tags"],
            Note = settings.Text("note"),
        };

        foreach (var item in settings[ReplaceType.Key]?.AsItems() ?? [])
        {
            AddReplacement(item, mock.Source, code);
        }

        return code;
    }

    /// <summary>Reads <c>pkg[.Type]=[alias:]pkg[.Type]</c>, whose left side may end in a type parameter.</summary>
    private static void AddReplacement(YamlNode item, SourcePackage source, MockCodeSettings code)
    {
        if (item.AsText(ReplaceType.Key)?.Split('=', 2, StringSplitOptions.TrimEntries) is not [var left, var right])
        {
            throw item.Error($"{ReplaceType.Key} takes pkg[.Type]=[alias:]pkg[.Type]; add the =");
        }

        var parameter = left.Split('[', 2) is [_, [.. var inside, ']']] ? inside : null;
        var (fromPath, fromName) = Split(left.Split('[')[0]);
        var (toPath, toName) = Split(right.Split(':', 2)[^1]);

        if (right.Split(':', 2) is [var alias, _])
        {
            code.Imports.Add(new ImportHint(toPath, ReplaceType.Name(alias, item).TrimStart('*')));
        }

        var to = ReplaceType.Package(toPath, source, item);
        code.Replacements.Add(
            new TypeReplacement(fromPath, fromName, to, toName is null ? null : ReplaceType.Name(toName, item))
            {
                TypeParameter = parameter?.TrimStart('-'),
                RemovesTypeParameter = parameter is ['-', ..],
            });
    }

    /// <summary>Parts "a.com/b.Type". In "gopkg.in/yaml.v3" the dot belongs to the path.</summary>
    private static (string Path, string? Type) Split(string text) =>
        text.LastIndexOf('.') is var dot && dot > text.LastIndexOf('/')
                                         && text[(dot + 1)..] is not ['v', >= '0' and <= '9', ..]
            ? (text[..dot], text[(dot + 1)..])
            : (text, null);
}
