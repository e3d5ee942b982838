using Understudy.Cli.Commands;
using Understudy.Cli.Running;

HeapTuning.PreferHugePages();

var terminal = new Terminal(
    Console.OpenStandardInput,
    () => DirectOutput.Open(1, Console.OpenStandardOutput),
    () => DirectOutput.Open(2, Console.OpenStandardError),
    isInteractive: () => !Console.IsErrorRedirected);

string workingDirectory;
try
{
    workingDirectory = Directory.GetCurrentDirectory();
}
catch (Exception error) when (error is IOException or UnauthorizedAccessException)
{
    terminal.Say("understudy: the working directory is gone or unreadable; change to another");
    return ExitCode.Failure;
}

var call = new Invocation(args, workingDirectory, Environment.GetEnvironmentVariable);
return Application.Run(ExecutableName.Find(), call, terminal);
