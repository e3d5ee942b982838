using Understudy.Cli.Files;
using Understudy.Cli.Running;
using Understudy.Cli.Templates.Language;
using Understudy.Go.Diagnostics;

namespace Understudy.Cli.Templates;

/// <summary>A user's template, read and parsed. Its faults are given as places in its file.</summary>
internal sealed class TemplateFile
{
    /// <summary>What a template's name gains to be that of its schema.</summary>
    public const string SchemaSuffix = ".schema.json";

    private readonly string _text;
    private readonly Invocation _call;
    private readonly Template _template;

    public TemplateFile(string path, Invocation call)
    {
        (Path, _text, _call) = (path, TextFile.ReadExactly(path), call);

        try
        {
            _template = new Template(_text, MockeryFunctions.V3(call, "").Keys);
        }
        catch (TemplateException fault)
        {
            throw new InputException(Locate(fault.Offset ?? 0), fault.Message);
        }
    }

    public string Path { get; }

    /// <summary>Whether a template or a schema would have to be downloaded.</summary>
    public static bool IsRemote(string address) =>
        address.ToLowerInvariant().Split("://") is ["http" or "https", _, ..];

    public TemplateOutput Render(ObjectValue data, string seed)
    {
        try
        {
            return _template.Render(data, MockeryFunctions.V3(_call, seed));
        }
        catch (TemplateException fault)
        {
            throw new InputException(Locate(fault.Offset ?? 0), fault.Message);
        }
    }

    public Location Locate(int offset)
    {
        var before = _text.AsSpan(0, offset);

        return new Location(Path, before.Count('\n') + 1, offset - before.LastIndexOf('\n'));
    }
}
