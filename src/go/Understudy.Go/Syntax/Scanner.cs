using System.Text;
using Understudy.Go.Diagnostics;

namespace Understudy.Go.Syntax;

/// <summary>Yields Go tokens from UTF-8 on demand. A copy of it is a bookmark to come back to.</summary>
internal ref struct Scanner
{
    private const int LongestKeyword = 11;

    private readonly ReadOnlySpan<byte> _text;
    private readonly SourceFile _file;
    private readonly WordCache _words = WordCache.Current;
    private int _position;
    private uint _hash;
    private bool _endsStatement;

    // Where the comments before this token begin, leaving out one that trails the previous token; and where those
    // that touch this token begin, which are its doc. With no comments, both are where the token begins.
    private int _commentsStart;
    private int _docStart;

    public Scanner(SourceFile file, ReadOnlySpan<byte> text, int offset)
    {
        _file = file;
        _text = text;
        _position = offset == 0 && text.StartsWith(Encoding.UTF8.Preamble) ? 3 : offset;
    }

    public TokenKind Kind { get; private set; }

    public int Start { get; private set; }

    /// <summary>The text of an identifier.</summary>
    public readonly string Word => _words.Find(Bytes, _hash, out _);

    public readonly ReadOnlySpan<byte> Bytes => _text[Start.._position];

    public readonly Place Place => new(_file, Start);

    public readonly string Description => Kind switch
    {
        TokenKind.EndOfFile => "the end of the file",
        TokenKind.Semicolon when Bytes.IsEmpty => Start < _text.Length ? "a line end" : "the end of the file",
        TokenKind.String => "a string",
        _ => $"'{Encoding.UTF8.GetString(Bytes[..Math.Min(Bytes.Length, 40)])}'",
    };

    public void Next()
    {
        var metLineEnd = SkipTrivia();
        Start = _position;

        if (metLineEnd || _position >= _text.Length)
        {
            Kind = _endsStatement ? TokenKind.Semicolon : TokenKind.EndOfFile;
            _endsStatement = false;
            return;
        }

        Kind = ScanToken();
        _endsStatement = Kind is TokenKind.Identifier or TokenKind.Number or TokenKind.Rune or TokenKind.String
            or TokenKind.CloseParen or TokenKind.CloseBracket or TokenKind.CloseBrace;
    }

    /// <summary>
    /// Moves from an opening bracket to the token after its partner, without reading what is between.
    /// </summary>
    public void SkipBracketed()
    {
        _position = TextSkipper.SkipBrackets(_file, _text, Start);
        _endsStatement = true;
        Next();
    }

    /// <summary>The comments before this token. Unless they are likely needed, only their place is kept.</summary>
    public readonly Comments TakeComments(bool isLikelyNeeded) =>
        _commentsStart == Start ? default
        : isLikelyNeeded ? new Comments(_text[_commentsStart..Start].ToArray(), .., _docStart - _commentsStart)
        : new Comments(_file, _commentsStart..Start, _docStart - _commentsStart);

    public readonly InputException Error(int offset, string message) => _file.Error(offset, $"syntax error: {message}");

    private readonly byte At(int offset) => (uint)offset < (uint)_text.Length ? _text[offset] : (byte)0;

    /// <summary>Skips spaces and comments. Stops early, with true, at a line end that ends a statement.</summary>
    private bool SkipTrivia()
    {
        var position = _position;
        var (comments, doc) = (-1, -1);
        var isOnNewLine = position <= 3;
        var lineEndsSinceComment = 0;

        while (true)
        {
            var current = At(position);
            if (current is (byte)' ' or (byte)'\t' or (byte)'\r')
            {
                position++;
            }
            else if (current == '\n')
            {
                if (_endsStatement)
                {
                    _position = position;
                    return true;
                }

                position++;
                isOnNewLine = true;
                doc = ++lineEndsSinceComment > 1 ? -1 : doc;
            }
            else if (current == '/' && At(position + 1) is (byte)'/' or (byte)'*')
            {
                var end = TextSkipper.SkipComment(_file, _text, position);
                if (_endsStatement && _text[position..end].Contains((byte)'\n'))
                {
                    _position = position;
                    return true;
                }

                if (isOnNewLine)
                {
                    comments = comments < 0 ? position : comments;
                    doc = doc < 0 ? position : doc;
                }

                lineEndsSinceComment = 0;
                position = end;
            }
            else
            {
                _position = position;
                _commentsStart = comments < 0 ? position : comments;
                _docStart = doc < 0 ? position : doc;
                return false;
            }
        }
    }

    private TokenKind ScanToken()
    {
        var first = _text[_position];
        if (char.IsAsciiLetter((char)first) || first is (byte)'_' or >= 0x80)
        {
            return ScanWord();
        }

        if (char.IsAsciiDigit((char)first) || (first == '.' && char.IsAsciiDigit((char)At(_position + 1))))
        {
            return ScanNumber();
        }

        if (first is (byte)'"' or (byte)'`' or (byte)'\'')
        {
            _position = TextSkipper.SkipLiteral(_file, _text, _position);
            return first == '\'' ? TokenKind.Rune : TokenKind.String;
        }

        return ScanPunctuation((char)first);
    }

    private TokenKind ScanWord()
    {
        var position = _position;
        var hash = 0u;

        while (true)
        {
            var current = At(position);
            if (char.IsAsciiLetterOrDigit((char)current) || current == '_')
            {
                hash = (hash * 31) + current;
                position++;
            }
            else if (current >= 0x80)
            {
                Rune.DecodeFromUtf8(_text[position..], out var rune, out var length);
                if (!Identifiers.IsPart(rune) || (position == _position && Rune.IsDigit(rune)))
                {
                    throw StrayCharacter(position, rune);
                }

                position += length;
            }
            else
            {
                break;
            }
        }

        (_position, _hash) = (position, hash);
        if (Bytes.Length > LongestKeyword || !char.IsAsciiLetterLower((char)Bytes[0]))
        {
            return TokenKind.Identifier;
        }

        _words.Find(Bytes, hash, out var kind);
        return kind;
    }

    private TokenKind ScanNumber()
    {
        var exponent = At(_position) == '0' && (At(_position + 1) | 0x20) == 'x' ? 'p' : 'e';

        do
        {
            _position++;
        }
        while (char.IsAsciiLetterOrDigit((char)At(_position))
               || At(_position) is (byte)'_' or (byte)'.'
               || (At(_position) is (byte)'+' or (byte)'-' && (At(_position - 1) | 0x20) == exponent));

        return TokenKind.Number;
    }

    private TokenKind ScanPunctuation(char first)
    {
        var second = (char)At(_position + 1);
        var (kind, length) = (first, second) switch
        {
            ('(', _) => (TokenKind.OpenParen, 1),
            (')', _) => (TokenKind.CloseParen, 1),
            ('[', _) => (TokenKind.OpenBracket, 1),
            (']', _) => (TokenKind.CloseBracket, 1),
            ('{', _) => (TokenKind.OpenBrace, 1),
            ('}', _) => (TokenKind.CloseBrace, 1),
            (',', _) => (TokenKind.Comma, 1),
            (';', _) => (TokenKind.Semicolon, 1),
            ('.', '.') when At(_position + 2) == '.' => (TokenKind.Ellipsis, 3),
            ('.', _) => (TokenKind.Period, 1),
            ('*', _) => (TokenKind.Star, 1),
            ('~', _) => (TokenKind.Tilde, 1),
            ('<', '-') => (TokenKind.Arrow, 2),
            ('<', '<') or ('>', '>') or ('&', '&' or '^') or ('|', '|') or ('=' or '!' or '<' or '>' or ':', '=') =>
                (TokenKind.OtherOperator, 2),
            (':', _) => (TokenKind.Colon, 1),
            ('=', _) => (TokenKind.Assign, 1),
            ('|', _) => (TokenKind.Bar, 1),
            ('+' or '-' or '/' or '%' or '&' or '^' or '<' or '>' or '!', _) => (TokenKind.OtherOperator, 1),
            _ => throw StrayCharacter(_position, new Rune(first)),
        };

        _position += length;
        return kind;
    }

    private readonly InputException StrayCharacter(int offset, Rune rune) =>
        Error(offset, $"the character U+{rune.Value:X4} is allowed only in strings and comments; remove it");
}
