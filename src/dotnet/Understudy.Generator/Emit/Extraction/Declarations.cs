using Understudy.Generator.Model;
using Understudy.Generator.Model.Extraction;

namespace Understudy.Generator.Emit.Extraction;

/// <summary>The layout that interfaces and adapters share. People read and commit this code, so it is airy.</summary>
internal static class Declarations
{
    public static CodeWriter.Closer OpenType(
        ExtractionModel model, string head, IEnumerable<string> bases, CodeWriter code)
    {
        Attributes(model.Attributes, code);

        return code.Block(head
            + Signatures.TypeParameters(model.TypeParameters)
            + (Signatures.List(bases) is { Length: > 0 } list ? $" : {list}" : "")
            + Signatures.Constraints(model.TypeParameters));
    }

    public static void Docs(IEnumerable<string> lines, CodeWriter code)
    {
        foreach (var line in lines)
        {
            code.Line($"/// {line}".TrimEnd());
        }
    }

    public static void Attributes(IEnumerable<string> attributes, CodeWriter code)
    {
        foreach (var attribute in attributes)
        {
            code.Line($"[{attribute}]");
        }
    }

    public static string Unsafe(MemberModel member) => member.IsUnsafe ? "unsafe " : "";

    /// <summary>Writes members with a blank line between them, and turns annotations back on after.</summary>
    public static void Spaced<T>(IReadOnlyList<T> members, CodeWriter code, Action<T> write)
    {
        for (var i = 0; i < members.Count; i++)
        {
            if (i > 0)
            {
                code.Line();
            }

            write(members[i]);
        }

        code.Annotations(true);
    }
}
