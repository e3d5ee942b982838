using System.Runtime.CompilerServices;

namespace Understudy;

public static partial class Require
{
    /// <summary>Requires that there is a file at a path.</summary>
    public static void FileExists(
        string path,
        string? message = null,
        [CallerArgumentExpression(nameof(path))] string? expression = null) =>
        Conclude(FileRules.FileExists(path), message, expression);

    /// <summary>Requires that there is no file at a path.</summary>
    public static void FileDoesNotExist(
        string path,
        string? message = null,
        [CallerArgumentExpression(nameof(path))] string? expression = null) =>
        Conclude(FileRules.FileDoesNotExist(path), message, expression);

    /// <summary>Requires that there is a directory at a path.</summary>
    public static void DirectoryExists(
        string path,
        string? message = null,
        [CallerArgumentExpression(nameof(path))] string? expression = null) =>
        Conclude(FileRules.DirectoryExists(path), message, expression);

    /// <summary>Requires that there is no directory at a path.</summary>
    public static void DirectoryDoesNotExist(
        string path,
        string? message = null,
        [CallerArgumentExpression(nameof(path))] string? expression = null) =>
        Conclude(FileRules.DirectoryDoesNotExist(path), message, expression);
}
