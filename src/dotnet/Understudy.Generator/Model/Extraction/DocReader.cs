using System.Xml;
using System.Xml.Linq;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Understudy.Generator.Model.Extraction;

/// <summary>Reads XML docs as lines that are safe to write after <c>///</c>.</summary>
internal static class DocReader
{
    // Everything that ends a comment in C#.
    private static readonly string[] LineEnds = ["\r\n", "\r", "\n", "\u0085", "\u2028", "\u2029"];

    public static EquatableArray<string> Read(ISymbol symbol)
    {
        foreach (var source in symbol.WithOverridden().Concat(Implemented(symbol)))
        {
            if (Parse(source.OriginalDefinition) is { } docs && !IsBareInheritDoc(docs))
            {
                // A primary constructor's parameters are documented on the type.
                var nodes = docs.Nodes()
                    .Where(node => !(symbol is ITypeSymbol && node is XElement { Name.LocalName: "param" }));

                return nodes.SelectMany(Lines).ToEquatableArray();
            }
        }

        // The compiler gives a generator no docs of referenced assemblies, but an editor can follow the link.
        return symbol.Locations.Any(static location => location.IsInMetadata)
            && symbol.OriginalDefinition.GetDocumentationCommentId() is { } id
            ? Lines(new XElement("inheritdoc", new XAttribute("cref", id))).ToEquatableArray()
            : default;
    }

    private static IEnumerable<ISymbol> Implemented(ISymbol member) => member is ITypeSymbol
        ? []
        : member.ContainingType.AllInterfaces.SelectMany(type => type.GetMembers(member.Name))
            .Where(slot => member.Implements(slot, member.ContainingType));

    private static bool IsBareInheritDoc(XElement docs) =>
        string.IsNullOrWhiteSpace(docs.Value)
        && docs.Elements().All(static element => element is { Name.LocalName: "inheritdoc", HasAttributes: false });

    private static XElement? Parse(ISymbol symbol)
    {
        var xml = symbol.GetDocumentationCommentXml(expandIncludes: true);
        try
        {
            var docs = XElement.Parse(
                $"<docs>{(string.IsNullOrWhiteSpace(xml) ? FromComments(symbol) : xml)}</docs>",
                LoadOptions.PreserveWhitespace);

            return docs.Element("member") ?? docs.Element("doc") ?? docs;
        }
        catch (XmlException)
        {
            return null;
        }
    }

    // A build that writes no documentation file parses doc comments as plain ones.
    private static string FromComments(ISymbol symbol) => string.Join("\n", symbol.DeclaringSyntaxReferences
        .Select(static part => part.GetSyntax())
        .Select(static node => node is VariableDeclaratorSyntax { Parent.Parent: { } declaration } ? declaration : node)
        .SelectMany(static node => node.GetLeadingTrivia())
        .Where(static trivia => trivia.IsKind(SyntaxKind.SingleLineCommentTrivia))
        .Select(static trivia => trivia.ToString())
        .Where(static comment => comment is ['/', '/', '/'] or ['/', '/', '/', not '/', ..])
        .Select(static comment => comment.Substring(3)));

    private static IEnumerable<string> Lines(XNode node)
    {
        var lines = node.ToString(SaveOptions.DisableFormatting).Trim().Split(LineEnds, StringSplitOptions.None);

        // The closing tag's line shows how far the whole element is indented.
        var margin = Indentation(lines[^1]);

        return lines is [""] ? [] : lines.Select(line => line.Substring(Math.Min(margin, Indentation(line))).TrimEnd());
    }

    private static int Indentation(string line) => line.Length - line.TrimStart().Length;
}
