namespace Understudy;

/// <summary>Small pieces that failure messages share.</summary>
internal static class Wording
{
    /// <summary>A number with its noun: <c>1 element</c>, <c>2 elements</c>.</summary>
    public static string Count(long count, string noun) => $"{count} {noun}{(count == 1 ? "" : "s")}";

    /// <summary>Indents every line that is not empty.</summary>
    public static string Indent(string text, int spaces = 2) =>
        string.Join('\n', text.Split('\n').Select(line => line.Length == 0 ? line : new string(' ', spaces) + line));

    /// <summary>An exception in one phrase: <c>IOException: "disk full"</c>.</summary>
    public static string Describe(Exception exception) =>
        $"{TypeNames.Of(exception.GetType())}: {ValuePrinter.Print(exception.Message)}";

    /// <summary>An exception with its whole message, which may be another assertion library's report.</summary>
    public static string Quote(Exception exception) =>
        exception.Message.Contains('\n') || exception.Message.Length > PrintOptions.Current.MaxStringLength
            ? $"{TypeNames.Of(exception.GetType())}:\n{Indent(exception.Message.ReplaceLineEndings("\n"))}"
            : Describe(exception);
}
