namespace Understudy.Go.Mocks.Styles;

/// <summary>A set of names that finds the first free of n1, n2 and so on without counting from 1 each time.</summary>
internal sealed class NumberedNames(IEnumerable<string> taken)
{
    private readonly HashSet<string> _names = [.. taken];
    private readonly Dictionary<string, int> _next = [];

    public bool Has(string name) => _names.Contains(name);

    public string Add(string name)
    {
        _names.Add(name);
        return name;
    }

    public void Remove(string name)
    {
        _names.Remove(name);
        _next.Clear();
    }

    /// <summary>The name itself if it is free, or else the first free numbered one. It is not taken.</summary>
    public string Suggest(string name) => Has(name) ? Numbered(name) : name;

    public string Numbered(string name)
    {
        var number = _next.GetValueOrDefault(name, 1);
        while (Has($"{name}{number}"))
        {
            number++;
        }

        _next[name] = number;
        return $"{name}{number}";
    }
}
