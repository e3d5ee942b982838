using System.Diagnostics.CodeAnalysis;
using System.Text.RegularExpressions;

namespace Understudy;

/// <summary>Reduces stack traces to the frames that the user wrote.</summary>
internal static partial class UserFrames
{
    public static string? Filter(string? trace) =>
        trace is null ? null : string.Join('\n', trace.Split('\n').Where(line => !IsLibraryFrame(line)));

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
        line.Contains("System.Environment.get_StackTrace", StringComparison.Ordinal)
        || (FrameType().Match(line) is { Success: true } frame
            && typeof(UserFrames).Assembly.GetType(frame.Groups["type"].Value) is not null);

    [GeneratedRegex(@"^\s+\w+ (?<type>Understudy\.(Mocking\.|Http\.|Data\.)?[\w`]+)\.")]
    private static partial Regex FrameType();

    [GeneratedRegex(@"[\\/](?<file>[^\\/\n]+):line (?<line>\d+)")]
    private static partial Regex SourceLine();
}
