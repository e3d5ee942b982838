namespace Understudy.Http;

/// <summary>Reads a body as from a connection.</summary>
/// <param name="source">The body.</param>
/// <param name="length">What Content-Length announced. More is not read, and less is an error.</param>
internal sealed class ReceivedStream(Stream source, long? length) : Stream
{
    private long? _left = length;
    private bool _isDisposed;

    public override bool CanRead => !_isDisposed;

    public override bool CanSeek => false;

    public override bool CanWrite => false;

    public override long Length => throw CannotSeek();

    public override long Position
    {
        get => throw CannotSeek();
        set => throw CannotSeek();
    }

    public override int Read(byte[] buffer, int offset, int count) => Read(buffer.AsSpan(offset, count));

    public override int Read(Span<byte> buffer) =>
        Room(buffer.Length) is > 0 and var room ? Count(source.Read(buffer[..room])) : 0;

    public override Task<int> ReadAsync(byte[] buffer, int offset, int count, CancellationToken cancellationToken) =>
        ReadAsync(buffer.AsMemory(offset, count), cancellationToken).AsTask();

    public override async ValueTask<int> ReadAsync(Memory<byte> buffer, CancellationToken cancellationToken = default) =>
        Room(buffer.Length) is > 0 and var room
            ? Count(await source.ReadAsync(buffer[..room], cancellationToken).ConfigureAwait(false))
            : 0;

    public override void Flush()
    {
    }

    public override long Seek(long offset, SeekOrigin origin) => throw CannotSeek();

    public override void SetLength(long value) => throw CannotSeek();

    public override void Write(byte[] buffer, int offset, int count) =>
        throw new NotSupportedException("A response's stream cannot be written to.");

    protected override void Dispose(bool disposing)
    {
        _isDisposed = true;
        if (disposing)
        {
            source.Dispose();
        }

        base.Dispose(disposing);
    }

    private static NotSupportedException CannotSeek() =>
        new("A response's stream cannot seek, and has no length or position. Copy it to a MemoryStream for that.");

    private int Room(int wanted)
    {
        ObjectDisposedException.ThrowIf(_isDisposed, typeof(Stream));

        return (int)Math.Min(wanted, _left ?? wanted);
    }

    private int Count(int read)
    {
        _left -= read;

        return read == 0 && _left > 0
            ? throw new HttpIOException(
                HttpRequestError.ResponseEnded, $"The response ended {_left} bytes before its Content-Length.")
            : read;
    }
}
