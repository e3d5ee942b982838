using System.CommandLine;
using System.Text;
using Understudy.Cli.Running;
using Understudy.Cli.StandIns;
using Understudy.Cli.Verbs;
using Understudy.Go.Diagnostics;
using Understudy.Go.Packages;

namespace Understudy.Cli.Generate;

/// <summary>What the Go files of one folder hold.</summary>
internal sealed class FolderScan
{
    public List<GenerateLine> Lines { get; } = [];

    /// <summary>The lines that --run or --skip passes over.</summary>
    public List<GenerateLine> Skipped { get; } = [];

    public List<FoundMock> Mocks { get; } = [];

    /// <summary>The first //counterfeiter:generate line.</summary>
    public Location? FakeLine { get; set; }

    public InputException? Fault { get; set; }
}

/// <summary>Turns the //go:generate lines that call Understudy, or a tool that it stands in for, into jobs.</summary>
internal sealed class DirectiveReader(Codebase codebase, string workingDirectory, Func<Directive, bool> selects)
{
    private const string OwnName = "understudy";

    // go generate reads files as if this tag were set.
    private const string GenerateTag = "generate";

    private readonly ModuleTools _tools = new(codebase);

    private readonly Lazy<Dictionary<string, VerbCommand>> _verbs =
        new(() => Verb.All.ToDictionary(verb => verb.Name, verb => new VerbCommand(verb)));

    /// <summary>Reads a package's files as go generate orders them. Safe to call from several threads.</summary>
    public FolderScan Read(SourcePackage source)
    {
        var scan = new FolderScan();
        var ofExternalTests = new List<GenerateLine>();

        try
        {
            foreach (var name in codebase.Tree.List(source.Directory).GoFiles)
            {
                var path = Path.Join(source.Directory, name);
                if (source.Selects(path))
                {
                    ReadFile(path, scan, ofExternalTests);
                }
            }
        }
        catch (InputException error)
        {
            scan.Fault = error;
        }

        scan.Lines.AddRange(ofExternalTests);
        scan.Lines.AddRange(source.Files.Count == 0 && IdleFakeLine(scan) is { } idle ? [idle] : []);
        return scan;
    }

    /// <summary>
    /// Such lines do nothing until counterfeiter is run with -generate, whose flags say where their fakes go.
    /// </summary>
    private static GenerateLine? IdleFakeLine(FolderScan scan)
    {
        if (scan.FakeLine is not { } place || scan.Lines.Concat(scan.Skipped).Any(MayRunThem))
        {
            return null;
        }

        return new GenerateLine(new Directive(place, $" {CounterfeiterStandIn.Tool} -generate", []), Job: null)
        {
            Warning = new Diagnostic(
                Severity.Warning,
                place,
                "no line runs this package's //counterfeiter:generate lines; "
                + "add `//go:generate understudy counterfeiter -generate`"),
        };

        static bool MayRunThem(GenerateLine line) => line.Directive.Text.Contains("-generate")
            || line.Directive.Words?.Contains("-generate") == true;
    }

    private static string? ToolMentionedIn(string text) => text
        .Split([.. " \t\n\"';&|()`"])
        .Select(ToolCall.NameOf)
        .FirstOrDefault(name => name == OwnName || StandIn.Named(name) is not null);

    private void ReadFile(string path, FolderScan scan, List<GenerateLine> ofExternalTests)
    {
        var content = codebase.Tree.Borrow(path);
        if (FoundMock.Of(path, content) is { } mock)
        {
            scan.Mocks.Add(mock);
        }

        var fakeLine = CounterfeiterStandIn.LinesIn(path, content).FirstOrDefault().Key;
        var directives = Directive.Scan(path, content);
        var isFirstHidden = content.StartsWith(Encoding.UTF8.Preamble);
        if (directives.Count == 0 && fakeLine is null)
        {
            return;
        }

        var (directory, name) = (Path.GetDirectoryName(path)!, Path.GetFileName(path));
        var loader = codebase.LoaderFor(
            directory, workingDirectory, $"{codebase.Environment.Flag("tags")},{GenerateTag}");

        if (loader.Heads(directory, other => other == name).FirstOrDefault() is { } file)
        {
            scan.FakeLine ??= fakeLine;

            var lines = file.Syntax?.PackageName.EndsWith("_test", StringComparison.Ordinal) == true
                ? ofExternalTests
                : scan.Lines;

            foreach (var line in directives.Select(each => ToLine(each, file, loader)))
            {
                // go generate does not see a line straight after a byte order mark, so it cannot be left to it.
                if (line.Job is not null || !isFirstHidden || line.Directive.Location.Line > 1)
                {
                    (selects(line.Directive) ? lines : scan.Skipped).Add(line);
                }
            }
        }
    }

    private GenerateLine ToLine(Directive directive, ParsedFile file, PackageLoader loader)
    {
        var unset = new List<string>();
        var line = new GenerateLine(directive, Job: null) { Variable = Lookup };

        try
        {
            if (directive.Words is null && ToolMentionedIn(directive.Text) is not null)
            {
                throw new InputException(
                    null, "malformed quoted string in this //go:generate line; check its quotes and escapes");
            }

            string[] words = [.. (directive.Words ?? []).Select(word => VariableExpander.Expand(word, NotingUnset))];
            line = ShellCommand.ScriptOf(words) is { } script
                ? FromShell(line, script, ToJob)
                : ToolCall.From(words)?.Name == CounterfeiterStandIn.Tool ? Gradually(line, () => ToJob(words))
                : line with { Job = ToJob(words) };
        }
        catch (InputException error)
        {
            line = line with { Job = Job.Failing(error) };
        }

        return line.Job is null
            ? line
            : line with { Job = line.Job with { Origin = directive.Location, UnsetVariables = [.. unset.Distinct()] } };

        string? Lookup(string name) => Variable(name, directive.Location, file, loader);

        string? NotingUnset(string name)
        {
            var value = Lookup(name);
            unset.AddRange(value is null ? [name] : []);
            return value;
        }

        Job? ToJob(string[] words)
        {
            var directory = Path.GetDirectoryName(file.Path)!;
            if (ToolCall.From(words) is not { } named || _tools.Resolve(named, directory, loader) is not { } tool)
            {
                return null;
            }

            var call = new Invocation(tool.Arguments, directory, Lookup) { ToolPath = tool.Path };
            return tool.Name == OwnName ? OwnJob(call) : StandIn.Named(tool.Name)?.CreateJob(call);
        }
    }

    /// <summary>
    /// For a line that release 1.0.0 left alone, since an upgrade must not turn a passing check red. Its files are
    /// gradual, and one that we cannot do is still left, though no longer in silence.
    /// </summary>
    private static GenerateLine Gradually(GenerateLine line, Func<Job?> toJob)
    {
        try
        {
            return line with { Job = toJob() is { } job ? job with { IsGradual = true } : null };
        }
        catch (UsageException refusal)
        {
            return Left(line, refusal.Message.Split(';')[0]);
        }
    }

    private static GenerateLine Left(GenerateLine line, string reason) => line with
    {
        Warning = new Diagnostic(
            Severity.Warning,
            line.Directive.Location,
            $"this line is left for go generate: {reason}; change it, or have `understudy adopt` write an entry"),
    };

    private GenerateLine FromShell(GenerateLine line, string script, Func<string[], Job?> toJob)
    {
        if (ToolMentionedIn(script) is not { } tool)
        {
            return line;
        }

        if (ShellCommand.Split(script) is not { } words)
        {
            return Left(line, $"it does more than call {tool}");
        }

        var place = line.Directive.Location;
        if (line.Directive.Text.Replace("}", "").Contains("GOPATH/src/")
            && !codebase.Environment.GoPath.Any(root => codebase.Tree.Links.Below(root, place.Path) is not null))
        {
            return Left(line, "it expects this code to lie in GOPATH");
        }

        return Gradually(line, () => toJob(words));
    }

    private Job? OwnJob(Invocation call)
    {
        if (call.Arguments is not [var name, ..])
        {
            return null;
        }

        if (StandIn.Named(name) is { } standIn)
        {
            return standIn.CreateJob(call.Shift());
        }

        if (!_verbs.Value.TryGetValue(name, out var command))
        {
            // A bare `understudy generate` asks for the run that is under way.
            return call.Arguments is ["generate"] or ["generate", "./..."] ? Job.Nothing : null;
        }

        lock (command)
        {
            var line = command.Parse(call.Arguments[1..], new ParserConfiguration { ResponseFileTokenReplacer = null });

            return line.Errors is [var error, ..] ? throw new UsageException(error.Message)
                : line.GetValue(command.Check) ? null
                : command.CreateJob(line, call.WorkingDirectory);
        }
    }

    private string? Variable(string name, Location place, ParsedFile file, PackageLoader loader) => name switch
    {
        "GOFILE" => Path.GetFileName(place.Path),
        "GOLINE" => $"{place.Line}",
        "GOPACKAGE" => file.Syntax?.PackageName,
        "GOOS" => codebase.Environment.OS,
        "GOARCH" => codebase.Environment.Architecture,
        "GOROOT" => Path.GetDirectoryName(loader.Locator.Toolchain?.SourceDirectory),
        "GOPATH" => string.Join(Path.PathSeparator, codebase.Environment.GoPath),
        "GOMODCACHE" => codebase.Environment.ModuleCache,
        "GOEXE" => codebase.Environment.OS == "windows" ? ".exe" : "",
        "DOLLAR" => "$",
        "PWD" => Path.GetDirectoryName(place.Path),
        _ => codebase.Environment.Variable(name),
    };
}
