using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Understudy.Generator.Model.Mocks;

/// <summary>Finds names in a file by searching its text, which is many times faster than walking its tree.</summary>
internal static class Words
{
    /// <summary>The names that contain one of the words. A name may come more than once.</summary>
    public static IEnumerable<SimpleNameSyntax> Find(SyntaxNode root, params string[] words)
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
