using System.Text.RegularExpressions;
using Understudy.Tool.Migration.Analysis;

namespace Understudy.Tool.Tests.Migration;

public sealed class IdiomTableTests
{
    [Fact]
    public void EachMemberThatARulePortsHasARowInItsLibrarysColumn()
    {
        var rows = Suite.Resource("from-moq-nsubstitute").Split("## Idioms")[1].Split('\n')
            .Select(line => line.Split('|')).Where(cells => cells.Length == 6).ToList();
        var members = Rule.Idioms.Where(key => key.Idiom.Contains('.'))
            .Select(key => (key.Library, Name: key.Idiom.Split('.').Last(part => part is not ("*" or "new"))))
            .ToList();

        Assert.NotEmpty(members);
        Assert.Empty(members
            .Where(member => !rows.Exists(cells =>
                Regex.IsMatch(cells[member.Library == OldLibrary.Moq ? 2 : 3], $@"\b{member.Name}\b")))
            .Select(member => $"{member.Library.Name}: {member.Name}"));
    }
}
