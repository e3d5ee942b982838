using System.CommandLine;
using Understudy.Cli.Running;
using Understudy.Cli.StandIns;
using Understudy.Cli.Verbs;
using Understudy.Go.Diagnostics;
using Understudy.Go.Packages;

namespace Understudy.Cli.Generate;

/// <summary>Turns the //go:generate lines that call Understudy, or a tool that it stands in for, into jobs.</summary>
internal sealed class DirectiveReader(Codebase codebase)
{
    private const string OwnName = "understudy";

    // go generate reads files as if this tag were set.
    private const string GenerateTag = "generate";

    private readonly Lazy<Dictionary<string, VerbCommand>> _verbs =
        new(() => Verb.All.ToDictionary(verb => verb.Name, verb => new VerbCommand(verb)));

    private int _leftCount;

    /// <summary>How many lines call something else.</summary>
    public int LeftCount => _leftCount;

    /// <summary>Reads the files of a directory in name order. Safe to call from several threads.</summary>
    public List<Job> Read(string directory, string workingDirectory, Func<string, bool> isWanted)
    {
        var jobs = new List<Job>();

        foreach (var name in codebase.Tree.List(directory).GoFiles)
        {
            var path = Path.Join(directory, name);
            if (!isWanted(path) || Directive.Scan(path, codebase.Tree.Borrow(path)) is not [_, ..] directives)
            {
                continue;
            }

            var loader = codebase.LoaderFor(
                directory, workingDirectory, $"{codebase.Environment.Flag("tags")},{GenerateTag}");
            if (loader.Heads(directory, other => other == name).FirstOrDefault() is { } file)
            {
                jobs.AddRange(directives.Select(each => ToJob(each, file, loader)).OfType<Job>());
            }
        }

        return jobs;
    }

    private static bool MentionsATool(string text) => text
        .Split(' ', '\t', '"')
        .Select(ToolCall.NameOf)
        .Any(name => name == OwnName || StandIn.Named(name) is not null);

    private Job? ToJob(Directive directive, ParsedFile file, PackageLoader loader)
    {
        try
        {
            if (directive.Words is null && MentionsATool(directive.Text))
            {
                throw new InputException(
                    null, "malformed quoted string in this //go:generate line; check its quotes and escapes");
            }

            Func<string, string?> variable = name => Variable(name, directive.Location, file, loader);
            var tool = ToolCall.From([.. (directive.Words ?? []).Select(word => Variables.Expand(word, variable))]);
            var call = new Invocation(tool?.Arguments ?? [], Path.GetDirectoryName(file.Path)!, variable)
            {
                ToolPath = tool?.Path ?? "",
            };
            var job = tool?.Name == OwnName ? OwnJob(call) : StandIn.Named(tool?.Name)?.CreateJob(call);

            if (job is null)
            {
                Interlocked.Increment(ref _leftCount);
            }

            return job is null ? null : job with { Origin = directive.Location };
        }
        catch (InputException error)
        {
            return Job.Failing(error) with { Origin = directive.Location };
        }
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
            return call.Arguments is ["generate"] or ["generate", "./..."] ? new Job(_ => { }) : null;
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
        "DOLLAR" => "$",
        "PWD" => Path.GetDirectoryName(place.Path),
        _ => codebase.Environment.Variable(name),
    };
}
