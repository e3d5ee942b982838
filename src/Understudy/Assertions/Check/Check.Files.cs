using System.Runtime.CompilerServices;

namespace Understudy;

public static partial class Check
{
    /// <summary>Checks that there is a file at a path.</summary>
    public static bool FileExists(
        string path,
        string? message = null,
        [CallerArgumentExpression(nameof(path))] string? expression = null,
        [CallerFilePath] string file = "",
        [CallerLineNumber] int line = 0) =>
        Conclude(FileRules.FileExists(path), message, expression, new(file, line));

    /// <summary>Checks that there is no file at a path.</summary>
    public static bool FileDoesNotExist(
        string path,
        string? message = null,
        [CallerArgumentExpression(nameof(path))] string? expression = null,
        [CallerFilePath] string file = "",
        [CallerLineNumber] int line = 0) =>
        Conclude(FileRules.FileDoesNotExist(path), message, expression, new(file, line));

    /// <summary>Checks that there is a directory at a path.</summary>
    public static bool DirectoryExists(
        string path,
        string? message = null,
        [CallerArgumentExpression(nameof(path))] string? expression = null,
        [CallerFilePath] string file = "",
        [CallerLineNumber] int line = 0) =>
        Conclude(FileRules.DirectoryExists(path), message, expression, new(file, line));

    /// <summary>Checks that there is no directory at a path.</summary>
    public static bool DirectoryDoesNotExist(
        string path,
        string? message = null,
        [CallerArgumentExpression(nameof(path))] string? expression = null,
        [CallerFilePath] string file = "",
        [CallerLineNumber] int line = 0) =>
        Conclude(FileRules.DirectoryDoesNotExist(path), message, expression, new(file, line));
}
