using System.Text.RegularExpressions;
using Understudy.Go.Syntax;

namespace Understudy.Cli.Templates;

/// <summary>
/// mockery's ways of recasing a name. They end up in file names, and it has three for snake case, which differ in
/// where a digit belongs.
/// </summary>
internal static partial class Casing
{
    /// <summary>The functions snakecase and kebabcase: S3Client is s3_client, and HTTP2xx is http_2xx.</summary>
    public static string Separated(string name, char separator) =>
        FunctionBoundary.Replace(name, $"{separator}").ToLowerInvariant();

    /// <summary>The variable InterfaceNameSnake: S3Client is s_3_client.</summary>
    public static string SnakeVariable(string name) => VariableBoundary.Replace(name, "_").ToLowerInvariant();

    /// <summary>The flag --case=snake: S3Client is s3_client, and HTTP2xx is http2xx.</summary>
    public static string SnakeFlag(string name) => FlagBoundary.Replace(name, "_").ToLowerInvariant();

    /// <summary>v2's function camelcase, which lowers nothing: user_ID is UserID.</summary>
    public static string UpperCamel(string name) => JoinWords(name, (word, _) => Identifiers.UpperFirst(word));

    /// <summary>v3's function camelcase, which lowers the capitals that start a word: HTTPStore is httpstore.</summary>
    public static string LowerCamel(string name) => JoinWords(name, (word, match) =>
    {
        var capitals = word.TakeWhile(char.IsUpper).Count();
        var lowered = word[..capitals].ToLowerInvariant() + word[capitals..];
        var isFirst = !match.Groups["separator"].Success;
        var isLoneLastCapital = capitals == 1 && word.Length == 1 && match.Index + match.Length == name.Length;

        return isFirst || isLoneLastCapital ? lowered : Identifiers.UpperFirst(lowered);
    });

    /// <summary>The variable InterfaceNameCamel: HTTPClient is Httpclient.</summary>
    public static string CamelVariable(string name) => string.Concat(name.Select((letter, index) =>
    {
        var previous = index == 0 ? '_' : name[index - 1];

        return letter == '_' ? ""
            : previous == '_' || char.IsDigit(previous) ? $"{char.ToUpperInvariant(letter)}"
            : char.IsUpper(previous) ? $"{char.ToLowerInvariant(letter)}"
            : $"{letter}";
    }));

    /// <summary>Recases each word, and drops the one separator before it unless no word precedes that.</summary>
    private static string JoinWords(string name, Func<string, Match, string> recase) =>
        Word.Replace(name, match => recase(match.Groups["word"].Value, match));

    [GeneratedRegex(@"(?<separator>(?<=[^-_ ][-_ ]*)[-_ ])?(?<word>[^-_ ]+)")]
    private static partial Regex Word { get; }

    [GeneratedRegex(
        @"[-_ ]|(?<=[\p{Ll}\d])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll})"
        + @"|(?<=(?<!\d\p{Ll}*)\p{L}|\p{Lu}\p{Ll}*)(?=\d+\p{Ll})")]
    private static partial Regex FunctionBoundary { get; }

    [GeneratedRegex(@"(?<=[a-z])(?=[A-Z0-9])|(?<=[A-Z])(?=[A-Z][a-z]|[0-9])|(?<=[0-9])(?=[A-Za-z])")]
    private static partial Regex VariableBoundary { get; }

    [GeneratedRegex(@"(?<=.)(?=[A-Z][a-z])|(?<=[a-z0-9])(?=[A-Z])")]
    private static partial Regex FlagBoundary { get; }
}
