using Understudy.Go.Syntax;

namespace Understudy.Go.Printing;

/// <summary>Hands out identifiers that nothing else in a scope, or in the scopes around it, has.</summary>
internal sealed class NameScope(NameScope? outer = null)
{
    private readonly HashSet<string> _names = [];

    public bool Has(string name) => _names.Contains(name) || outer?.Has(name) == true;

    public void Reserve(string name) => _names.Add(name);

    public void Reserve(IEnumerable<string> names) => _names.UnionWith(names);

    /// <summary>
    /// Takes <paramref name="wanted"/> if it is free, or else the first of wanted2, wanted3 and so on.
    /// </summary>
    /// <param name="wanted">The name to have if possible.</param>
    /// <param name="isTakenElsewhere">Rules out more names.</param>
    public string Take(string wanted, Func<string, bool>? isTakenElsewhere = null)
    {
        var stem = char.IsAsciiDigit(wanted[^1]) ? $"{wanted}_" : wanted;
        var name = wanted;

        for (var number = 2; IsTaken(name); number++)
        {
            name = $"{stem}{number}";
        }

        _names.Add(name);
        return name;

        bool IsTaken(string each) => Has(each) || Identifiers.IsKeyword(each) || isTakenElsewhere?.Invoke(each) == true;
    }

    /// <summary>
    /// Takes several names. Those that are free are served first, so a renamed one never displaces another.
    /// </summary>
    public string[] TakeAll(IReadOnlyList<string> wanted)
    {
        var free = wanted.Select(name => Has(name) ? null : Take(name)).ToList();

        return [.. free.Select((name, index) => name ?? Take(wanted[index]))];
    }
}
