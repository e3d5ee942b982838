using Understudy.Cli.Running;
using Understudy.Cli.StandIns.Flags;
using Understudy.Go.Diagnostics;
using Understudy.Go.Extraction;
using Understudy.Go.Generation;
using Understudy.Go.Packages;
using Understudy.Go.Printing;
using Understudy.Go.Types;

namespace Understudy.Cli.StandIns;

internal sealed class SchnittstelleStandIn : StandIn
{
    public override string Name => "schnittstelle";

    public override string Original => "zekroTJA/schnittstelle";

    protected override FlagSyntax Syntax => FlagSyntax.Gnu;

    protected override string Example => "-s Store -i Storer -p contract -o contract/storer.go";

    protected override Job Translate(FlagSet flags, Invocation call)
    {
        var type = flags.Text("s struct", "The type to extract.");
        var root = flags.Text("r root", "The folder to search, with those below it. Default: .");
        var name = flags.Text("i interface", "The interface's name. Default: the type's.");
        var package = flags.Text("p package", "The package clause. Default: none.");
        var output = flags.Text("o out", "The output file. Default: standard output.");
        var imports = flags.Text("import", "An import, as PATH or 'ALIAS PATH'. Repeatable.");
        var injected = flags.Text("inject", "A line of code to put after the imports. Repeatable.");
        flags.Switch("f format", "Changes nothing: the output is always formatted.");
        flags.Text("pool", "Changes nothing: all cores are used.");
        flags.ParseFlagsOnly(call.Arguments);

        var typeName = flags.Require(type);
        var code = injected.Values.ConvertAll(line => line.Replace(@"\n", "\n").Replace(@"\t", "\t"));
        var header = new FileHeader
        {
            OmitsPackageClause = package.Value is null,
            Imports = imports.Values.ConvertAll(text => ReadImport(flags, text, code)),
            Code = code,
        };

        var options = new ExtractOptions
        {
            NamePattern = name.Value ?? typeName,
            WithPromoted = false,
            IsSorted = true,
            MethodDocs = MethodDocs.None,
            WithTypeDoc = false,
            Comment = "",
        };

        var path = output.Value is { } file && !file.EndsWith(".go", StringComparison.Ordinal)
            ? $"{file}.go"
            : output.Value;
        var destination = Output(call, path, package.Value, header) with
        {
            LeavesTypesUnqualified = package.Value is null && path is null,
        };

        return new Job(plan =>
        {
            var sources = plan.Find(
                [Path.Join(Paths.Absolute(root.Value ?? ".", call.WorkingDirectory), "...")], call.WorkingDirectory);

            plan.Requests.Add(new ExtractRequest(Owner(sources, typeName), destination, options)
            {
                Types = [typeName],
                IsLenient = true,
                AllowsEmpty = true,
            });
        });
    }

    /// <summary>An import is kept if a signature uses it, as any is, or if the injected code does.</summary>
    private static ImportHint ReadImport(FlagSet flags, string text, List<string> code)
    {
        var words = text.Split(' ', 2, StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
        var import = Import(flags, words.LastOrDefault("").Trim('"'), words.Length > 1 ? words[0] : null);
        var qualifier = $"{import.Alias ?? ImportResolver.LikelyName(import.Path)}.";

        return import with { IsForced = import.Alias == "_" || code.Exists(line => line.Contains(qualifier)) };
    }

    /// <summary>
    /// The original mixes the methods of namesakes in several packages. Here the topmost package counts.
    /// </summary>
    private static List<SourcePackage> Owner(List<SourcePackage> sources, string typeName)
    {
        var owners = sources
            .Where(source => source.Load()?.MethodsOf(typeName).Any(method => !method.Home.IsOutput) == true)
            .GroupBy(source => source.Directory.Count(Path.DirectorySeparatorChar))
            .MinBy(depth => depth.Key)?
            .ToList();

        return owners switch
        {
            null => sources,
            [var only] => [only with { IsMatch = false }],
            _ => throw new InputException(
                null,
                $"{typeName} has methods in {string.Join(" and ", owners.Select(owner => owner.Directory))}; "
                + "choose one with --root"),
        };
    }
}
