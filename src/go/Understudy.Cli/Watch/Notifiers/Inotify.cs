using System.Runtime.InteropServices;
using System.Text;
using Understudy.Go.Packages;

namespace Understudy.Cli.Watch.Notifiers;

/// <summary>
/// Linux's notices. <see cref="FileSystemWatcher"/> would spend either a watch on every folder of .git and
/// node_modules, or one of the user's 128 inotify instances on each folder that matters.
/// </summary>
internal sealed unsafe partial class Inotify : INotifier
{
    private const int CloseOnExec = 0x80000;
    private const short Readable = 1;
    private const int NoMemory = 12;
    private const int NoSpace = 28;

    private readonly Dictionary<string, int> _watches = [];

    // Through links, one folder may be followed under several names.
    private readonly Dictionary<int, List<string>> _folders = [];
    private readonly byte[] _buffer = new byte[1 << 16];
    private int _queue = -1;
    private int _alarm = -1;

    [Flags]
    private enum Events : uint
    {
        Attributes = 0x4,

        // A file that is still open for writing is likely to be half there.
        ClosedAfterWriting = 0x8,
        MovedFrom = 0x40,
        MovedTo = 0x80,
        Created = 0x100,
        Deleted = 0x200,
        Overflow = 0x4000,
        WatchEnded = 0x8000,
        OnlyFolder = 0x1000000,
        Renaming = MovedFrom | MovedTo | Created | Deleted,
        Wanted = Attributes | ClosedAfterWriting | Renaming | OnlyFolder,
    }

    public List<string> Follow(IReadOnlySet<string> folders)
    {
        if (_queue < 0 && ((_queue = Open(CloseOnExec)) < 0 || (_alarm = OpenAlarm(0, CloseOnExec)) < 0))
        {
            throw new WatchLimitException(
                "the system's limit on watchers is reached", "raise fs.inotify.max_user_instances");
        }

        Drop(folder => !folders.Contains(folder));
        return [.. folders.Where(folder => !_watches.ContainsKey(folder) && Add(folder))];
    }

    public List<string> Wait(TimeSpan timeout, CancellationToken stop)
    {
        using var registration = stop.Register(() => _ = Ring(_alarm, 1));
        var sources = stackalloc PollSource[] { new(_queue, Readable, 0), new(_alarm, Readable, 0) };
        var paths = new List<string>();

        if (Poll(sources, 2, (int)timeout.TotalMilliseconds) > 0 && sources[0].Happened != 0)
        {
            var rest = _buffer.AsSpan(0, (int)Math.Max(0, Read(_queue, _buffer, (nuint)_buffer.Length)));
            while (!rest.IsEmpty)
            {
                var header = MemoryMarshal.Read<EventHeader>(rest);
                var name = rest.Slice(sizeof(EventHeader), header.NameLength).TrimEnd((byte)0);

                Take(header, Encoding.UTF8.GetString(name), paths);
                rest = rest[(sizeof(EventHeader) + header.NameLength)..];
            }
        }

        return paths;
    }

    public void Dispose()
    {
        _ = _queue < 0 ? 0 : Close(_queue);
        _ = _alarm < 0 ? 0 : Close(_alarm);
        (_queue, _alarm) = (-1, -1);
    }

    private void Take(EventHeader header, string name, List<string> paths)
    {
        if (header.Events.HasFlag(Events.Overflow))
        {
            paths.AddRange(_watches.Keys);
            Drop(_ => true);
            return;
        }

        foreach (var folder in _folders.GetValueOrDefault(header.Watch)?.ToList() ?? [])
        {
            var path = Path.Join(folder, name);
            paths.Add(path);

            // A watch stays with a folder that is moved, and the name may now be another's.
            if ((header.Events & (Events.Renaming | Events.WatchEnded)) != 0 && _watches.ContainsKey(path))
            {
                Drop(other => Paths.Below(path, other) is not null);
            }
        }
    }

    private bool Add(string folder)
    {
        var watch = AddWatch(_queue, folder, Events.Wanted);
        if (watch < 0)
        {
            // Otherwise it is absent or closed to us, and its parent tells when that changes.
            return Marshal.GetLastPInvokeError() is NoSpace or NoMemory
                ? throw new WatchLimitException(
                    "the system's limit on watches is reached", "raise fs.inotify.max_user_watches")
                : false;
        }

        _watches[folder] = watch;
        _folders.TryAdd(watch, []);
        _folders[watch].Add(folder);
        return true;
    }

    private void Drop(Func<string, bool> isUnwanted)
    {
        foreach (var folder in _watches.Keys.Where(isUnwanted).ToList())
        {
            _watches.Remove(folder, out var watch);
            _folders[watch].Remove(folder);

            if (_folders[watch].Count == 0)
            {
                _folders.Remove(watch);
                _ = RemoveWatch(_queue, watch);
            }
        }
    }

    [LibraryImport("libc", EntryPoint = "inotify_init1")]
    private static partial int Open(int flags);

    [LibraryImport(
        "libc", EntryPoint = "inotify_add_watch", SetLastError = true, StringMarshalling = StringMarshalling.Utf8)]
    private static partial int AddWatch(int queue, string path, Events events);

    [LibraryImport("libc", EntryPoint = "inotify_rm_watch")]
    private static partial int RemoveWatch(int queue, int watch);

    [LibraryImport("libc", EntryPoint = "eventfd")]
    private static partial int OpenAlarm(uint count, int flags);

    [LibraryImport("libc", EntryPoint = "eventfd_write")]
    private static partial int Ring(int alarm, ulong count);

    [LibraryImport("libc", EntryPoint = "poll")]
    private static partial int Poll(PollSource* sources, nuint count, int milliseconds);

    [LibraryImport("libc", EntryPoint = "read")]
    private static partial nint Read(int descriptor, Span<byte> buffer, nuint length);

    [LibraryImport("libc", EntryPoint = "close")]
    private static partial int Close(int descriptor);

    [StructLayout(LayoutKind.Sequential)]
    private readonly record struct PollSource(int Descriptor, short Wanted, short Happened);

    [StructLayout(LayoutKind.Sequential)]
    private readonly record struct EventHeader(int Watch, Events Events, uint Cookie, int NameLength);
}
