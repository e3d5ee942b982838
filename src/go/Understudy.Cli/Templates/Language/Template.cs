namespace Understudy.Cli.Templates.Language;

/// <summary>A template is wrong, or asks for something that it cannot have. The message says which.</summary>
/// <param name="message">The cause and the remedy.</param>
/// <param name="offset">Where in the template's text; a function that throws leaves this to its caller.</param>
internal sealed class TemplateException(string message, int? offset = null) : Exception(message)
{
    public int? Offset { get; set; } = offset;
}

/// <summary>A parsed template in the language of Go's text/template. It may be rendered from several threads.</summary>
internal sealed class Template
{
    /// <summary>How deep blocks and parentheses nest in the text.</summary>
    public const int MaxNesting = 100;

    /// <summary>How deep blocks and calls of templates nest while it runs.</summary>
    public const int MaxDepth = 1000;

    /// <summary>How many actions and rounds of a loop one rendering may take.</summary>
    public const int MaxSteps = 20_000_000;

    /// <summary>How long the output, and any text on the way to it, may get.</summary>
    public const int MaxLength = 32 << 20;

    private readonly List<Node> _body;
    private readonly Dictionary<string, List<Node>> _definitions = [];

    /// <summary>Parses <paramref name="text"/>.</summary>
    /// <param name="text">The template.</param>
    /// <param name="functions">The names of the functions that it may call besides the built-in ones.</param>
    /// <exception cref="TemplateException">The template is wrong.</exception>
    public Template(string text, IReadOnlyCollection<string> functions) =>
        _body = new TemplateParser(text, functions, _definitions).Parse();

    public static void RequireShort(long length, int limit = MaxLength)
    {
        if (length > limit)
        {
            throw new TemplateException($"it grows past {limit} characters; look for a loop that does not end");
        }
    }

    /// <summary>Runs the template on <paramref name="data"/>, which is made of <see cref="TemplateValues"/>.</summary>
    /// <exception cref="TemplateException">It failed on this data.</exception>
    public TemplateOutput Render(
        object? data, IReadOnlyDictionary<string, TemplateFunction> functions, int maxLength = MaxLength) =>
        new TemplateExecution(_definitions, functions, maxLength).Run(_body, data);
}
