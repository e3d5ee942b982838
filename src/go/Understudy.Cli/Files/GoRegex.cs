using System.Text.RegularExpressions;
using Understudy.Go.Diagnostics;

namespace Understudy.Cli.Files;

/// <summary>Matches the regular expressions in users' configs, which are written for Go.</summary>
internal static class GoRegex
{
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(2);

    private static readonly Dictionary<string, string> Spellings = new()
    {
        ["(?P<"] = "(?<",
        ["[:alpha:]"] = "A-Za-z",
        ["[:alnum:]"] = "0-9A-Za-z",
        ["[:digit:]"] = "0-9",
        ["[:lower:]"] = "a-z",
        ["[:upper:]"] = "A-Z",
        ["[:word:]"] = "0-9A-Za-z_",
        [@"\_"] = "_",
    };

    public static bool IsMatch(string pattern, string text, Location? location = null)
    {
        try
        {
            var translated = Spellings.Aggregate(pattern, (current, spelling) =>
                current.Replace(spelling.Key, spelling.Value));
            return Regex.IsMatch(text, translated, RegexOptions.CultureInvariant, Patience);
        }
        catch (RegexParseException error)
        {
            throw new InputException(
                location, $"{pattern} is not a valid regular expression; look near character {error.Offset}");
        }
        catch (RegexMatchTimeoutException)
        {
            throw new InputException(
                location, $"the regular expression {pattern} takes too long; remove its nested repeats");
        }
    }
}
