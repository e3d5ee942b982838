using Understudy.Go.Extraction;
using Understudy.Go.Generation;
using Understudy.Go.Packages;

namespace Understudy.Cli.Verbs;

internal sealed class ExtractVerb : Verb
{
    private static readonly Setting NamePattern = new("name", "The interface's name. Default: I{type}.", "PATTERN");
    private static readonly Setting Private = new("private", "Take unexported methods too.");
    private static readonly Setting NoDocs = new("no-docs", "Leave out doc comments.");
    private static readonly Setting NoPromoted = new("no-promoted", "Leave out the methods of embedded fields.");

    private static readonly Setting Exclude = new(
        "exclude", "Methods to leave out, as Method or Type.Method.", "METHOD,...")
    {
        IsList = true,
    };

    private static readonly Setting SplitReceivers = new(
        "split-receivers",
        "For a type with both kinds of receiver, put the value methods in a second interface, NAMEValue.");

    private static readonly Setting Functions = new(
        "functions",
        "Write the interface of the package's functions, and a struct that forwards to them. -t then names functions.");

    private static readonly Setting Adapter = new(
        "adapter", "With --functions, the struct's name. Default: {type}Adapter.", "PATTERN");

    public override string Name => "extract";

    public override string Summary => "Write the interface of a concrete Go type.";

    public override string[] Examples =>
    [
        "understudy extract ./store -t Store",
        "understudy extract net/http -t Client --name '{type}API' -o internal/contract/http.gen.go",
        "understudy extract os --functions -t ReadFile,WriteFile -o internal/contract/os.gen.go",
        "understudy extract ./... -o '{dir}/interfaces.gen.go'",
    ];

    protected override Setting Types { get; } = new(
        "types", "The types to extract. Default: every exported type that has methods.", "TYPE,...")
    {
        Aliases = ["-t", "--type"],
        IsList = true,
    };

    protected override IEnumerable<Setting> OwnSettings =>
        [NamePattern, Private, Exclude, NoDocs, NoPromoted, SplitReceivers, Functions, Adapter];

    protected override Func<List<SourcePackage>, Request> Prepare(Settings settings, OutputOptions output)
    {
        var hasDocs = !settings.IsOn(NoDocs);
        var options = new ExtractOptions
        {
            WithPrivate = settings.IsOn(Private),
            Excluded = settings.List(Exclude),
            WithPromoted = !settings.IsOn(NoPromoted),
            SplitsReceivers = settings.IsOn(SplitReceivers),
            MethodDocs = hasDocs ? MethodDocs.Attached : MethodDocs.None,
            WithTypeDoc = hasDocs,
            Comment = hasDocs ? null : "",
        };

        if (settings.Text(NamePattern) is { } pattern)
        {
            options = options with { NamePattern = pattern };
            RequireName(settings, NamePattern, options.NameFor("T"), pattern);
        }

        if (settings.IsOn(Functions))
        {
            options = options with { Functions = ReadFunctions(settings, output) };
            return sources => new ExtractRequest(sources, output, options);
        }

        return settings.Text(Adapter) is null
            ? sources => new ExtractRequest(sources, output, options) { Types = settings.List(Types) }
            : throw settings.Invalid(Adapter.Name, $"belongs to {Functions.Name}; set that or drop it");
    }

    private FunctionOptions ReadFunctions(Settings settings, OutputOptions output)
    {
        if (Array.Find([Private, NoPromoted, SplitReceivers], settings.IsOn) is { } foreign)
        {
            throw settings.Invalid(foreign.Name, $"is for types, and does not go with {Functions.Name}; drop one");
        }

        if (output.Path is { } path
            && (path.Contains(FilePerType.Placeholder) || path.Contains(FilePerType.SnakePlaceholder)))
        {
            throw settings.Invalid(Output.Name, $"has no type to name with {Functions.Name}; use {{package}}");
        }

        var functions = new FunctionOptions { Only = settings.List(Types) };
        if (settings.Text(Adapter) is not { } pattern)
        {
            return functions;
        }

        RequireName(settings, Adapter, pattern.Replace(ExtractOptions.TypePlaceholder, "T"), pattern);
        return functions with { AdapterPattern = pattern };
    }
}
