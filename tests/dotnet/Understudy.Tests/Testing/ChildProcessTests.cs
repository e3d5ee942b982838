namespace Understudy.Tests.Testing;

public class ChildProcessTests
{
    [Fact]
    public async Task A_program_s_entry_point_gives_its_exit_code_and_output()
    {
        var greeter = ChildProcess.Of(typeof(Greeter.Program).Assembly).WithEnvironment("GREETING", "Hei");

        Assert.Equal(new(0, "Hei \"Åse\" B", ""), await greeter.RunAsync("\"Åse\" B"));
        Assert.Equal(new(2, "", "usage: greeter NAME"), await greeter.RunAsync());
        Assert.Null(Environment.GetEnvironmentVariable("GREETING"));
    }

    [Fact]
    public void Any_static_method_can_be_the_Main()
    {
        using var folder = TempFolder.Create();
        folder.WriteFile("here.txt", "file");

        Assert.Equal(
            new(3, "a,--b|input|file", ""),
            ChildProcess.Of(EchoAsync).WithInput("input").InFolder(folder.Path).Run("a", "--b"));
        Assert.Equal(
            42,
            ChildProcess.Of(static () => Environment.Exit(42)).WithInput(new('x', 1_000_000)).Run().ExitCode);
    }

    [Fact]
    public void A_crash_is_a_result()
    {
        var result = ChildProcess.Of(static void () => throw new IOException("full")).Run();

        Assert.NotEqual(0, result.ExitCode);
        Assert.Contains("IOException: full", result.Error);
    }

    [Fact]
    public void A_program_that_hangs_is_ended()
    {
        var hanging = ChildProcess.Of(static () => Thread.Sleep(60_000)).WithTimeout(TimeSpan.FromMilliseconds(300));

        Assert.StartsWith("The lambda had not finished after 300 ms, and was ended.", FailureOf(() => hanging.Run()));
    }

    [Fact]
    public void What_cannot_run_in_another_process_is_refused()
    {
        var code = Environment.ProcessId;

        Assert.Contains("static lambda", FailureOf(() => ChildProcess.Of(() => code)));
        Assert.Contains("cannot be a Main", FailureOf(() => ChildProcess.Of(static (int number) => number)));
        Assert.Contains("is a library", FailureOf(() => ChildProcess.Of(typeof(Require).Assembly)));
    }

    private static async Task<int> EchoAsync(string[] args)
    {
        Console.Write(
            $"{string.Join(',', args)}|{await Console.In.ReadToEndAsync()}|{await File.ReadAllTextAsync("here.txt")}");
        return 3;
    }
}
