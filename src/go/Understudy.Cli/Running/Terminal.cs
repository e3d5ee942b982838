using System.Text;
using Understudy.Go.Diagnostics;

namespace Understudy.Cli.Running;

/// <summary>The three standard streams, as bytes. Each is opened when first needed.</summary>
internal sealed class Terminal(Func<Stream> input, Func<Stream> output, Func<Stream> error, Func<bool> isInteractive)
{
    public Stream Output => field ??= output();

    public Stream Error => field ??= error();

    /// <summary>Whether a person is watching standard error.</summary>
    public bool IsInteractive => isInteractive();

    public byte[] ReadInput()
    {
        using var stream = input();
        using var content = new MemoryStream();
        var buffer = new byte[1 << 16];

        while (stream.Read(buffer) is var count and > 0)
        {
            content.Write(buffer, 0, count);
            if (content.Length > Limits.FileBytes)
            {
                throw new InputException(null, $"standard input is over {Limits.FileBytes >> 20} MB; split it");
            }
        }

        return content.ToArray();
    }

    /// <summary>Writes a result. The runtime itself drops what is written to a pipe that was closed.</summary>
    public void Print(ReadOnlySpan<byte> content)
    {
        try
        {
            Output.Write(content);
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            throw new InputException(null, $"cannot write to standard output: {fault.Message}");
        }
    }

    public void Say(string line) => Show($"{line}\n");

    public void Show(string text)
    {
        try
        {
            Error.Write(Encoding.UTF8.GetBytes(text));
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            // There is nowhere left to complain; the exit code still tells.
        }
    }
}
