using System.Collections.Immutable;
using System.Diagnostics;
using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using System.Text;

namespace Understudy;

/// <summary>How a program ended, and what it wrote.</summary>
/// <param name="ExitCode">The exit code.</param>
/// <param name="Output">The standard output.</param>
/// <param name="Error">The standard error.</param>
public sealed record ChildProcessResult(int ExitCode, string Output, string Error);

/// <summary>
/// Runs a program's Main in a process of its own, where it may exit, crash and use the console. Settings return a
/// changed copy.
/// </summary>
public sealed class ChildProcess
{
    private const string NeedsFiles = "It starts the dotnet host on the assemblies' files.";

    private readonly ChildCommand _command;
    private ImmutableList<(string Name, string? Value)> _variables = [];
    private string _input = "";
    private string _folder = "";
    private TimeSpan _timeout = TimeSpan.FromMinutes(1);

    private ChildProcess(ChildCommand command) => _command = command;

    /// <summary>The entry point of a program that the test project refers to.</summary>
    [RequiresAssemblyFiles(NeedsFiles)]
    public static ChildProcess Of(Assembly program) => new(ChildCommand.For(program));

    /// <summary>
    /// A static method or a lambda that captures nothing. Like Main, it may take <c>string[]</c>, and returns
    /// nothing, <c>int</c>, <c>Task</c> or <c>Task&lt;int&gt;</c>.
    /// </summary>
    [RequiresAssemblyFiles(NeedsFiles)]
    public static ChildProcess Of(Delegate main) => new(ChildCommand.For(main));

    /// <summary>Gives the program a text as its standard input. Without it the input is empty.</summary>
    public ChildProcess WithInput(string text) => With(copy => copy._input = text);

    /// <summary>Sets a variable for the program alone, or removes it with null.</summary>
    public ChildProcess WithEnvironment(string name, string? value) =>
        With(copy => copy._variables = _variables.Add((name, value)));

    /// <summary>Sets the program's working directory.</summary>
    public ChildProcess InFolder(string path) => With(copy => copy._folder = path);

    /// <summary>Ends the program and fails the test after this long. The default is one minute.</summary>
    public ChildProcess WithTimeout(TimeSpan timeout) => With(copy => copy._timeout = timeout);

    /// <summary>Runs the program to its end.</summary>
    public ChildProcessResult Run(params string[] arguments) => Blocking.Wait(() => RunAsync(arguments));

    /// <inheritdoc cref="Run"/>
    public async Task<ChildProcessResult> RunAsync(params string[] arguments)
    {
        using var deadline = new CancellationTokenSource(_timeout);
        using var process = Process.Start(StartInfo(arguments))!;
        var (output, error) = (new StringBuilder(), new StringBuilder());

        var finished = Task.WhenAll(
            CopyAsync(process.StandardOutput, output),
            CopyAsync(process.StandardError, error),
            FeedAsync(process.StandardInput),
            process.WaitForExitAsync(CancellationToken.None));

        await finished.WaitAsync(deadline.Token).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        if (finished.IsCompleted)
        {
            await finished.ConfigureAwait(false);
            return new(process.ExitCode, output.ToString(), error.ToString());
        }

        process.Kill(entireProcessTree: true);
        await finished.WaitAsync(TimeSpan.FromSeconds(5)).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);

        throw new UnderstudyException(
            $"{_command.Name} had not finished after {ValuePrinter.Duration(_timeout)}, and was ended.\n"
            + $"  output: {Tail(output)}\n  error: {Tail(error)}");
    }

    private ProcessStartInfo StartInfo(string[] arguments)
    {
        if (_folder.Length > 0 && !Directory.Exists(_folder))
        {
            throw new UnderstudyException($"The working directory {_folder} does not exist.");
        }

        var encoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
        var start = _command.StartInfo(arguments);

        start.WorkingDirectory = _folder;
        start.RedirectStandardInput = start.RedirectStandardOutput = start.RedirectStandardError = true;
        start.StandardInputEncoding = start.StandardOutputEncoding = start.StandardErrorEncoding = encoding;

        foreach (var (name, value) in _variables)
        {
            start.Environment.Remove(name);
            if (value is not null)
            {
                start.Environment[name] = value;
            }
        }

        return start;
    }

    private async Task FeedAsync(StreamWriter input)
    {
        try
        {
            await using (input.ConfigureAwait(false))
            {
                await input.WriteAsync(_input).ConfigureAwait(false);
            }
        }
        catch (IOException)
        {
            // A program may end without reading its input.
        }
    }

    private static async Task CopyAsync(StreamReader reader, StringBuilder text)
    {
        var buffer = new char[4096];
        while (await reader.ReadAsync(buffer).ConfigureAwait(false) is > 0 and var count)
        {
            lock (text)
            {
                text.Append(buffer, 0, count);
            }
        }
    }

    private static string Tail(StringBuilder text)
    {
        var limit = PrintOptions.Current.MaxLength;
        lock (text)
        {
            var start = Math.Max(0, text.Length - limit);
            return (start > 0 ? "..." : "") + StringPrinter.Quote(text.ToString(start, text.Length - start), limit);
        }
    }

    private ChildProcess With(Action<ChildProcess> change)
    {
        var copy = (ChildProcess)MemberwiseClone();
        change(copy);
        return copy;
    }
}
