using System.Runtime.CompilerServices;

namespace Understudy;

public static partial class Check
{
    /// <summary>Checks that there is a file at a path.</summary>
    public static bool FileExists(
        string path,
        string? message = null,
        [CallerArgumentExpression(nameof(path))] string? expression = null) =>
        Conclude(FileRules.FileExists(path), message, expression);

    /// <summary>Checks that there is no file at a path.</summary>
    public static bool FileDoesNotExist(
        string path,
        string? message = null,
        [CallerArgumentExpression(nameof(path))] string? expression = null) =>
        Conclude(FileRules.FileDoesNotExist(path), message, expression);

    /// <summary>Checks that there is a directory at a path.</summary>
    public static bool DirectoryExists(
        string path,
        string? message = null,
        [CallerArgumentExpression(nameof(path))] string? expression = null) =>
        Conclude(FileRules.DirectoryExists(path), message, expression);

    /// <summary>Checks that there is no directory at a path.</summary>
    public static bool DirectoryDoesNotExist(
        string path,
        string? message = null,
        [CallerArgumentExpression(nameof(path))] string? expression = null) =>
        Conclude(FileRules.DirectoryDoesNotExist(path), message, expression);
}
