using System.Collections.Concurrent;
using Understudy.CompilerServices;

namespace Understudy.Mocking;

/// <summary>
/// Lets a mock be controlled through another mock's class: that of a base type, or another of the same type. Each class
/// numbers its members by itself, and they agree only on where each was first declared.
/// </summary>
internal sealed class MemberTranslator(MockedType own)
{
    private readonly ConcurrentDictionary<MockMember, MockMember> _known = new();

    public MockMember Translate(MockMember member) =>
        _known.GetOrAdd(member, static (foreign, self) => foreign.NumberedAs(self.IdOf(foreign)), this);

    private int IdOf(MockMember member)
    {
        var other = member.Table!;
        if (other.Target == own.Target && other.Rows.SequenceEqual(own.Rows))
        {
            return member.Id;
        }

        var origins = other.Origins.Where(entry => entry.Id == member.Id).Select(static entry => entry.Name).ToList();
        var ids = own.Origins.Where(entry => origins.Contains(entry.Name)).ToList();

        // Equivalent members of two interfaces may be one here and two there. The first is the one that the test named.
        return ids.FindAll(entry => entry.Name == ids.MinBy(each => origins.IndexOf(each.Name)).Name)
            .Select(static entry => entry.Id).Distinct().ToList() switch
        {
            [var id] => id,
            [] => throw Refusal(member, own.Origins.Any()
                ? "it does not mock that member"
                : "it was made by a project that controls its mocks only through their own classes"),
            _ => throw Refusal(member, "it has that member for several type arguments"),
        };
    }

    private UnderstudyException Refusal(MockMember member, string reason) => new(
        $"{TypeNames.Of(member.Table!.Target)}.{member.Name} cannot be set up or checked on this mock of "
        + $"{TypeNames.Of(own.Target)}: {reason}. Use a variable of the mock's own type.");
}
