using System.Globalization;
using Microsoft.CodeAnalysis.CSharp;

namespace Understudy.Generator.Model;

/// <summary>Hands out names that clash neither with each other nor with the names it was told about.</summary>
internal sealed class NameAllocator(IEnumerable<string> taken, StringComparer? comparer = null)
{
    private readonly HashSet<string> _taken = new(taken, comparer ?? StringComparer.Ordinal);

    public bool IsTaken(string name) => _taken.Contains(name);

    /// <summary>Returns <paramref name="wanted"/>, with a number appended if it is taken.</summary>
    public string Allocate(string wanted)
    {
        var name = wanted;
        for (var number = 2; !_taken.Add(name); number++)
        {
            name = wanted + number.ToString(CultureInfo.InvariantCulture);
        }

        return name;
    }

    /// <summary>Returns a stem that gives a free name with each of the suffixes, and takes those names.</summary>
    public string AllocateStem(string wanted, params string[] suffixes)
    {
        var stem = wanted;
        for (var number = 2; suffixes.Any(suffix => _taken.Contains(stem + suffix)); number++)
        {
            stem = wanted + number.ToString(CultureInfo.InvariantCulture);
        }

        _taken.UnionWith(suffixes.Select(suffix => stem + suffix));
        return stem;
    }

    /// <summary>Prefixes a keyword with @.</summary>
    public static string Escape(string name) =>
        SyntaxFacts.GetKeywordKind(name) != SyntaxKind.None
            || name is "record" or "file" or "required" or "scoped" or "extension" or "field" or "partial" or "await"
            ? "@" + name
            : name;

    /// <summary>Makes an identifier of any text.</summary>
    public static string ToIdentifier(string text)
    {
        var name = string.Concat(text.Select(static c => char.IsLetterOrDigit(c) ? c : '_'));

        return SyntaxFacts.IsValidIdentifier(name) && Escape(name) == name ? name : "_" + name;
    }
}
