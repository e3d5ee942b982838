using System.Xml;
using System.Xml.Linq;

namespace Understudy;

/// <summary>Turns XML nodes into their markup, with the attributes of each element sorted by name.</summary>
internal static class XmlModel
{
    public static string? FromLinq(object node)
    {
        XContainer? copy = node switch
        {
            XElement element => new XElement(element),
            XDocument document => new XDocument(document),
            _ => null,
        };

        foreach (var element in (copy as XElement)?.DescendantsAndSelf() ?? copy?.Descendants() ?? [])
        {
            element.ReplaceAttributes(element.Attributes().OrderBy(it => it.Name.ToString(), StringComparer.Ordinal));
        }

        return (copy ?? node).ToString();
    }

    public static string FromDom(object node)
    {
        if (node is not (XmlElement or XmlDocument or XmlDocumentFragment))
        {
            return ((XmlNode)node).OuterXml;
        }

        var copy = ((XmlNode)node).CloneNode(deep: true);
        var pending = new Stack<XmlNode>([copy]);

        while (pending.TryPop(out var current))
        {
            if (current.Attributes is { Count: > 1 } attributes)
            {
                // Appending an attribute that is there already moves it to the end.
                var sorted = attributes.Cast<XmlAttribute>().OrderBy(it => it.Name, StringComparer.Ordinal);
                foreach (var attribute in sorted)
                {
                    attributes.Append(attribute);
                }
            }

            foreach (var child in current.ChildNodes.OfType<XmlElement>())
            {
                pending.Push(child);
            }
        }

        return copy.OuterXml;
    }
}
