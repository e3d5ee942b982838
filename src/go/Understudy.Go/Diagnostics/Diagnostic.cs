namespace Understudy.Go.Diagnostics;

/// <summary>A place in a file. Line and column count from 1; 0 means the file as a whole.</summary>
internal sealed record Location(string Path, int Line = 0, int Column = 0);

internal enum Severity
{
    Warning,
    Error,
}

/// <summary>Something to tell the user: what is wrong, and the remedy.</summary>
internal sealed record Diagnostic(Severity Severity, Location? Location, string Message);
