using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Understudy.Cli.Running;

/// <summary>Prepares memory for a short run, whose time otherwise goes to faulting it in 4 KB at a time.</summary>
internal static class HeapTuning
{
    private const int SmallObjectBytes = 32 << 20;
    private const int LargeObjectBytes = 16 << 20;
    private const int HugePageBytes = 2 << 20;
    private const int HugePageAdvice = 14;
    private const int CollapseAdvice = 25;

    // The runtime can crash when it is asked for more than a tight container allows.
    private const int AmpleBytes = 512 << 20;

    /// <summary>Asks Linux for huge pages. Where any step is refused, the run is only slower.</summary>
    public static unsafe void PreferHugePages()
    {
        if (!OperatingSystem.IsLinux()
            || RuntimeFeature.IsDynamicCodeSupported
            || !NativeLibrary.TryGetExport(NativeLibrary.GetMainProgramHandle(), "madvise", out var madvise)
            || !TryCommit())
        {
            return;
        }

        // What is allocated next follows the newest object.
        fixed (byte* newest = new byte[1])
        {
            var start = (nint)newest & -HugePageBytes;
            var advise = (delegate* unmanaged<nint, nuint, int, int>)madvise;

            _ = advise(start, 2 * SmallObjectBytes, HugePageAdvice);

            // The first 2 MB, all that most runs use, have small pages already, so the advice would pass them over.
            _ = advise(start, HugePageBytes, CollapseAdvice);
        }
    }

    // Left alone, the collector maps 64 KB at a time, in which no huge page fits. Untouched memory costs nothing.
    private static bool TryCommit() =>
        GC.GetGCMemoryInfo().TotalAvailableMemoryBytes >= AmpleBytes
        && GC.TryStartNoGCRegion(SmallObjectBytes + LargeObjectBytes, LargeObjectBytes, disallowFullBlockingGC: true);
}
