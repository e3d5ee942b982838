using System.Diagnostics;

namespace Understudy.TestSupport;

internal sealed record Result(int Code, string Output, string Error)
{
    /// <summary>Requires success, and returns what was printed.</summary>
    public string Succeeded()
    {
        Assert.True(Code == 0, $"exit {Code}\n{Output}\n{Error}");
        return Output;
    }

    /// <summary>Requires a clean failure, and returns its messages.</summary>
    public string Failed(int code = 1)
    {
        Assert.True(Code == code, $"exit {Code}\n{Output}\n{Error}");
        Assert.DoesNotContain("Exception", Error);
        return Error;
    }
}

internal static class Shell
{
    public static Result Run(string directory, IReadOnlyDictionary<string, string>? variables, params string[] command)
    {
        var start = new ProcessStartInfo(command[0], command[1..])
        {
            WorkingDirectory = directory,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };

        foreach (var (name, value) in variables ?? new Dictionary<string, string>())
        {
            start.Environment[name] = value;
        }

        using var process = Process.Start(start)!;
        process.StandardInput.Close();

        var error = Task.Factory.StartNew(process.StandardError.ReadToEnd, TaskCreationOptions.LongRunning);
        var output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();

        return new Result(process.ExitCode, output, error.Result);
    }
}
