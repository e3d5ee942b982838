using System.Xml;
using System.Xml.Linq;
using Understudy.Boundaries;
using Understudy.Mocking;

namespace Understudy.Http;

/// <summary>
/// The XML bodies that a setup takes. Prefixes, attribute order, comments and indentation do not matter.
/// </summary>
internal sealed class XmlPattern
{
    private readonly XElement _root;
    private readonly EqualMatcher _matcher;

    public XmlPattern(string xml)
    {
        try
        {
            _root = XElement.Parse(xml.TrimStart());
            _matcher = new(Model(_root, parent: null));
        }
        catch (XmlException exception)
        {
            throw new ArgumentException(
                $"{ValuePrinter.Print(xml)} is not XML: {exception.Message}",
                nameof(xml),
                exception);
        }
    }

    public IEnumerable<CallPart> Examine(RecordedRequest request)
    {
        try
        {
            var document = XDocument.Parse(request.Body);
            if (IsMislabelled(document, request))
            {
                return [CallPart.Failed("body", "its XML declaration says UTF-16, but it is not sent in that encoding")];
            }

            var root = document.Root!;
            return root.Name == _root.Name
                ? [new(root.Name.LocalName, _matcher, Model(root, parent: null))]
                : [new("root element", new EqualMatcher(_root.Name.ToString()), root.Name.ToString())];
        }
        catch (XmlException)
        {
            return [CallPart.Failed("body", $"expected XML, got {ValuePrinter.Print(request.Body)}")];
        }
    }

    public override string ToString() => $"XML <{_root.Name.LocalName}>";

    /// <summary>A StringWriter declares UTF-16 however its text is sent, and servers refuse that.</summary>
    private static bool IsMislabelled(XDocument document, RecordedRequest request) =>
        document.Declaration?.Encoding?.StartsWith("utf-16", StringComparison.OrdinalIgnoreCase) == true
        && !request.Content.Contains((byte)0);

    /// <summary>The text, with each child's name in its place: within a sentence, their order counts.</summary>
    private static string Mixed(XElement element) => string.Concat(element.Nodes().Select(static node => node switch
    {
        XText text => text.Value.Replace("<", "&lt;", StringComparison.Ordinal),
        XElement child => $"<{child.Name.LocalName}>",
        _ => "",
    }));

    /// <summary>
    /// Its text, or else its attributes and its children by name, so that paths read like the document.
    /// </summary>
    private static object Model(XElement element, XElement? parent)
    {
        var text = string.Concat(element.Nodes().OfType<XText>().Select(static node => node.Value));
        var members = new DocumentObject(element.Attributes()
            .Where(static attribute => !attribute.IsNamespaceDeclaration)
            .Select(static attribute => ($"@{attribute.Name}", (object?)attribute.Value)));

        if (parent is not null && element.Name.Namespace != parent.Name.Namespace)
        {
            members["@xmlns"] = element.Name.NamespaceName;
        }

        foreach (var children in element.Elements().GroupBy(static child => child.Name.LocalName))
        {
            var models = children.Select(child => Model(child, element)).ToList();
            members[children.Key] = models is [var only] ? only : models;
        }

        if (members.Count > 0 && text.Length > 0)
        {
            members["#text"] = element.HasElements ? Mixed(element) : text;
        }

        return members.Count == 0 ? text : members;
    }
}
