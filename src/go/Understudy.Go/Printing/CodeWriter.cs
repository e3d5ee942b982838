using System.Buffers;
using System.Text;

namespace Understudy.Go.Printing;

/// <summary>Builds Go source a line at a time, indented and spaced as gofmt does it.</summary>
internal sealed class CodeWriter
{
    private readonly ArrayBufferWriter<byte> _text = new();
    private int _indent;
    private bool _mayGap;
    private bool _wantsGap;

    /// <summary>Writes a line. Further lines in <paramref name="text"/> are indented along with it.</summary>
    public void Line(string text)
    {
        if (_wantsGap && _mayGap)
        {
            _text.Write("\n"u8);
        }

        (_wantsGap, _mayGap) = (false, true);

        foreach (var range in text.AsSpan().Split('\n'))
        {
            var line = text.AsSpan(range);
            var indent = line.IsEmpty ? 0 : _indent;
            var room = _text.GetSpan(indent + Encoding.UTF8.GetMaxByteCount(line.Length));

            room[..indent].Fill((byte)'\t');
            var length = indent + Encoding.UTF8.GetBytes(line, room[indent..]);
            room[length] = (byte)'\n';
            _text.Advance(length + 1);
        }
    }

    public void Lines(IEnumerable<string> lines)
    {
        foreach (var line in lines)
        {
            Line(line);
        }
    }

    /// <summary>Writes fixed code from a C# raw string, in which four spaces stand for a tab.</summary>
    public void Template(string text) => Lines(text.ReplaceLineEndings("\n").Split('\n').Select(line =>
        new string('\t', (line.Length - line.TrimStart().Length) / 4) + line.TrimStart()));

    /// <summary>Asks for one blank line, unless a block or the file starts or ends here.</summary>
    public void Gap() => _wantsGap = true;

    /// <summary>Starts a declaration: a blank line, then its doc comment.</summary>
    public void Doc(string sentence)
    {
        Gap();
        Line($"// {sentence}");
    }

    /// <summary>Writes <c>header {</c>, and the closing brace when the result is disposed.</summary>
    public Closer Block(string header) => Open($"{header} {{", "}");

    public Closer Open(string opener, string closer)
    {
        Line(opener);
        (_indent, _mayGap) = (_indent + 1, false);

        return new Closer(this, closer);
    }

    /// <summary>Writes a whole block of plain statements.</summary>
    public void Block(string header, params ReadOnlySpan<string> statements)
    {
        using var block = Block(header);

        foreach (var statement in statements)
        {
            Line(statement);
        }
    }

    /// <summary>Ends one branch and starts the next, as in <c>} else {</c>.</summary>
    public void Continue(string header)
    {
        Close($"}} {header} {{");
        (_indent, _mayGap) = (_indent + 1, false);
    }

    public bool Contains(string text) => _text.WrittenSpan.IndexOf(Encoding.UTF8.GetBytes(text)) >= 0;

    /// <summary>This text, a blank line, and then that of <paramref name="rest"/>.</summary>
    public byte[] JoinedWith(CodeWriter rest) =>
        rest._text.WrittenCount == 0
            ? [.. _text.WrittenSpan]
            : [.. _text.WrittenSpan, (byte)'\n', .. rest._text.WrittenSpan];

    private void Close(string closer)
    {
        (_indent, _wantsGap) = (_indent - 1, false);
        Line(closer);
    }

    public readonly struct Closer(CodeWriter code, string text) : IDisposable
    {
        public void Dispose() => code.Close(text);
    }
}
