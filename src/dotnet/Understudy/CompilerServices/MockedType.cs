using System.ComponentModel;
using System.Globalization;
using Understudy.Mocking;

namespace Understudy.CompilerServices;

/// <summary>A mocked type and its members.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class MockedType
{
    private readonly string[] _rows;
    private readonly string _origins;
    private readonly MockMember?[] _members;

    /// <summary>Takes the table that the generator wrote.</summary>
    /// <param name="target">The type.</param>
    /// <param name="members">A line for each member, as <see cref="MemberBuilder"/> reads it.</param>
    /// <param name="origins">Lines that each give a member's number, and a name for its first declaration.</param>
    public MockedType(Type target, string members, string origins = "")
    {
        (Target, _origins) = (target, origins);
        _rows = members.Split('\n');
        _members = new MockMember?[_rows.Length];
    }

    internal Type Target { get; }

    internal IEnumerable<string> Rows => _rows;

    internal IEnumerable<(int Id, string Name)> Origins => _origins
        .Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries)
        .Select(static line => line.Split(' '))
        .Select(static words => (int.Parse(words[0], CultureInfo.InvariantCulture), words[1]));

    internal MemberTranslator Translator => field ??= new(this);

    /// <summary>A member of which its line says all.</summary>
    public MockMember this[int id] => _members[id] ?? Read(id);

    /// <summary>Starts to describe a member of which there is more to say.</summary>
    public MemberBuilder Describe(int id) => new(this, id, _rows[id]);

    private MockMember Read(int id)
    {
        Interlocked.CompareExchange(ref _members[id], Describe(id).Build(), null);
        return _members[id]!;
    }
}
