namespace Understudy.Mocking;

/// <summary>What was last assigned to each property and indexer of one mock.</summary>
internal sealed class PropertyValues(MockCore core)
{
    private readonly List<Assignment> _assignments = [];

    /// <summary>Remembers the value, if the call is an assignment.</summary>
    public void Note(in MockCall call)
    {
        if (call.Member.Kind != MockMemberKind.Setter || (call.Arguments.Count > 1 && !core.Policy.RemembersIndexers))
        {
            return;
        }

        var arguments = call.Arguments.Keep();
        Expectation[] outranked = core.Policy.AssignmentsOutrankStubs ? [.. core.Setups.Active] : [];
        var assignment = new Assignment(call.Member.Name, arguments[..^1], arguments[^1], outranked);

        lock (_assignments)
        {
            _assignments.RemoveAll(earlier => earlier.IsTo(assignment.Name, assignment.Keys));
            _assignments.Add(assignment);
        }
    }

    /// <summary>Whether even a strict mock answers the call: it takes an assignment, and gives it back.</summary>
    public bool Answer(in MockCall call) => call.Member.Kind == MockMemberKind.Setter || Find(call) is not null;

    /// <summary>Whether the call reads a value that was assigned after the setup was made, and so wins over it.</summary>
    public bool Outrank(Expectation setup, in MockCall call) =>
        setup.IsStub && Find(call)?.Outranked.Contains(setup) == true;

    /// <summary>The assignment that the call reads, if any.</summary>
    public Assignment? Find(in MockCall call)
    {
        if (call.Member.Kind != MockMemberKind.Getter)
        {
            return null;
        }

        var (name, keys) = (call.Member.Name, call.Arguments.Keep());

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
