using Understudy.Tool.Commands;
using Understudy.Tool.Running;

// The runtime drops what is written to a closed pipe, so `| head` ends quietly.
using var input = Console.OpenStandardInput();
using var output = Console.OpenStandardOutput();
using var error = Console.OpenStandardError();

return Application.Run(
    args,
    new Terminal(input, output, error, Directory.GetCurrentDirectory) { IsInteractive = !Console.IsErrorRedirected });
