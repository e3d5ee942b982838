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

    public override string Name => "extract";

    public override string Summary => "Write the interface of a concrete Go type.";

    public override string[] Examples =>
    [
        "understudy extract ./store -t Store",
        "understudy extract net/http -t Client --name '{type}API' -o internal/contract/http.gen.go",
        "understudy extract ./... -o '{dir}/interfaces.gen.go'",
    ];

    protected override Setting Types { get; } = new(
        "types", "The types to extract. Default: every exported type that has methods.", "TYPE,...")
    {
        Aliases = ["-t", "--type"],
        IsList = true,
    };

    protected override IEnumerable<Setting> OwnSettings =>
        [NamePattern, Private, Exclude, NoDocs, NoPromoted, SplitReceivers];

    protected override Func<List<Source>, Request> Prepare(Settings settings, OutputOptions output)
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

        return sources => new ExtractRequest(sources, output, options) { Types = settings.List(Types) };
    }
}
