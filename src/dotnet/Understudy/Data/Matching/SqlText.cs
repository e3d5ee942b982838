using Understudy.Boundaries;
using Understudy.Mocking;

namespace Understudy.Data;

/// <summary>A statement as a list of tokens, so that white space counts only between quotes.</summary>
internal sealed class SqlText
{
    private const int Weight = 10;

    private readonly List<SqlToken> _tokens;

    public SqlText(string sql)
    {
        _tokens = SqlToken.Split(sql);
        while (_tokens is [.., (";", _)])
        {
            _tokens.RemoveAt(_tokens.Count - 1);
        }

        OneLine = Join(_tokens);
    }

    /// <summary>The statement with each run of white space as one blank, and no closing semicolon.</summary>
    public string OneLine { get; }

    /// <inheritdoc cref="SqlToken.Code"/>
    public List<SqlToken> Code => field ??= SqlToken.Code(_tokens);

    /// <summary>
    /// Makes the condition for a setup's statement: text to equal, or a matcher of <see cref="OneLine"/>.
    /// </summary>
    public static (string Description, Func<SqlCall, IEnumerable<CallPart>> Examine) Wanted(ArgumentMatcher sql)
    {
        if (sql is not EqualMatcher { Expected: var given } || Placeholder.Is(given))
        {
            return ($"({sql.Describe()})", call => [new("sql", sql, call.Text.OneLine, 2 * Weight)]);
        }

        var wanted = new SqlText(given as string
            ?? throw new ArgumentNullException(nameof(sql), "Pass Arg.Any() to match any statement."));
        return (wanted.ToString(), call => wanted.Examine(call.Text));
    }

    public override string ToString() => $"`{StringPrinter.Escape(OneLine, PrintOptions.Current.MaxLength)}`";

    private static string Join(IEnumerable<SqlToken> tokens) =>
        string.Concat(tokens.Select(static token => token.FollowsSpace ? " " + token.Text : token.Text));

    private IEnumerable<CallPart> Examine(SqlText actual)
    {
        var same = _tokens.Zip(actual._tokens).TakeWhile(static pair => pair.First.Text == pair.Second.Text).Count();
        if (same == _tokens.Count && same == actual._tokens.Count)
        {
            return [];
        }

        var words = _tokens.ConvertAll(static token => token.Text);
        var sent = actual._tokens.ConvertAll(static token => token.Text);
        if (words.SequenceEqual(sent, StringComparer.OrdinalIgnoreCase))
        {
            return [CallPart.Failed("sql", $"only the case differs: expected {this}", Weight)];
        }

        var shown = InSpacingOf(actual, same);
        var strangers = words.Except(sent, StringComparer.OrdinalIgnoreCase).Count()
            + sent.Except(words, StringComparer.OrdinalIgnoreCase).Count();

        return shown == actual.OneLine
            ? [CallPart.Failed("sql", $"a line comment ends elsewhere in {this}", Weight)]
            : [new("sql", new EqualMatcher(shown), actual.OneLine, Weight + strangers)];
    }

    /// <summary>
    /// This text, spaced like another as far as they agree, so that the first difference is a real one.
    /// </summary>
    private string InSpacingOf(SqlText other, int same) => Join(_tokens.Select((token, i) =>
    {
        if (i > same || i >= other._tokens.Count)
        {
            return token;
        }

        var partsWords = i == same && i > 0 && char.IsLetterOrDigit(_tokens[i - 1].Text[^1]) && token.FollowsSpace;
        return token with { FollowsSpace = other._tokens[i].FollowsSpace || partsWords };
    }));
}
