using Microsoft.CodeAnalysis.CSharp;

namespace Understudy.Generator.Model.Extraction;

/// <summary>Checks and derives names, so that none that a user gives can be anything but a name.</summary>
internal static class Names
{
    public static string Expand(string pattern, string typeName) => pattern.Replace("{type}", typeName);

    public static bool IsTypeName(string name) =>
        SyntaxFacts.IsValidIdentifier(name) && NameAllocator.Escape(name) == name;

    public static bool IsNamespace(string name) =>
        name.Length == 0 || name.Split('.').All(static part => SyntaxFacts.IsValidIdentifier(Unescape(part)));

    public static string EscapeNamespace(string name) =>
        string.Join(".", name.Split('.').Select(static part => NameAllocator.Escape(Unescape(part))));

    /// <summary>Makes a namespace of a project's name, such as My_App for My-App.</summary>
    public static string ToNamespace(string name) => IsNamespace(name)
        ? name
        : string.Join(".", name.Split('.').Select(NameAllocator.ToIdentifier));

    /// <summary>The interface's name without its leading I.</summary>
    public static string Stem(string name, string typeName) =>
        name == "I" + typeName || name is ['I', >= 'A' and <= 'Z', ..] ? name.Substring(1) : name;

    private static string Unescape(string name) => name is ['@', ..] ? name.Substring(1) : name;
}
