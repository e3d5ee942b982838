namespace Understudy.Go.Printing;

/// <summary>Turns text from users and from source docs into comments that stay comments.</summary>
internal static class CommentText
{
    public static string[] SplitLines(string text) => text.ReplaceLineEndings("\n").Trim('\n').Split('\n');

    /// <summary>One line comment. The space after the slashes keeps it from being a directive.</summary>
    public static string Line(string text)
    {
        text = Clean(text);

        // The old form of build constraint is a directive in spite of the space, and gofmt would move it to the top.
        if (text.TrimStart() is var words && words.StartsWith('+') && words.Split(' ', '\t')[0] == "+build")
        {
            text = $"{text[..^words.Length]}\\{words}";
        }

        return text is "" or ['\t', ..] ? $"//{text}" : $"// {text}";
    }

    /// <summary>Drops what Go forbids in source or what would end the line.</summary>
    public static string Clean(string text) =>
        (text.AsSpan().ContainsAnyExceptInRange(' ', '~') ? string.Concat(text.Where(IsAllowed)) : text).TrimEnd();

    private static bool IsAllowed(char letter) => letter == '\t' || !(char.IsControl(letter) || letter == '\uFEFF');
}
