using System.Text.Json;
using Understudy.Cli.Files;
using Understudy.Go.Diagnostics;

namespace Understudy.Cli.Templates.Schemas;

/// <summary>
/// A JSON Schema, of draft 4, 6 or 7, for template-data. It judges YAML nodes, so that a fault has its line.
/// </summary>
internal sealed class DataSchema
{
    private readonly JsonElement _root;

    public DataSchema(string path)
    {
        Path = path;

        try
        {
            using var document = JsonDocument.Parse(TextFile.ReadExactly(path));
            _root = document.RootElement.Clone();
        }
        catch (JsonException error)
        {
            throw new InputException(
                new Location(path, (int)(error.LineNumber ?? 0) + 1, (int)(error.BytePositionInLine ?? 0) + 1),
                "malformed JSON; check the commas, quotes and brackets here");
        }
    }

    public string Path { get; }

    /// <summary>Throws the first fault in <paramref name="data"/>.</summary>
    public void Check(YamlMapping data)
    {
        try
        {
            if (new SchemaCheck(_root).Judge(data, _root, "template-data") is { } fault)
            {
                throw new InputException(fault.Location, $"{fault.Message} (by {System.IO.Path.GetFileName(Path)})");
            }
        }
        catch (InvalidOperationException)
        {
            throw new InputException(
                new Location(Path), "a keyword of this schema has a value of the wrong kind; check it against draft 7");
        }
        catch (FormatException fault)
        {
            throw new InputException(new Location(Path), fault.Message);
        }
    }
}
