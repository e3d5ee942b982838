using Understudy.Cli.Running;
using Understudy.Cli.StandIns.Flags;
using Understudy.Go.Diagnostics;
using Understudy.Go.Extraction;
using Understudy.Go.Generation;
using Understudy.Go.Packages;

namespace Understudy.Cli.StandIns;

internal sealed class GointerfaceStandIn : StandIn
{
    public override string Name => "gointerface";

    public override string Original => "yeefea/gointerface";

    protected override FlagSyntax Syntax => FlagSyntax.Go;

    protected override string Example => "-i store.go -t Store -o istore.go";

    protected override Job Translate(FlagSet flags, Invocation call)
    {
        var input = flags.Text("i", "A file or a directory. Default: standard input.");
        var output = flags.Text("o", "The output file. Default: standard output.");
        var types = flags.Text("t", "The receiver types, joined by commas. Default: all.");
        var package = flags.Text("p", "The output's package. Default: the source's.");
        var withPrivate = flags.Switch("private", "Take unexported methods too.");
        flags.ParseFlagsOnly(call.Arguments);

        var options = new ExtractOptions
        {
            WithPrivate = withPrivate.IsOn,
            WithPromoted = false,
            SplitsReceivers = true,
            IsSorted = true,
            OnlyNamedFiles = true,
            MethodDocs = MethodDocs.All,
            WithTypeDoc = false,
            Comment = "",
        };

        var (source, wanted) = (input.Value ?? SourceFinder.StandardInput, types.Items);

        return new Job(plan =>
        {
            var sources = plan.Find(Files(source, call, plan), call.WorkingDirectory);
            var names = sources.Select(each => each.PackageName).OfType<string>().ToList();
            if (package.Value is null && names.Count > 1)
            {
                throw new InputException(
                    null, $"{source} holds the packages {string.Join(" and ", names)}; name the output's with -p");
            }

            // Piped code has no place from which it could be imported.
            var destination = Output(call, output.Value, package.Value ?? names.FirstOrDefault()) with
            {
                LeavesTypesUnqualified = source == SourceFinder.StandardInput || sources[0].ImportPath is null,
            };

            plan.Requests.Add(new ExtractRequest(sources, destination, options)
            {
                Selects = entry => entry is { HasOwnMethods: true, Syntax.IsAlias: false }
                    && (wanted.Count == 0 || wanted.Contains(entry.Name)),
                IsLenient = true,
                AllowsEmpty = true,
            });
        });
    }

    /// <summary>A directory stands for all its files, whatever their names and constraints say.</summary>
    private static List<string> Files(string source, Invocation call, Plan plan)
    {
        var directory = Paths.Absolute(source, call.WorkingDirectory);
        var files = plan.Codebase.Tree.List(directory).GoFiles;

        return files.Length > 0 ? [.. files.Select(name => Path.Join(directory, name))] : [source];
    }
}
