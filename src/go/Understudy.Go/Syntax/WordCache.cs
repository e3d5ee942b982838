using System.Text;

namespace Understudy.Go.Syntax;

/// <summary>
/// Turns UTF-8 words into strings, reusing the string of a word seen lately. Go code repeats a few names so often
/// that this spares most allocations and keyword look-ups.
/// </summary>
internal sealed class WordCache
{
    private const int Size = 2048;

    [ThreadStatic]
    private static WordCache? ForThread;

    private readonly string?[] _words = new string?[Size];
    private readonly TokenKind[] _kinds = new TokenKind[Size];

    public static WordCache Current => ForThread ??= new WordCache();

    public string Find(ReadOnlySpan<byte> word, uint hash, out TokenKind kind)
    {
        var slot = hash % Size;
        if (_words[slot] is not { } text || !Ascii.Equals(word, text))
        {
            _words[slot] = text = Encoding.UTF8.GetString(word);
            _kinds[slot] = Identifiers.Classify(text);
        }

        kind = _kinds[slot];
        return text;
    }
}
