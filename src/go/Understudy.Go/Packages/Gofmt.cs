using System.Collections.Concurrent;
using System.ComponentModel;
using System.Diagnostics;
using System.Text;

namespace Understudy.Go.Packages;

/// <summary>A formatted text, or why there is none. The line is 0 unless the text itself is at fault.</summary>
internal sealed record GofmtResult(byte[]? Content, string Fault = "", int Line = 0, int Column = 0);

/// <summary>The user's own gofmt, for code with function bodies that we did not write.</summary>
internal sealed class Gofmt(GoEnvironment environment)
{
    private const string Remedy = "or leave the text as it is with `formatter: noop`";

    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(2);

    // Jobs that feed on one another run several times, mostly with the same text. The key is its bytes.
    private readonly ConcurrentDictionary<string, GofmtResult> _known = new();

    /// <summary>Formats all texts in one process: that of <paramref name="toolchain"/>, or else of the PATH.</summary>
    public List<GofmtResult> Format(List<byte[]> texts, Toolchain? toolchain)
    {
        var keys = texts.ConvertAll(Encoding.Latin1.GetString);

        try
        {
            FormatAnew([.. keys.Distinct().Where(key => !_known.ContainsKey(key))], toolchain);
            return keys.ConvertAll(key => _known[key]);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or Win32Exception)
        {
            var failure = new GofmtResult(null, $"cannot format a template's output: {error.Message}, {Remedy}");
            return keys.ConvertAll(_ => failure);
        }
    }

    /// <summary>Returns the messages, each of which starts with the path of its file.</summary>
    private static string[] Run(string program, string folder)
    {
        var start = new ProcessStartInfo(program, ["-w", folder])
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };

        using var process = Process.Start(start)!;
        var messages = process.StandardError.ReadToEndAsync();
        process.BeginOutputReadLine();

        if (!process.WaitForExit(Patience))
        {
            process.Kill(entireProcessTree: true);
            throw new IOException($"{program} did not finish; check that it works");
        }

        var lines = messages.Result.Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
        var other = Array.Find(lines, line => !line.StartsWith(folder, StringComparison.Ordinal));

        // Any other failure may have left files as they were, and those must not pass for formatted.
        return process.ExitCode == 0 ? []
            : lines.Length > 0 && other is null ? lines
            : throw new IOException($"{program} failed ({other ?? $"exit {process.ExitCode}"}); check that it works");
    }

    private static GofmtResult ReadFault(string message) =>
        message.Split(':', 4) is [_, var line, var column, var text]
        && int.TryParse(line, out var row) && int.TryParse(column, out var position)
            ? new GofmtResult(null, text.Trim(), row, position)
            : new GofmtResult(null, $"gofmt cannot format a template's output{message}; mend it, {Remedy}");

    private void FormatAnew(List<string> keys, Toolchain? toolchain)
    {
        if (keys.Count == 0)
        {
            return;
        }

        var own = toolchain is null ? null : Path.Join(toolchain.Root, "bin", GoCommand.FileName("gofmt"));
        var program = (File.Exists(own) ? own : GoCommand.FindProgram(environment, "gofmt"))
            ?? throw new IOException("it takes gofmt, and there is none here; install Go");
        var folder = Directory.CreateTempSubdirectory("understudy-").FullName;

        try
        {
            var files = keys.Select((key, index) => (Key: key, Path: Path.Join(folder, $"{index}.go"))).ToList();
            files.ForEach(file => File.WriteAllBytes(file.Path, Encoding.Latin1.GetBytes(file.Key)));

            var messages = Run(program, folder);
            foreach (var (key, path) in files)
            {
                var fault = Array.Find(messages, line => line.StartsWith(path, StringComparison.Ordinal));
                _known[key] = fault is null ? new(File.ReadAllBytes(path)) : ReadFault(fault[path.Length..]);
            }
        }
        finally
        {
            Directory.Delete(folder, recursive: true);
        }
    }
}
