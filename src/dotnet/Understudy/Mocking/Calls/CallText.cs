namespace Understudy.Mocking;

/// <summary>Writes calls as C# would.</summary>
internal static class CallText
{
    private const int MostListed = 10;

    public static string Of(string owner, MockMember member, Func<int, string> argument, int shown = int.MaxValue)
    {
        List<string> arguments =
        [
            .. member.Parameters.Select(
                (declared, index) => declared.StartsWith("out ", StringComparison.Ordinal) ? "out _" : argument(index)),
        ];

        var indexes = member.Kind == MockMemberKind.Getter ? arguments : arguments.SkipLast(1);
        var target = member.Name == "this" ? $"{owner}[{string.Join(", ", indexes)}]" : $"{owner}.{member.Name}";

        return member.Kind switch
        {
            MockMemberKind.Getter => target,
            MockMemberKind.Setter => $"{target} = {arguments[^1]}",
            MockMemberKind.Adder => $"{target} += {arguments[^1]}",
            MockMemberKind.Remover => $"{target} -= {arguments[^1]}",
            _ => $"{owner}.{member.Name}{TypeArguments(member)}({string.Join(", ", arguments.Take(shown))})",
        };
    }

    public static string TypeArguments(MockMember member) => member.TypeArguments.Count == 0
        ? ""
        : $"<{string.Join(", ", member.TypeArguments.Select(static type => TypeNames.Of(type)))}>";

    /// <summary>One call a line, up to a limit.</summary>
    public static string List<TCall>(IReadOnlyCollection<TCall> calls, Func<TCall, string> describe) =>
        string.Join('\n', calls.Take(MostListed).Select(describe))
        + (calls.Count > MostListed ? $"\n... and {calls.Count - MostListed} more" : "");
}
