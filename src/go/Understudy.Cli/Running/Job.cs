using System.Text;
using Understudy.Go.Api;
using Understudy.Go.Diagnostics;
using Understudy.Go.Generation;
using Understudy.Go.Packages;
using Understudy.Output;

namespace Understudy.Cli.Running;

/// <summary>
/// A command line or a config entry, understood but not yet looked up. It may be planned more than once, since the
/// code that it reads may be another job's output.
/// </summary>
internal sealed record Job(Action<Plan> Fill)
{
    /// <summary>The directive or config entry that it comes from.</summary>
    public Location? Origin { get; init; }

    /// <summary>The config file that it carries out as a whole, if any.</summary>
    public string? Config { get; init; }

    /// <summary>A config file that it leaves to be carried out from that file's own folder.</summary>
    public string? DefersTo { get; init; }

    /// <summary>Its files are treated as under --gradual, whatever the flags say.</summary>
    public bool IsGradual { get; init; }

    /// <summary>The variables that its line uses and that have no value, which often explains a fault.</summary>
    public IReadOnlyList<string> UnsetVariables { get; init; } = [];

    /// <summary>Why it is bound to fail, where that is known without looking at any code.</summary>
    public InputException? Fault { get; private init; }

    public static Job Nothing { get; } = new(_ => { });

    public static Job Printing(string text) => new(plan => plan.Texts.Add(new PlainText(null, text)));

    public static Job Failing(InputException fault) => new(_ => throw fault) { Fault = fault };

    /// <summary>Writes a file that is the user's to edit, and so is not replaced unasked.</summary>
    public static Job Creating(string path, string text, bool force, string remedy = "replace it with --force") =>
        force || !File.Exists(path)
            ? new Job(plan => plan.Texts.Add(new PlainText(path, text)))
            : throw new InputException(new Location(path), $"the file exists already; edit it, or {remedy}");
}

/// <summary>Output that is not Go: help, or a starter config. Without a path it is printed.</summary>
internal sealed record PlainText(string? Path, string Text)
{
    public byte[] Bytes => Encoding.UTF8.GetBytes(Text.ReplaceLineEndings("\n"));

    public GeneratedFile ToFile() => new(Path!, Bytes, Force: true);
}

/// <summary>What one job asks for.</summary>
/// <param name="codebase">The code as it now stands.</param>
/// <param name="input">Standard input, or null where a job has none.</param>
internal sealed class Plan(Codebase codebase, Lazy<byte[]>? input)
{
    public Codebase Codebase { get; } = codebase;

    /// <summary>Nothing will be written: the run only compares.</summary>
    public bool IsCheck { get; init; }

    /// <summary>Whether the file at a path is treated as under --gradual.</summary>
    public Func<string, bool> IsGradual { private get; init; } = _ => false;

    /// <summary>The requests are carried out for their diagnostics, and their files dropped.</summary>
    public bool IsDryRun { get; set; }

    public List<Request> Requests { get; } = [];

    public List<PlainText> Texts { get; } = [];

    public List<Diagnostic> Diagnostics { get; } = [];

    /// <summary>Whether an existing file is a mock that --gradual looks after, and so no obstacle to its job.</summary>
    public bool IsAdopted(string path) => IsGradual(path) && GeneratedBy.Of(Codebase.Tree.Borrow(path)) is not null;

    /// <summary>Safe to call from several threads.</summary>
    public void Report(Diagnostic diagnostic)
    {
        lock (Diagnostics)
        {
            Diagnostics.Add(diagnostic);
        }
    }

    /// <summary>Runs one part of the planning, so that its fault does not hide those of the other parts.</summary>
    public void Attempt(Location? place, Action part)
    {
        try
        {
            part();
        }
        catch (InputException error)
        {
            Report(new Diagnostic(Severity.Error, error.Location ?? place, error.Message));
        }
    }

    public List<SourcePackage> Find(IReadOnlyList<string> sources, string workingDirectory, string? tags = null)
    {
        if (sources.Contains(SourceFinder.StandardInput))
        {
            var content = input?.Value
                ?? throw new InputException(null, "there is no standard input here; name a file");
            Codebase.Tree.AddUnlisted(Codebase.StandardInputPath(workingDirectory), content);
        }

        return new SourceFinder(Codebase, workingDirectory, tags).Find(sources);
    }
}
