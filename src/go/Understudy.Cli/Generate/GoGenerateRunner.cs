using System.ComponentModel;
using System.Diagnostics;
using Understudy.Cli.Running;
using Understudy.Go.Diagnostics;
using Understudy.Go.Packages;

namespace Understudy.Cli.Generate;

/// <summary>Has <c>go generate</c> run chosen lines, and no others.</summary>
internal sealed class GoGenerateRunner(Invocation call, Terminal terminal, List<GenerateLine> all)
{
    private const string Definitions = @"^//go:generate[ \t]+-command[ \t]";

    private static readonly string[] LineVariables =
        ["GOROOT", "GOARCH", "GOOS", "GOFILE", "GOLINE", "GOPACKAGE", "DOLLAR", "PWD"];

    private readonly GoCommand _go = new(new GoEnvironment(call.Variable));
    private readonly ILookup<string, GenerateLine> _byFile = all.ToLookup(line => line.Directive.Location.Path);

    /// <summary>
    /// Runs lines that follow one another in a file. Returns the fault, if there is one.
    /// </summary>
    public Diagnostic? Run(List<GenerateLine> lines)
    {
        // go generate chooses by text, so it cannot run one of two equal lines without the other.
        var elsewhere = _byFile[lines[0].Directive.Location.Path].Except(lines)
            .Select(line => line.Directive.FullText).ToHashSet();

        return lines.Exists(line => elsewhere.Contains(line.Directive.FullText))
            ? lines.Select(RunDirectly).FirstOrDefault(fault => fault is not null)
            : RunThroughGo(lines.ConvertAll(line => line.Directive));
    }

    private static string Quote(string text) =>
        string.Concat(text.Select(letter => @"\.+*?()|[]{}^$".Contains(letter) ? $@"\{letter}" : $"{letter}"));

    private Diagnostic? RunThroughGo(List<Directive> lines)
    {
        var first = lines[0].Location;
        if (_go.Executable is not { } go)
        {
            return new Diagnostic(Severity.Error, first, "--others needs the go command; put it on the PATH");
        }

        var chosen = lines.Select(line => $"^{Quote(line.FullText)}$").Prepend(Definitions);
        string[] arguments = ["generate", "-run", string.Join('|', chosen), $"./{Path.GetFileName(first.Path)}"];

        return Run(new(go, arguments), first, "go generate failed here or below; see its message above");
    }

    /// <summary>Starts a line's command as go generate would: with its variables, and Go's own tools first.</summary>
    private Diagnostic? RunDirectly(GenerateLine line)
    {
        var place = line.Directive.Location;
        var words = line.Directive.Words?.ConvertAll(word => VariableExpander.Expand(word, line.Variable));
        if (words is not [var name, .. var rest])
        {
            return RunThroughGo([line.Directive]);
        }

        var path = line.Variable("GOROOT") is { } root
            ? $"{Path.Join(root, "bin")}{Path.PathSeparator}{call.Variable("PATH")}"
            : call.Variable("PATH");
        var program = Path.GetFileName(name) != name
            ? Paths.Absolute(name, Path.GetDirectoryName(place.Path)!)
            : GoCommand.FindProgram(new GoEnvironment(key => key == "PATH" ? path : call.Variable(key)), name);
        if (program is null)
        {
            return new Diagnostic(Severity.Error, place, $"cannot find the program {name}; put it on the PATH");
        }

        var start = new ProcessStartInfo(program, rest) { Environment = { ["PATH"] = path } };
        Array.ForEach(LineVariables, variable => start.Environment[variable] = line.Variable(variable));

        return Run(start, place, $"{name} failed; see its message above");
    }

    private Diagnostic? Run(ProcessStartInfo start, Location place, string failure)
    {
        start.WorkingDirectory = Path.GetDirectoryName(place.Path);
        start.RedirectStandardOutput = true;
        start.RedirectStandardError = true;

        try
        {
            using var process = Process.Start(start)!;
            Task.WaitAll(
                process.StandardOutput.BaseStream.CopyToAsync(terminal.Output),
                process.StandardError.BaseStream.CopyToAsync(terminal.Error));
            process.WaitForExit();

            return process.ExitCode == 0 ? null : new Diagnostic(Severity.Error, place, failure);
        }
        catch (Exception error) when (error is Win32Exception or AggregateException)
        {
            return new Diagnostic(
                Severity.Error, place, $"cannot run {start.FileName}: {error.GetBaseException().Message}");
        }
    }
}
