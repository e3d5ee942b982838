using Microsoft.CodeAnalysis.Text;

namespace Understudy.Generator.Tests.Analyzers;

/// <summary>
/// A user's test, with <c>[|marks|]</c> where a warning is due. Code that starts with a modifier or an attribute is
/// the members of a class; any other is the body of an async test.
/// </summary>
/// <param name="Rule">The id of each marked warning.</param>
/// <param name="Code">The test as it is written.</param>
/// <param name="Fixed">The test after its fixes, or null if none is offered.</param>
internal sealed record Case(string Rule, string Code, string? Fixed = null)
{
    /// <summary>Whether the fixed test fails, which shows that it now checks something. Otherwise it passes.</summary>
    public bool ThenFails { get; init; }

    public string Usings { get; init; } = "";

    public static Case Correct(string code) => new("", code);

    public string Source(int number, string code)
    {
        var isMembers = code.Split(' ')[0] is "[Fact]" or "public" or "private";
        var members = isMembers ? code : $"[Fact] public async Task Run() {{ await Task.Yield();\n{code}\n}}";

        return $"{Usings}\npublic class Case{number} : Fixture\n{{\n{members}\n}}\n";
    }

    public static (string Text, List<TextSpan> Marks) Unmark(string source)
    {
        List<TextSpan> marks = [];
        while (source.IndexOf("[|", StringComparison.Ordinal) is >= 0 and var start)
        {
            var end = source.IndexOf("|]", start, StringComparison.Ordinal) - 2;
            source = source.Remove(start, 2).Remove(end, 2);
            marks.Add(TextSpan.FromBounds(start, end));
        }

        return (source, marks);
    }
}
