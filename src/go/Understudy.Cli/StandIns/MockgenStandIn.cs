using System.Text;
using Understudy.Cli.Files;
using Understudy.Cli.Running;
using Understudy.Cli.StandIns.Flags;
using Understudy.Go.Diagnostics;
using Understudy.Go.Generation;
using Understudy.Go.Mocks.Styles;
using Understudy.Go.Packages;
using Understudy.Go.Printing;
using Understudy.Go.Syntax;
using Understudy.Go.Types;

namespace Understudy.Cli.StandIns;

internal sealed class MockgenStandIn : StandIn
{
    // The last release in which source mode ignores a list of interfaces.
    private const string LastWithoutFilter = "v0.6.0";

    public override string Name => "mockgen";

    public override string Original => "uber-go/mock and golang/mock";

    protected override FlagSyntax Syntax => FlagSyntax.Go;

    protected override string Example =>
        "-source=store.go -destination=mocks/store.go\n  understudy mockgen -typed database/sql/driver Conn,Driver";

    protected override Job Translate(FlagSet flags, Invocation call)
    {
        var given = new MockgenFlags(flags);
        var words = flags.Parse(call.Arguments);
        var file = given.Source.Value;

        var (source, list) = (file, words) switch
        {
            (null, [var path, var names]) => (path, names),
            (null, _) => throw flags.Misuse("give -source, or an import path and a list of interfaces"),
            _ => (Paths.Absolute(file, call.WorkingDirectory), words is [var names] ? names : ""),
        };

        var mockNames = Pairs(flags, given.MockNames).ToLookup(pair => pair.Key, pair => pair.Value);
        var excluded = file is null ? [] : given.Excluded.Items;
        var auxiliaries = given.AuxFiles.Items
            .ConvertAll(pair => Paths.Absolute(pair.Split('=', 2)[^1], call.WorkingDirectory));
        var tags = ReadTags(flags, given.BuildFlags.Value ?? "");

        // A line that runs one fork by its import path says which runtime it wants.
        var style = new GomockStyle
        {
            IsTyped = given.Typed.IsOn,
            Module = GomockStyle.Modules.FirstOrDefault(call.ToolPath.Contains),
        };

        var header = ReadHeader(
            flags, given, call, file is null ? $"{source} (interfaces: {list})" : file.Replace('\\', '/'));
        var output = Output(call, given.Destination.Value, null, header) with { ImportPath = given.SelfPackage.Value };

        return new Job(plan =>
        {
            foreach (var obsolete in given.Obsolete.Where(flag => flag.IsGiven))
            {
                plan.Report(
                    new Diagnostic(Severity.Warning, null, $"mockgen: -{obsolete.Names[0]} is obsolete; remove it"));
            }

            var sources = plan.FindImport(source, call.WorkingDirectory, tags)
                .ConvertAll(each => each with { AuxiliaryFiles = auxiliaries.FindAll(plan.Codebase.Tree.FileExists) });
            var wanted = file is null || (list != "" && FiltersSource(call, plan)) ? CommaList.Split(list) : [];
            var package = given.Package.Value ?? DefaultPackage(file is null ? sources : [], style, output);

            plan.Requests.Add(new MockRequest(sources, output with { Package = package }, style)
            {
                Targets =
                    [.. wanted.Except(excluded).Select(name => new MockTarget(name, mockNames[name].LastOrDefault()))],
                Selects = entry => wanted.Length == 0
                                   && !excluded.Contains(entry.Name)
                                   && entry.Syntax is { Type: InterfaceSyntax, IsParenthesised: false }
                                   && entry.Kind == TypeKind.Interface,
                MockNameOf = name => mockNames[name].LastOrDefault(),
                WithCheck = false,
                IsLenient = file is not null,
                AllowsEmpty = true,
            });
        });
    }

    /// <summary>Whether the mockgen that the line or go.mod pins takes a list of interfaces after -source.</summary>
    private static bool FiltersSource(Invocation call, Plan plan)
    {
        var version = call.ToolPath.Split('@') is [_, var named]
            ? named
            : plan.Codebase.LoaderIn(call.WorkingDirectory, null).Locator
                .RequiredVersion(GomockStyle.UberModule, call.WorkingDirectory);

        return !call.ToolPath.Contains(GomockStyle.ArchivedModule)
               && (version is "main" || (version is ['v', ..] && GoVersion.IsNewer(version, LastWithoutFilter)));
    }

    /// <summary>Given an import path, golang/mock goes by its last element and not by the package's name.</summary>
    private static string DefaultPackage(List<SourcePackage> imported, GomockStyle style, OutputOptions output)
    {
        if (imported is not [{ ImportPath: { } importPath } source]
            || (style.Module ?? RuntimeAt(output, source)) != GomockStyle.ArchivedModule)
        {
            return $"mock_{OutputOptions.PackagePlaceholder}";
        }

        var letters = importPath.Split('/')[^1].EnumerateRunes()
            .Select((rune, index) => Identifiers.IsPart(rune) && (index > 0 || !Rune.IsDigit(rune)) ? $"{rune}" : "_");

        return $"mock_{string.Concat(letters)}";
    }

    private static string RuntimeAt(OutputOptions output, SourcePackage source)
    {
        var path = output.Path is null ? null : Paths.Absolute(output.Path, output.WorkingDirectory);
        var directory = Path.GetDirectoryName(path) ?? output.WorkingDirectory;

        return GomockStyle.ModuleFor(
            source.Loader.Codebase.LoaderFor(directory, output.WorkingDirectory, source.Loader.Tags), directory, path);
    }

    private static FileHeader ReadHeader(FlagSet flags, MockgenFlags given, Invocation call, string source)
    {
        var command = string.Join(' ', call.Arguments.Select(Quote).Prepend("mockgen"));

        return new FileHeader
        {
            Notes =
            [
                .. given.SourceComment.IsOff ? [] : new[] { $"Source: {source}" },
                .. given.CommandComment.IsOff ? [] : new[] { $"Command: {command}" },
            ],
            Licence = given.Copyright.Value is { } path
                ? TextFile.ReadExactly(Paths.Absolute(path, call.WorkingDirectory))
                : null,
            IsLicenceFirst = true,
            Constraint = given.Constraint.Value is not { } expression ? null
                : BuildConstraint.Parse(expression) ?? throw flags.Misuse("-build_constraint is malformed"),
            PackageDoc = given.PackageComment.IsOff ? null : "holds generated mocks.",
            Imports = Pairs(flags, given.Imports)
                .FindAll(pair => pair.Key != ".")
                .ConvertAll(pair => Import(flags, pair.Value, pair.Key)),
            Code = given.GenerateDirective.IsOn ? [$"//go:generate {CommentText.Clean(command)}"] : [],
        };

        static string Quote(string word) => word == "" || word.Any(letter => letter is <= ' ' or '"')
            ? $"\"{word.Replace("\\", @"\\").Replace("\"", "\\\"").ReplaceLineEndings(@"\n")}\""
            : word;
    }

    /// <summary>Of the go command's flags, only those that choose files bear on a mock.</summary>
    private static string? ReadTags(FlagSet flags, string buildFlags)
    {
        var words = buildFlags.Replace("\"", "").Replace("'", "").Split(' ', StringSplitOptions.RemoveEmptyEntries);
        var tags = new List<string>();

        foreach (var (index, word) in words.Index().Where(each => each.Item.StartsWith('-')))
        {
            var parts = word.TrimStart('-').Split('=', 2);
            tags.AddRange(parts[0] switch
            {
                "tags" => [.. parts[1..], .. words.Skip(index + 1).TakeWhile(next => !next.StartsWith('-'))],
                "race" or "msan" or "asan" => [parts[0]],
                "modfile" or "overlay" or "C" => throw new UsageException(
                    $"mockgen: -{parts[0]} in -build_flags is not supported; "
                    + "set -modfile in GOFLAGS, or run from the module"),
                _ => (string[])[],
            });
        }

        return tags.Count == 0 ? null : string.Join(',', tags);
    }
}
