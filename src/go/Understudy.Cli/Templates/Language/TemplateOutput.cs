using System.Text;

namespace Understudy.Cli.Templates.Language;

/// <summary>A template's output, which remembers what wrote each part.</summary>
internal sealed class TemplateOutput
{
    private readonly StringBuilder _text = new();
    private readonly List<(int Start, Node Writer)> _parts = [];

    public int Length => _text.Length;

    public void Append(string text, Node writer)
    {
        if (text != "")
        {
            _parts.Add((_text.Length, writer));
            _text.Append(text);
        }
    }

    /// <summary>The offset in the template of what wrote the character at an offset of the output.</summary>
    public int OriginOf(int offset) => _parts.FindLast(part => part.Start <= offset) switch
    {
        (var start, TextNode text) => text.Offset + Math.Min(offset - start, text.Text.Length),
        (_, var action) => action?.Offset ?? 0,
    };

    public override string ToString() => _text.ToString();
}
