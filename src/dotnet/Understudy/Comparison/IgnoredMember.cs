using System.Text.RegularExpressions;

namespace Understudy;

/// <summary>A chain of member names, starting at any instance of <paramref name="Owner"/>.</summary>
internal sealed partial record IgnoredMember(Type Owner, string[] Names)
{
    /// <summary>Reads the chain from a selector's source text, which needs no expression tree.</summary>
    public static IgnoredMember Parse(Type owner, string? selector)
    {
        var match = Selector().Match(selector ?? "");
        if (!match.Success)
        {
            throw new UnderstudyException(
                $"Ignore cannot tell which member `{selector}` means. Write the lambda in place and let it only "
                + "select members, as in `Ignore<Order>(o => o.Customer.Name)`. For the elements of a collection, "
                + "name their type: `Ignore<Line>(line => line.Id)`.");
        }

        return new(owner, [.. match.Groups["name"].Captures.Select(capture => capture.Value)]);
    }

    /// <summary>The chains that apply to an object: those handed down to it and those that start at it.</summary>
    public static string[][]? At(object value, object other, string[][]? inherited, EqualityOptions options)
    {
        foreach (var rule in options.Ignored)
        {
            if (rule.Owner.IsInstanceOfType(value) || rule.Owner.IsInstanceOfType(other))
            {
                inherited = [.. inherited ?? [], rule.Names];
            }
        }

        return inherited;
    }

    /// <summary>Whether a chain ends at the member. If not, <paramref name="below"/> is what goes on in it.</summary>
    public static bool Covers(string[][]? chains, string member, out string[][]? below)
    {
        below = null;
        foreach (var chain in chains ?? [])
        {
            if (chain[0] != member)
            {
                continue;
            }

            if (chain.Length == 1)
            {
                return true;
            }

            below = [.. below ?? [], chain[1..]];
        }

        return false;
    }

    [GeneratedRegex(@"^(static\s+)?\(?(.*\s)?@?(?<it>\w+)\s*\)?\s*=>\s*@?\k<it>(\s*[!?]?\s*\.\s*@?(?<name>\w+))+!?$")]
    private static partial Regex Selector();
}
