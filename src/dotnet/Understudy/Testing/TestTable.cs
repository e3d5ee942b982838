namespace Understudy;

/// <summary>Makes a <see cref="TestTable{T}"/> from cases that are already in a collection.</summary>
public static class TestTable
{
    /// <summary>A table with a case for each entry, named by its key.</summary>
    public static TestTable<T> From<T>(IEnumerable<KeyValuePair<string, T>> cases)
    {
        ArgumentNullException.ThrowIfNull(cases);

        var table = new TestTable<T>();
        foreach (var (name, value) in cases)
        {
            table.Add(name, value);
        }

        return table;
    }

    /// <summary>A table with a case for each element, named by a function.</summary>
    public static TestTable<T> From<T>(IEnumerable<T> cases, Func<T, string> name)
    {
        ArgumentNullException.ThrowIfNull(name);
        return From(cases.Select(value => KeyValuePair.Create(name(value), value)));
    }
}
