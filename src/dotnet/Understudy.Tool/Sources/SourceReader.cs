using System.Globalization;
using Understudy.Output;
using Understudy.Tool.Running;

namespace Understudy.Tool.Sources;

/// <summary>Parses C# files.</summary>
internal sealed class SourceReader(Terminal terminal, CSharpParseOptions options, string? output)
{
    public static bool IsOwnOutput(SyntaxTree file) =>
        file.ToString().StartsWith(SourceCode.Header, StringComparison.Ordinal);

    /// <summary>
    /// Reads a file that was asked for. Returns null for earlier output that is to be replaced, or broken.
    /// </summary>
    public SyntaxTree? ReadStrictly(string path)
    {
        var name = path == "-" ? "<stdin>" : path;
        var content = path == "-" ? terminal.ReadInput() : Read(path);
        if (path == output && GeneratedHeader.IsPresent(content))
        {
            return null;
        }

        var text = SourceDecoder.Decode(content, name, terminal.Warn);
        var file = CSharpSyntaxTree.ParseText(text, options, name);
        if (FirstError(file) is not { } error)
        {
            return file;
        }

        if (IsOwnOutput(file) || (path == output && text.Contains(SourceCode.Header)))
        {
            return null;
        }

        var cause = error.GetMessage(CultureInfo.InvariantCulture).Replace("Syntax error, ", "").TrimEnd('.');

        throw GoInput.IsGo(text)
            ? GoInput.Refuse(name)
            : new ToolException(Place.Of(error.Location), $"syntax error: {cause}; fix it and run this again");
    }

    /// <summary>Reads a file that may help, and returns null if anything is wrong with it.</summary>
    public SyntaxTree? ReadIfSound(string path)
    {
        try
        {
            var file =
                CSharpSyntaxTree.ParseText(SourceDecoder.Decode(Read(path), path, static (_, _) => { }), options, path);

            return path != output && FirstError(file) is null ? file : null;
        }
        catch (ToolException)
        {
            return null;
        }
    }

    // The directives of a file-based program (CS9298, CS9314) and #error (CS1029) do not spoil its declarations.
    private static Diagnostic? FirstError(SyntaxTree file) => file.GetDiagnostics().FirstOrDefault(
        static diagnostic =>
            diagnostic is { Severity: DiagnosticSeverity.Error, Id: not ("CS9298" or "CS9314" or "CS1029") });

    private static byte[] Read(string path)
    {
        try
        {
            return File.ReadAllBytes(path);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new ToolException(new(path), $"cannot read the file: {error.Message}");
        }
    }
}
