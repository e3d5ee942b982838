using System.Diagnostics;

namespace Understudy.Mocking;

/// <summary>The line of a test at which something was set up.</summary>
internal readonly record struct SourceLine(string? File, int Line)
{
    /// <summary>
    /// The nearest hand-written caller outside Understudy, for members that cannot take caller-info parameters. It
    /// takes microseconds, and finds nothing without debug symbols.
    /// </summary>
    public static SourceLine OfCaller()
    {
        foreach (var frame in new StackTrace(fNeedFileInfo: true).GetFrames())
        {
            if (frame.GetFileName() is { } file
                && !file.EndsWith(".g.cs", StringComparison.Ordinal)
                && DiagnosticMethodInfo.Create(frame)?.DeclaringAssemblyName != typeof(SourceLine).Assembly.FullName)
            {
                return new(file, frame.GetFileLineNumber());
            }
        }

        return default;
    }

    /// <summary>
    /// A phrase to append, such as <c> (set up at ShopTests.cs:42)</c>; empty if the line is not known.
    /// </summary>
    public string Suffix => string.IsNullOrEmpty(File)
        ? ""
        : $" (set up at {File[(File.LastIndexOfAny(['/', '\\']) + 1)..]}:{Line})";
}
