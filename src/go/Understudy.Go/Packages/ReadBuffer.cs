using System.Runtime.InteropServices;

namespace Understudy.Go.Packages;

/// <summary>
/// The memory that a thread reads files into. Touching fresh memory costs more than reading a file, so it is reused;
/// and for a large file it is not the collector's, which would answer with a full collection.
/// </summary>
internal sealed unsafe class ReadBuffer
{
    // Just short of a large object, and so in the huge pages that the process already has.
    private const int SmallBytes = 80_000;

    [ThreadStatic]
    private static ReadBuffer? ForThread;

    private readonly byte[] _small = GC.AllocateUninitializedArray<byte>(SmallBytes);
    private void* _memory;
    private int _capacity;

    ~ReadBuffer() => NativeMemory.Free(_memory);

    /// <summary>This thread's buffer. It is valid until the thread asks again.</summary>
    public static Span<byte> Take(int length)
    {
        var buffer = ForThread ??= new ReadBuffer();
        if (length <= SmallBytes)
        {
            return buffer._small.AsSpan(0, length);
        }

        if (buffer._capacity < length)
        {
            var capacity = Math.Max(length, 1 << 20);
            buffer._memory = NativeMemory.Realloc(buffer._memory, (nuint)capacity);
            buffer._capacity = capacity;
        }

        return new Span<byte>(buffer._memory, length);
    }
}
