using System.Runtime.InteropServices;

namespace Understudy.Cli.Running;

/// <summary>
/// Writes to a standard stream by the system call. The console's first write starts a thread and sets up the terminal,
/// which a short run notices, so it gets only what that call did not take, and deals with the reason.
/// </summary>
internal sealed unsafe class DirectOutput(int descriptor, nint write, Func<Stream> openConsole) : Stream
{
    public override bool CanRead => false;

    public override bool CanSeek => false;

    public override bool CanWrite => true;

    public override long Length => throw new NotSupportedException();

    public override long Position
    {
        get => throw new NotSupportedException();
        set => throw new NotSupportedException();
    }

    private Stream Console => field ??= openConsole();

    public static Stream Open(int descriptor, Func<Stream> openConsole) =>
        OperatingSystem.IsLinux()
        && NativeLibrary.TryGetExport(NativeLibrary.GetMainProgramHandle(), "write", out var write)
            ? new DirectOutput(descriptor, write, openConsole)
            : openConsole();

    public override void Write(ReadOnlySpan<byte> buffer)
    {
        fixed (byte* start = buffer)
        {
            var taken = ((delegate* unmanaged<int, byte*, nint, nint>)write)(descriptor, start, buffer.Length);
            if (taken < buffer.Length)
            {
                Console.Write(buffer[(int)Math.Max(taken, 0)..]);
            }
        }
    }

    public override void Write(byte[] buffer, int offset, int count) => Write(buffer.AsSpan(offset, count));

    public override void Flush()
    {
        // Nothing is held back.
    }

    public override int Read(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();
}
