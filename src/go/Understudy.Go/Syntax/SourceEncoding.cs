using System.Buffers;
using System.Text;
using System.Text.Unicode;

namespace Understudy.Go.Syntax;

/// <summary>Refuses the encodings that Go refuses, by name.</summary>
internal static class SourceEncoding
{
    public static void Validate(SourceFile file, ReadOnlySpan<byte> text)
    {
        if (text is [0xFF, 0xFE, ..] or [0xFE, 0xFF, ..] or [not 0, 0, not 0, 0, ..] or [0, not 0, 0, not 0, ..])
        {
            throw file.Error(0, "the file is UTF-16, but Go source must be UTF-8; save it as UTF-8");
        }

        if (!Utf8.IsValid(text))
        {
            var offset = 0;
            while (Rune.DecodeFromUtf8(text[offset..], out _, out var length) == OperationStatus.Done)
            {
                offset += length;
            }

            throw file.Error(offset, $"invalid UTF-8 (byte 0x{text[offset]:X2}); save the file as UTF-8");
        }

        if (text.IndexOf((byte)0) is var zero and >= 0)
        {
            throw file.Error(zero, "a NUL byte is not allowed in Go source; remove it and save the file as UTF-8");
        }
    }
}
