using Understudy.Go.Printing;
using Understudy.Go.Types;

namespace Understudy.Go.Extraction;

/// <summary>A method whose signature the destination can write.</summary>
internal sealed record SpelledMethod(string Name, FuncType Signature, IReadOnlyList<string> Doc)
{
    /// <summary>The signature as the source has it, before any type was written as another.</summary>
    public FuncType Declared { get; init; } = Signature;
}

/// <summary>An interface to declare.</summary>
/// <param name="Source">The type that it comes from.</param>
/// <param name="Name">The name that it should have.</param>
/// <param name="TypeParameters">Those of the type, spelled.</param>
/// <param name="Methods">Its methods.</param>
/// <param name="Options">How it was made, and is to be documented.</param>
internal sealed record ExtractedInterface(
    NamedType Source,
    string Name,
    Parameter[] TypeParameters,
    List<SpelledMethod> Methods,
    ExtractOptions Options)
{
    public IEnumerable<GoType> UsedTypes =>
        TypeParameters.Select(parameter => parameter.Type).Concat(Methods.Select(method => method.Signature));

    public void Write(CodeWriter code, TypePrinter printer)
    {
        var doc = DocComment.Format(DocLines()).ToList();

        code.Gap();
        code.Lines(doc);
        if (Options.Directive is { } directive)
        {
            code.Lines(doc.Count > 0 ? ["//"] : []);
            code.Line($"//{CommentText.Clean(directive)}");
        }

        var header = $"type {Name}{Options.TypeParameters?.Text ?? printer.TypeParameters(TypeParameters)} interface";
        if (Methods.Count == 0)
        {
            code.Line($"{header}{{}}");
            return;
        }

        using var block = code.Block(header);
        var isSpaced = Methods.Exists(method => method.Doc.Count > 0);

        foreach (var method in Methods)
        {
            if (isSpaced)
            {
                code.Gap();
            }

            code.Lines(method.Doc.Select(CommentText.Line));
            code.Line(method.Name + printer.Signature(method.Signature));
        }
    }

    private List<string> DocLines()
    {
        var comment = Options.Comment ?? $"{Name} is the interface of {Source}.";
        var typeDoc = Options.WithTypeDoc ? Source.Declaration!.Syntax.Comments.Doc : [];

        return [.. CommentText.SplitLines(comment), "", .. typeDoc];
    }
}
