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

    public IEnumerable<Probe> Examine(RecordedRequest request)
    {
        try
        {
            var root = XElement.Parse(request.Body);
            return root.Name == _root.Name
                ? [new(root.Name.LocalName, _matcher, Model(root, parent: null))]
                : [new("root element", new EqualMatcher(_root.Name.ToString()), root.Name.ToString())];
        }
        catch (XmlException)
        {
            return [Probe.Failed("body", $"expected XML, got {ValuePrinter.Print(request.Body)}")];
        }
    }

    public override string ToString() => $"XML <{_root.Name.LocalName}>";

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
            members["#text"] = text;
        }

        return members.Count == 0 ? text : members;
    }
}
