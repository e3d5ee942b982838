using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Understudy.Generator.Model.Mocks;

/// <summary>Finds names in files by searching their text, which is many times faster than walking their trees.</summary>
internal static class NameSearch
{
    /// <summary>The names that contain one of the words. A name may come more than once.</summary>
    public static IEnumerable<SimpleNameSyntax> Find(
        IEnumerable<SyntaxTree> files, string[] words, CancellationToken cancellation) =>
        files.SelectMany(file => Find(file.GetRoot(cancellation), words));

    private static IEnumerable<SimpleNameSyntax> Find(SyntaxNode root, string[] words)
    {
        var text = root.SyntaxTree.GetText().ToString();
        foreach (var word in words)
        {
            for (var at = Next(word, 0); at >= 0; at = Next(word, at + word.Length))
            {
                if (root.FindToken(at) is { Parent: SimpleNameSyntax name } token && token.Span.Contains(at))
                {
                    yield return name;
                }
            }
        }

        int Next(string word, int start) => text.IndexOf(word, start, StringComparison.Ordinal);
    }
}
