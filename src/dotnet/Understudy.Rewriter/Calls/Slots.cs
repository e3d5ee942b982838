using System.Globalization;
using Mono.Cecil;

namespace Understudy.Rewriter.Calls;

/// <summary>
/// The methods whose calls are redirected: the patched members, and the base and interface methods that reach them.
/// </summary>
internal sealed class Slots
{
    /// <summary>In place of a struct's name: the patched type is a class that any struct may derive from.</summary>
    private const string AnyStruct = "*";

    private readonly HashSet<string> _lines;
    private readonly HashSet<string> _names = [];
    private readonly HashSet<string> _keys = [];
    private readonly HashSet<string> _assemblies = [];

    /// <param name="lines">Each has an assembly, a member's key and the patched type, with tabs between.</param>
    public Slots(IEnumerable<string> lines)
    {
        _lines = [.. lines];
        foreach (var fields in _lines.Select(static line => line.Split('\t')))
        {
            _assemblies.Add(fields[0]);
            _keys.Add(fields[1]);
            _names.Add(MemberKey.NameIn(fields[1]));
            Ids.Add($"{fields[0]} {fields[1]}");
        }

        Hash = HashOf(string.Join("\n", Lines));
    }

    /// <summary>What the runtime calls each slot.</summary>
    public SortedSet<string> Ids { get; } = new(StringComparer.Ordinal);

    public string Hash { get; }

    public IEnumerable<string> Lines => _lines.OrderBy(static line => line, StringComparer.Ordinal);

    /// <summary>What the generator has listed in an assembly.</summary>
    public static IEnumerable<string> ListedIn(ModuleDefinition module) => module.Assembly.CustomAttributes
        .Where(
            static attribute => attribute.AttributeType.FullName == "Understudy.CompilerServices.PatchedCallsAttribute")
        .SelectMany(static attribute => ((string)attribute.ConstructorArguments[0].Value).Split('\n'))
        .Select(static line => line.TrimEnd('\r'))
        .Where(static line => line.Length > 0);

    /// <summary>False if no method body needs to be read.</summary>
    public bool MayBeCalledBy(ModuleDefinition module) =>
        _assemblies.Contains(module.Assembly.Name.Name)
            || module.GetMemberReferences().OfType<MethodReference>().Any(MayBe);

    /// <summary>The slot that a method is, or null.</summary>
    public Slot? Find(MethodReference method)
    {
        if (!MayBe(method) || method.Resolve() is not { } definition)
        {
            return null;
        }

        var (assembly, key) = (definition.Module.Assembly.Name.Name, MemberKey.Of(method));

        return Ids.Contains($"{assembly} {key}") ? new(assembly, key, method.GetElementMethod(), definition) : null;
    }

    /// <summary>Whether a call through the slot on this struct can reach a patched member.</summary>
    public bool Reaches(Slot slot, TypeReference structure) =>
        _lines.Contains($"{slot.Assembly}\t{slot.Key}\t{structure.GetElementType().FullName}")
        || _lines.Contains($"{slot.Assembly}\t{slot.Key}\t{AnyStruct}");

    private bool MayBe(MethodReference method) => _names.Contains(method.Name) && _keys.Contains(MemberKey.Of(method));

    // FNV-1a. It only tells builds apart, and loading a cryptographic library takes longer than the rewriting.
    private static string HashOf(string text) => text
        .Aggregate(14695981039346656037, static (hash, character) => unchecked((hash ^ character) * 1099511628211))
        .ToString("x16", CultureInfo.InvariantCulture);
}

/// <param name="Assembly">Where it is declared.</param>
/// <param name="Key">See <see cref="MemberKey"/>.</param>
/// <param name="Reference">Its signature, in the terms of the module that calls it.</param>
/// <param name="Definition">Its declaration.</param>
internal sealed record Slot(string Assembly, string Key, MethodReference Reference, MethodDefinition Definition)
{
    public string Id => $"{Assembly} {Key}";
}
