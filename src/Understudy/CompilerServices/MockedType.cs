using System.ComponentModel;
using Understudy.Mocking;

namespace Understudy.CompilerServices;

/// <summary>A mocked type and its members.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class MockedType
{
    private readonly string[] _rows;
    private readonly MockMember?[] _members;

    /// <summary>Takes the table that the generator wrote.</summary>
    /// <param name="target">The type.</param>
    /// <param name="members">A line for each member, as <see cref="MemberBuilder"/> reads it.</param>
    public MockedType(Type target, string members)
    {
        Target = target;
        _rows = members.Split('\n');
        _members = new MockMember?[_rows.Length];
    }

    internal Type Target { get; }

    /// <summary>A member of which its line says all.</summary>
    public MockMember this[int id] => _members[id] ?? Read(id);

    /// <summary>Starts to describe a member of which there is more to say.</summary>
    public MemberBuilder Describe(int id) => new(id, _rows[id]);

    private MockMember Read(int id)
    {
        Interlocked.CompareExchange(ref _members[id], Describe(id).Build(), null);
        return _members[id]!;
    }
}
