using System.Diagnostics.CodeAnalysis;
using Microsoft.Build.Framework;
using Understudy.Rewriter.Build;
using Understudy.Rewriter.Calls;

namespace Understudy.Rewriter;

/// <summary>
/// Rehearses the last build's rewriting on another thread, once in each process. Most of the time that rewriting takes
/// in a new process goes to compiling Cecil, and a build's first steps leave a core idle.
/// </summary>
public sealed class WarmUpRewriter : Microsoft.Build.Utilities.Task
{
    private const string Note = "warm-up";

    private static int _hasRun;

    /// <inheritdoc cref="RewritePatchedCalls.WorkFolder"/>
    [Required]
    public string WorkFolder { get; set; } = "";

    /// <inheritdoc/>
    public override bool Execute()
    {
        if (Environment.ProcessorCount > 1 && Interlocked.Exchange(ref _hasRun, 1) == 0)
        {
            var note = Path.GetFullPath(Path.Combine(WorkFolder, Note));
            new Thread(() => Rehearse(note)) { IsBackground = true }.Start();
        }

        return true;
    }

    /// <summary>Notes what the next build rehearses: an assembly, the slots, an empty line and the references.</summary>
    internal static void Prepare(
        string folder, CandidateAssembly? rewritten, Slots slots, IEnumerable<string> references)
    {
        var note = Path.Combine(folder, Note);
        if (rewritten is null)
        {
            Build.WorkFolder.Delete(note);
        }
        else
        {
            Build.WorkFolder.WriteLines(note, [rewritten.Source, .. slots.Lines, "", .. references]);
        }
    }

    [SuppressMessage(
        "Design", "CA1031", Justification = "The build may be replacing the files, and nothing needs the result.")]
    private static void Rehearse(string note)
    {
        try
        {
            var lines = File.ReadAllLines(note);
            var gap = Array.IndexOf(lines, "");

            using var references = new ReferenceResolver(lines.Skip(gap + 1));
            new CandidateAssembly(lines[0], "").Rehearse(new(lines.Take(gap).Skip(1)), references);
        }
        catch (Exception)
        {
            // The real rewriting reports whatever is really wrong.
        }
    }
}
