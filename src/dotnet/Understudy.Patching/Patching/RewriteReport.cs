using System.Collections.Concurrent;
using System.Reflection;
using System.Runtime.Loader;

namespace Understudy.Patching;

/// <summary>What the build rewrote, from the file that it put beside the assembly that makes the patches.</summary>
internal sealed class RewriteReport
{
    private const string Rebuild = "Build the test project again, and run the tests from its own output folder.";

    private static readonly ConcurrentDictionary<Assembly, RewriteReport> Reports = new();

    // Two assemblies' patches of one member share its stubs.
    private static readonly ConcurrentDictionary<(AssemblyLoadContext, string Class, string Slot), StubSwitch> Switches =
        new();

    private readonly Assembly _assembly;
    private readonly ILookup<string, string[]> _lines;
    private readonly ILookup<string, string> _callers;
    private readonly ILookup<string, string> _unchangedCallers;
    private readonly HashSet<string> _slots;
    private readonly string _class;

    private RewriteReport(Assembly assembly)
    {
        var name = assembly.GetName().Name;
        var path = new[] { Path.GetDirectoryName(assembly.Location), AppContext.BaseDirectory }
            .Select(folder => Path.Join(folder, name + ".patches")).FirstOrDefault(File.Exists)
            ?? throw new UnderstudyException(
                $"Patches cannot work, because the build did not rewrite the calls for {name}: there is no {name}.patches "
                + $"beside it. The test project must refer to the package Understudy.Patching with its build assets. "
                + Rebuild);

        _assembly = assembly;
        _lines = File.ReadAllLines(path).Select(static line => line.Split('\t')).ToLookup(static fields => fields[0]);
        _class = _lines["class"].FirstOrDefault()?[1] ?? "";
        _slots = [.. _lines["slot"].Select(static fields => fields[1])];
        _callers = _lines["call"].ToLookup(static fields => fields[1], static fields => fields[2]);
        _unchangedCallers = _lines["shared"].ToLookup(static fields => fields[1], static fields => fields[2]);
    }

    /// <summary>The assemblies in which the build looked for calls.</summary>
    public IEnumerable<string> Assemblies => _lines["assembly"].Select(static fields => fields[1]).Distinct();

    private AssemblyLoadContext Context => AssemblyLoadContext.GetLoadContext(_assembly)!;

    public static RewriteReport For(Assembly assembly) => Reports.GetOrAdd(assembly, static each => new(each));

    public bool IsCalled(StubSwitch slot) => _callers.Contains(slot.Slot);

    /// <summary>Those that call the slot, and were left alone because the output folder is theirs too.</summary>
    public IEnumerable<string> UnchangedCallersOf(StubSwitch slot) => _unchangedCallers[slot.Slot];

    public StubSwitch SwitchFor(string slot) => _slots.Contains(slot)
        ? Switches.GetOrAdd((Context, _class, slot), _ => new(slot, () => _callers[slot].Distinct().Select(LoadStubHost)))
        : throw new UnderstudyException(
            $"Patches cannot work, because {_assembly.GetName().Name}.patches is from another build. {Rebuild}");

    private Type LoadStubHost(string name)
    {
        Assembly caller;
        try
        {
            caller = Context.LoadFromAssemblyName(new() { Name = name });
        }
        catch (Exception problem) when (problem is IOException or BadImageFormatException)
        {
            throw new UnderstudyException(
                $"Patches cannot work, because {name} cannot be loaded. {Rebuild} {problem.Message}");
        }

        return caller.GetType(_class) ?? throw new UnderstudyException(
            $"Patches cannot work, because {name} is not the copy that the build rewrote: something has replaced "
            + $"{caller.Location}. {Rebuild}");
    }
}
