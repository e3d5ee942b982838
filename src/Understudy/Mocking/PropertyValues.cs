namespace Understudy.Mocking;

/// <summary>What was last assigned to each property and indexer of one mock.</summary>
internal sealed class PropertyValues
{
    private readonly List<Assignment> _assignments = [];

    /// <param name="setter">The call of a setter, whose last argument is the value.</param>
    /// <param name="outranked">The setups that must no longer answer the getter.</param>
    public void Assign(in MockCall setter, Expectation[] outranked)
    {
        var arguments = setter.Arguments.Keep();
        var assignment = new Assignment(setter.Member.Name, arguments[..^1], arguments[^1], outranked);

        lock (_assignments)
        {
            _assignments.RemoveAll(earlier => earlier.IsTo(assignment.Name, assignment.Keys));
            _assignments.Add(assignment);
        }
    }

    public Assignment? Find(in MockCall getter)
    {
        var (name, keys) = (getter.Member.Name, getter.Arguments.Keep());

        lock (_assignments)
        {
            return _assignments.Find(assignment => assignment.IsTo(name, keys));
        }
    }

    internal sealed record Assignment(string Name, object?[] Keys, object? Value, Expectation[] Outranked)
    {
        public bool IsTo(string name, object?[] keys) => Name == name && Keys.SequenceEqual(keys);
    }
}
