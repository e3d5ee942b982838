using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Understudy;

/// <summary>
/// NativeAOT can keep a field and drop its metadata, and reflection then lists fewer fields without a word. So two
/// objects are copied, the listed fields are cleared in the copies, and what is left must be the same bytes.
/// </summary>
/// <remarks>
/// <para>
/// Assumes that an object is two words of header and then its fields, and that a thread's allocated bytes are counted
/// exactly.
/// </para>
/// <para>
/// If that fails, a NativeAOT comparison refuses equal objects or overlooks a trimmed field, and an inline array is
/// misread on any runtime.
/// </para>
/// </remarks>
internal static class HiddenFields
{
    public const string Safeguard = "State that trimming hides from reflection is caught by HiddenFields.";

    public const string Remedy =
        "Keep the metadata with <IlcTrimMetadata>false</IlcTrimMetadata> in the project, or compare the type with "
        + "the Using option.";

    public static bool ArePossible => !RuntimeFeature.IsDynamicCodeSupported;

    /// <summary>Whether two objects may differ outside the fields that reflection lists.</summary>
    public static bool Differ(object expected, object actual)
    {
        // Across types, hidden fields cannot be lined up, so they must hold nothing.
        if (expected.GetType() != actual.GetType())
        {
            return Differ(expected, Blank(expected)) || Differ(actual, Blank(actual));
        }

        // The runtime offers no size of an object, but it does count allocated bytes exactly.
        var left = Copy(expected, out var firstSize);
        var right = Copy(actual, out var secondSize);
        var length = (int)Math.Min(firstSize, secondSize) - (2 * IntPtr.Size);

        foreach (var field in MemberFinder.Fields(expected.GetType()))
        {
            field.SetValue(left, null);
            field.SetValue(right, null);
        }

        while (true)
        {
            // A collection in between would move references, so the reading is then repeated.
            var collections = GC.CollectionCount(0);
            var same = Bytes(left, length).SequenceEqual(Bytes(right, length));
            if (collections == GC.CollectionCount(0))
            {
                return !same;
            }
        }
    }

    /// <summary>A shallow copy, and the bytes that it takes.</summary>
    [SuppressMessage("Usage", "CA1816", Justification = "A copy must not release what the original owns.")]
    public static object Copy(object value, out long size)
    {
        var before = GC.GetAllocatedBytesForCurrentThread();
        var copy = Clone(value);
        size = GC.GetAllocatedBytesForCurrentThread() - before;

        GC.SuppressFinalize(copy);
        return copy;
    }

    [SuppressMessage("Usage", "CA1816", Justification = "A finalizer must not meet an object that was never built.")]
    [UnconditionalSuppressMessage("Trimming", "IL2072", Justification = "The type has an instance already.")]
    private static object Blank(object like)
    {
        var blank = RuntimeHelpers.GetUninitializedObject(like.GetType());
        GC.SuppressFinalize(blank);
        return blank;
    }

    /// <summary>The memory of an object's fields.</summary>
    public static ReadOnlySpan<byte> Bytes(object value, int length) =>
        MemoryMarshal.CreateReadOnlySpan(ref Unsafe.As<StrongBox<byte>>(value).Value, length);

    [UnsafeAccessor(UnsafeAccessorKind.Method, Name = nameof(MemberwiseClone))]
    private static extern object Clone(object value);
}
