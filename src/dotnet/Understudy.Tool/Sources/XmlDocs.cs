using System.Globalization;
using System.Xml;
using System.Xml.Linq;

namespace Understudy.Tool.Sources;

/// <summary>
/// An assembly's documentation file, read when it is first needed. A missing or broken one has no docs.
/// </summary>
internal sealed class XmlDocs(string path) : DocumentationProvider
{
    private readonly Lazy<ILookup<string?, XElement>> _members =
        new(() => Load(path).ToLookup(static member => member.Attribute("name")?.Value));

    public override bool Equals(object? obj) => ReferenceEquals(this, obj);

    public override int GetHashCode() => path.GetHashCode(StringComparison.Ordinal);

    protected override string? GetDocumentationForSymbol(
        string documentationMemberID, CultureInfo preferredCulture, CancellationToken cancellationToken = default) =>
        _members.Value[documentationMemberID].FirstOrDefault()?.ToString(SaveOptions.DisableFormatting);

    private static IEnumerable<XElement> Load(string path)
    {
        try
        {
            using var file = File.OpenRead(path);
            using var reader = XmlReader.Create(file);

            return XDocument.Load(reader, LoadOptions.PreserveWhitespace).Descendants("member");
        }
        catch (Exception error) when (error is XmlException or IOException or UnauthorizedAccessException)
        {
            return [];
        }
    }
}
