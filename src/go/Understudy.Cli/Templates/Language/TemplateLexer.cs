using Understudy.Go.Syntax;

namespace Understudy.Cli.Templates.Language;

internal enum TokenType
{
    Text,
    Open,
    Close,
    Word,
    Field,
    Variable,
    Constant,
    Mark,
    End,
}

/// <summary>A token. Whether a space precedes it tells <c>a .B</c> from <c>a.B</c>.</summary>
internal sealed record Token(TokenType Type, int Offset, string Text, bool FollowsSpace = false)
{
    public bool Is(string text) => Type is TokenType.Word or TokenType.Mark && Text == text;
}

/// <summary>Cuts a template into text and the tokens of actions, dropping comments and applying trim marks.</summary>
internal sealed class TemplateLexer(string text)
{
    private const string Spaces = " \t\r\n";

    private readonly List<Token> _tokens = [];
    private int _position;

    private ReadOnlySpan<char> Rest => text.AsSpan(_position);

    public List<Token> Split()
    {
        while (Rest.IndexOf("{{") is var length and >= 0)
        {
            var (open, trims) = (_position + length, Rest[(length + 2)..] is ['-', ' ' or '\t' or '\r' or '\n', ..]);

            AddText(trims ? Rest[..length].TrimEnd(Spaces) : Rest[..length]);
            _position = open + (trims ? 4 : 2);

            if (Rest.StartsWith("/*"))
            {
                SkipComment(open);
            }
            else
            {
                ReadAction(open);
            }
        }

        AddText(Rest);
        _tokens.Add(new Token(TokenType.End, text.Length, "the end of the template"));
        return _tokens;
    }

    private static int NameLength(ReadOnlySpan<char> rest)
    {
        var length = 0;
        while (length < rest.Length && (char.IsLetterOrDigit(rest[length]) || rest[length] == '_'))
        {
            length++;
        }

        return length;
    }

    private static int NumberLength(ReadOnlySpan<char> rest)
    {
        var length = 1;
        while (length < rest.Length && (char.IsLetterOrDigit(rest[length]) || rest[length] is '_' or '.' or '+' or '-'))
        {
            length++;
        }

        return length;
    }

    private void AddText(ReadOnlySpan<char> plain)
    {
        if (!plain.IsEmpty)
        {
            _tokens.Add(new Token(TokenType.Text, _position, plain.ToString()));
        }
    }

    private void SkipComment(int open)
    {
        _position += Rest[2..].IndexOf("*/") is var length and >= 0
            ? length + 4
            : throw new TemplateException("this comment is never closed; end it with */}}", open);

        if (!TakeClose())
        {
            throw new TemplateException("a comment must fill its action; end it with */}} or */ -}}", _position);
        }
    }

    private bool TakeClose()
    {
        var trims = Rest is [' ' or '\t' or '\r' or '\n', '-', '}', '}', ..];
        if (!trims && !Rest.StartsWith("}}"))
        {
            return false;
        }

        _position = trims ? text.Length - Rest[4..].TrimStart(Spaces).Length : _position + 2;
        return true;
    }

    private void ReadAction(int open)
    {
        _tokens.Add(new Token(TokenType.Open, open, "{{"));

        var (start, followsSpace) = (_position, false);
        for (; !TakeClose(); start = _position)
        {
            if (Rest.IsEmpty)
            {
                throw new TemplateException("this action is never closed; end it with }}", open);
            }

            var isSpace = Spaces.Contains(Rest[0]);
            var (type, length) = isSpace ? (TokenType.Text, 1) : Measure();
            if (!isSpace)
            {
                _tokens.Add(new Token(type, start, Rest[..length].ToString(), followsSpace));
            }

            (_position, followsSpace) = (start + length, isSpace);
        }

        _tokens.Add(new Token(TokenType.Close, start, "}}"));
    }

    private (TokenType Type, int Length) Measure() => Rest switch
    {
        ['"' or '`' or '\'', ..] => (TokenType.Constant, QuotedLength()),
        [>= '0' and <= '9' or '+' or '-', ..] or ['.', >= '0' and <= '9', ..] =>
            (TokenType.Constant, NumberLength(Rest)),
        ['.', .. var name] => (TokenType.Field, Ended(1 + NameLength(name))),
        ['$', .. var name] => (TokenType.Variable, Ended(1 + NameLength(name))),
        [':', '=', ..] => (TokenType.Mark, 2),
        ['(' or ')' or '|' or ',' or '=', ..] => (TokenType.Mark, 1),
        _ when NameLength(Rest) is var length and > 0 => (TokenType.Word, Ended(length)),
        _ => throw Stray(0),
    };

    private int QuotedLength() =>
        Literals.QuotedLength(Rest) is var length and >= 0 && (Rest[0] == '`' || !Rest[..length].Contains('\n'))
            ? length
            : throw new TemplateException($"this text is never closed; end it with {Rest[0]}", _position);

    private int Ended(int length) =>
        length == Rest.Length || " \t\r\n.,|:()}".Contains(Rest[length]) ? length : throw Stray(length);

    private TemplateException Stray(int distance) => new(
        Rest[distance] == '-' && Rest[(distance + 1)..] is not ['}', ..]
            ? "a name cannot hold -; read such a key with index, as in (index .Map \"a-b\")"
            : $"unexpected {GoString.Quote($"{Rest[distance]}", '\'')} in an action; check its spaces and braces",
        _position + distance);
}
