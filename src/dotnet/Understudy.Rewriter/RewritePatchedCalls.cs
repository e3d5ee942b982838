using Microsoft.Build.Framework;
using Microsoft.Build.Utilities;
using Mono.Cecil;
using Understudy.Rewriter.Build;
using Understudy.Rewriter.Calls;

namespace Understudy.Rewriter;

/// <summary>
/// Writes copies of a test project's assemblies in which calls to patched members go through stubs. It writes only to
/// <see cref="WorkFolder"/>: the build then copies those to the output folder in place of the originals.
/// </summary>
public sealed class RewritePatchedCalls : Microsoft.Build.Utilities.Task
{
    private const string Item = "UnderstudyPatchAssembly";

    private static readonly string[] Runners =
    [
        "xunit", "nunit", "NUnit3", "MSTest", "TUnit", "testhost", "coverlet", "Microsoft.Testing",
            "Microsoft.TestPlatform",
        "Microsoft.VisualStudio.TestPlatform",
    ];

    private static readonly string[] Ours =
    [
        "Understudy", "Understudy.Patching", "Understudy.Yaml", "Understudy.Xunit", "Understudy.Xunit2",
        "Understudy.NUnit", "Understudy.MSTest", "Understudy.TUnit",
    ];

    /// <summary>The test project's assembly, as it was compiled.</summary>
    [Required]
    public string Assembly { get; set; } = "";

    /// <summary>The files that the build copies to the output folder.</summary>
    public ITaskItem[] CopiedFiles { get; set; } = [];

    /// <summary>The assemblies that the project was compiled against.</summary>
    public string[] References { get; set; } = [];

    /// <summary>The names of assemblies to rewrite although they are no projects.</summary>
    public string[] OtherAssemblies { get; set; } = [];

    /// <summary>Where the rewritten files go.</summary>
    [Required]
    public string WorkFolder { get; set; } = "";

    /// <summary>The test project's output folder.</summary>
    [Required]
    public string OutputFolder { get; set; } = "";

    /// <summary>The rewritten assemblies and symbols. Each has its <c>Original</c>, and that one's metadata.</summary>
    [Output]
    public ITaskItem[] Rewritten { get; private set; } = [];

    /// <summary>For each assembly that makes patches, the file that tells its runtime who calls what.</summary>
    [Output]
    public string[] Reports { get; private set; } = [];

    /// <inheritdoc/>
    public override bool Execute()
    {
        CheckOtherAssemblies();

        List<CandidateAssembly> candidates = [CandidateFor(Assembly, ""), .. CopiedFiles.Where(IsCandidate)
            .Select(file => CandidateFor(file.ItemSpec, file.GetMetadata("DestinationSubDirectory")))];
        var listed = candidates.ToDictionary(static each => each, each => Attempt(each, each.ReadSlots));
        var slots = new Slots(listed.Values.SelectMany(static lines => lines));
        if (slots.Ids.Count == 0 || Log.HasLoggedErrors)
        {
            WarmUpRewriter.Prepare(WorkFolder, null, slots, []);
            return !Log.HasLoggedErrors;
        }

        var report = Rewrite(candidates, slots);
        Reports = [.. candidates.Where(each => listed[each].Count > 0)
            .Select(each => Path.Combine(WorkFolder, each.Name + ".patches"))];
        foreach (var path in Reports)
        {
            Build.WorkFolder.WriteLines(path, report);
        }

        return !Log.HasLoggedErrors;
    }

    /// <summary>Returns the lines of the report, which the runtime's <c>RewriteReport</c> reads.</summary>
    private List<string> Rewrite(List<CandidateAssembly> candidates, Slots slots)
    {
        List<string> paths = [.. References.Concat(CopiedFiles.Select(static file => file.ItemSpec).Where(IsAssembly))
            .Append(Assembly).Select(Path.GetFullPath)];
        using var references = new ReferenceResolver(paths);

        // A test project that refers to another gets that one's output, which has a stub host already.
        var host = $"<Understudy>{candidates[0].Name.Replace('.', '_')}_{slots.Hash}";
        List<string> report = [$"class\t{host}", .. slots.Ids.Select(static id => $"slot\t{id}")];
        List<ITaskItem> rewritten = [];

        foreach (var candidate in candidates)
        {
            // A package may have an assembly for each system, and whichever is loaded needs a stub host.
            var hasNamesakes = candidates.Exists(other => other != candidate && other.Name == candidate.Name);
            var called = Attempt(candidate, () => candidate.Rewrite(slots, host, references, hasNamesakes));
            var isShared = called.Count > 0 && IsSamePath(Path.GetDirectoryName(candidate.Source), OutputFolder);
            if (isShared)
            {
                WarnOfSharedFolder(candidate);
            }
            else
            {
                rewritten.AddRange(ItemsOf(candidate));
            }

            report.Add($"assembly\t{candidate.Name}");
            report.AddRange(called.Select(slot => $"{(isShared ? "shared" : "call")}\t{slot}\t{candidate.Name}"));
        }

        Rewritten = [.. rewritten];
        WarmUpRewriter.Prepare(WorkFolder, candidates.Find(static each => File.Exists(each.Output)), slots, paths);

        return report;
    }

    private IEnumerable<ITaskItem> ItemsOf(CandidateAssembly candidate)
    {
        var isOwn = IsSamePath(candidate.Source, Assembly);
        foreach (var (source, output) in new[]
        {
            (candidate.Source, candidate.Output),
            (CandidateAssembly.SymbolsOf(candidate.Source), CandidateAssembly.SymbolsOf(candidate.Output)),
        })
        {
            var copied = isOwn ? null : Array.Find(CopiedFiles, file => IsSamePath(file.ItemSpec, source));
            if (File.Exists(output) && (isOwn || copied is not null))
            {
                var item = new TaskItem(Escape(output));
                copied?.CopyMetadataTo(item);
                item.SetMetadata("Original", Escape(copied?.ItemSpec ?? source));
                item.SetMetadata("Role", !isOwn ? "Copy" : output == candidate.Output ? "Assembly" : "Symbols");

                yield return item;
            }
        }
    }

    private CandidateAssembly CandidateFor(string path, string subfolder) =>
        new(Path.GetFullPath(path), Path.GetFullPath(Path.Combine(WorkFolder, subfolder, Path.GetFileName(path))));

    private bool IsCandidate(ITaskItem file) =>
        IsAssembly(file.ItemSpec) && NameOf(file) is var name && !IsOffLimits(name, isProject: true)
        && !name.EndsWith(".resources", StringComparison.OrdinalIgnoreCase)
        && (file.GetMetadata("ReferenceSourceTarget") == "ProjectReference" && file.GetMetadata("NuGetPackageId") == ""
            || OtherAssemblies.Contains(name, StringComparer.OrdinalIgnoreCase));

    private void CheckOtherAssemblies()
    {
        foreach (var name in OtherAssemblies)
        {
            if (IsOffLimits(name, isProject: false))
            {
                Error("UND311",
                    $"{Item} names '{name}', which belongs to Understudy or to a test runner. Their calls are "
                    + "never patched. Remove the item.");
            }
            else if (!Array.Exists(CopiedFiles, file => IsAssembly(file.ItemSpec) && Same(NameOf(file), name)))
            {
                Error("UND311", $"{Item} names '{name}', and the build copies no such assembly to the output folder. "
                    + (Array.Exists(References, path => Same(Path.GetFileNameWithoutExtension(path), name))
                        ? "The framework's own assemblies cannot be rewritten: patch the member that your code calls."
                        : "Give the assembly's name without '.dll', which may differ from its package's."));
            }
        }
    }

    private IReadOnlyList<string> Attempt(CandidateAssembly candidate, Func<IReadOnlyList<string>> step)
    {
        try
        {
            return step();
        }
        catch (BadImageFormatException) when (!OtherAssemblies.Contains(candidate.Name, StringComparer.OrdinalIgnoreCase)
            && !IsManaged(candidate.Source))
        {
            // A project's native library or launcher has no calls to redirect.
        }
        catch (Exception problem)
        {
            Log.LogMessage(MessageImportance.Low, "{0}", problem);
            Error("UND312", $"'{candidate.Name}' could not be rewritten for patching. " + problem switch
            {
                AssemblyResolutionException { AssemblyReference.Name: var missing } =>
                    $"It uses the assembly '{missing}', which this project does not have. Add a reference to that.",
                IOException or UnauthorizedAccessException => $"{problem.Message} Build again once the file can be used.",
                _ => $"{problem.Message} Only assemblies that hold nothing but IL can be; rebuild it if it is damaged.",
            });
        }

        return [];
    }

    private static bool IsManaged(string path)
    {
        try
        {
            return System.Reflection.AssemblyName.GetAssemblyName(path) is not null;
        }
        catch (BadImageFormatException)
        {
            return false;
        }
    }

    private void WarnOfSharedFolder(CandidateAssembly candidate) => Log.LogWarning(
        null, "UND313", null, null, 0, 0, 0, 0, "{0}",
        $"'{candidate.Name}' is built into the test project's output folder, so it was not rewritten, and the tests that "
        + "patch its calls will fail. Give each project a folder of its own: use --artifacts-path in place of --output.");

    private void Error(string code, string message) => Log.LogError(null, code, null, null, 0, 0, 0, 0, "{0}", message);

    // A project of the user's may have a name like a runner's.
    private static bool IsOffLimits(string name, bool isProject) =>
        Ours.Contains(name, StringComparer.OrdinalIgnoreCase)
        || (!isProject && Array.Exists(
            Runners, runner => $"{name}.".StartsWith(runner + ".", StringComparison.OrdinalIgnoreCase)));

    private static bool IsAssembly(string path) => Same(Path.GetExtension(path), ".dll");

    private static string NameOf(ITaskItem file) => Path.GetFileNameWithoutExtension(file.ItemSpec);

    private static bool Same(string one, string other) => one.Equals(other, StringComparison.OrdinalIgnoreCase);

    private static bool IsSamePath(string one, string other) =>
        Same(Path.GetFullPath(one).TrimEnd('/', '\\'), Path.GetFullPath(other).TrimEnd('/', '\\'));

    // Items take their text as MSBuild would write it.
    private static string Escape(string path) =>
        path.Replace("%", "%25").Replace(";", "%3B").Replace("@", "%40").Replace("$", "%24");
}
