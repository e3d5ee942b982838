using System.Diagnostics.CodeAnalysis;
using System.Text.RegularExpressions;

namespace Understudy;

/// <summary>Reduces stack traces to the frames that tell the user something.</summary>
/// <remarks>
/// <para>Assumes that a frame prints as <c>at Type.Method() in File:line 42</c>.</para>
/// <para>If that fails, traces keep Understudy's frames, and a failure in a list loses its line. No verdict changes.</para>
/// </remarks>
internal static partial class UserFrames
{
    private static readonly string[] Assemblies =
    [
        "Understudy", "Understudy.Yaml",
        "Understudy.Xunit", "Understudy.Xunit2", "Understudy.NUnit", "Understudy.MSTest", "Understudy.TUnit",
    ];

    public static string? Filter(string? trace) =>
        trace is null
            ? null
            : string.Join('\n', trace.Split('\n')
                .Where(line => !Plumbing().IsMatch(line) && !IsLibraryFrame(line))
                .SkipWhile(static line => line.StartsWith("---", StringComparison.Ordinal)));

    /// <summary>The innermost hand-written source line of a trace, as <c>ShopTests.cs:42</c>.</summary>
    public static string? Location(string? trace)
    {
        var frame = SourceLine().Matches(Filter(trace) ?? "")
            .FirstOrDefault(match => !match.Groups["file"].Value.EndsWith(".g.cs", StringComparison.Ordinal));

        return frame is null ? null : $"{frame.Groups["file"].Value}:{frame.Groups["line"].Value}";
    }

    // StackTraceHidden does not reach async methods and lambdas, so frames are told by their type's assembly.
    [UnconditionalSuppressMessage("Trimming", "IL2026", Justification = "A type that is not found stays visible.")]
    private static bool IsLibraryFrame(string line) =>
        FrameType().Match(line) is { Success: true } frame
        && AppDomain.CurrentDomain.GetAssemblies().Any(assembly =>
            Assemblies.Contains(assembly.FullName?.Split(',')[0])
            && assembly.GetType(frame.Groups["type"].Value) is not null);

    [GeneratedRegex(@"^\s+\w+ (?<type>Understudy\.((Boundaries|CompilerServices|Data|Http|Mocking)\.)?[\w`]+)\.")]
    private static partial Regex FrameType();

    [GeneratedRegex(
        @"^\s+\w+ (System\.(Environment\.get_StackTrace|Reflection\.|Runtime\.CompilerServices\.|Threading\.)"
        + @"|InvokeStub_|Understudy\.Generated\.)")]
    private static partial Regex Plumbing();

    [GeneratedRegex(@"[\\/](?<file>[^\\/\n]+):line (?<line>\d+)")]
    private static partial Regex SourceLine();
}
