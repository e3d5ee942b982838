using System.Text;
using Understudy.Go.Api;
using Understudy.Go.Packages;
using Understudy.Go.Syntax;

namespace Understudy.Cli.Adopt;

/// <summary>A generated file that no job writes, read for what it tells of how it was made.</summary>
internal sealed class InheritedFile(string path, GeneratedBy generatedBy, byte[] content, PackageLoader loader)
{
    public string Path => path;

    public string Directory { get; } = System.IO.Path.GetDirectoryName(path)!;

    public GeneratedBy GeneratedBy => generatedBy;

    /// <summary>Finds packages as the file's own module does.</summary>
    public PackageLoader Loader => loader;

    public FileApi Api { get; } = FileApi.Read(path, content, loader);

    /// <summary>The text above the comment that names the tool.</summary>
    public string Preface => Text(..generatedBy.Offset);

    /// <summary>The text from that comment to the package clause.</summary>
    public string Header => field ??= Text(generatedBy.Offset..Api.Syntax.PackageOffset).TrimEnd()[..^"package".Length];

    public bool HasText(byte[] text) => content.AsSpan().SequenceEqual(text);

    public bool Contains(ReadOnlySpan<byte> text) => content.AsSpan().IndexOf(text) >= 0;

    public IEnumerable<MethodSyntax> MethodsOf(string type) => Methods[type];

    private ILookup<string, MethodSyntax> Methods =>
        field ??= Api.Syntax.Methods.ToLookup(method => method.Receiver!.TypeName);

    private string Text(Range range) =>
        Encoding.UTF8.GetString(content.AsSpan(range)).TrimStart('\uFEFF').ReplaceLineEndings("\n");
}
