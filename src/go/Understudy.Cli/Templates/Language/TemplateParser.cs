using Understudy.Go.Diagnostics;

namespace Understudy.Cli.Templates.Language;

/// <summary>Parses a template, and adds the templates that it defines to <paramref name="definitions"/>.</summary>
internal sealed partial class TemplateParser(
    string text, IReadOnlyCollection<string> functions, Dictionary<string, List<Node>> definitions)
{
    private readonly List<Token> _tokens = new TemplateLexer(text).Split();
    private List<string> _variables = ["$"];
    private int _next;
    private int _nesting;
    private int _loops;

    private Token Current => _tokens[_next];

    public List<Node> Parse()
    {
        var body = ParseList();

        return Current.Type == TokenType.End
            ? body
            : throw Error($"this {Current.Text} belongs to no if, with, range or define; remove it");
    }

    private static bool IsBlank(List<Node> body) =>
        body.TrueForAll(node => node is TextNode plain && string.IsNullOrWhiteSpace(plain.Text));

    /// <summary>Parses up to the word <c>else</c> or <c>end</c>, or to the end of the text.</summary>
    private List<Node> ParseList()
    {
        var nodes = new List<Node>();

        while (Current.Type != TokenType.End)
        {
            if (Take() is { Type: TokenType.Text } plain)
            {
                nodes.Add(new TextNode(plain.Offset, plain.Text));
            }
            else if (Current.Is("else") || Current.Is("end"))
            {
                break;
            }
            else if (Current.Is("define") && _nesting == 0)
            {
                var (keyword, name) = (Take(), TakeName());
                ExpectClose();
                Define(keyword, name);
            }
            else
            {
                nodes.Add(ParseAction());
            }
        }

        return nodes;
    }

    private Node ParseAction()
    {
        switch (Current)
        {
            case { Type: TokenType.Word, Text: "if" or "with" or "range" }:
                return ParseBranch();

            case { Type: TokenType.Word, Text: "break" or "continue" }:
                var jump = _loops > 0 ? Take() : throw Error($"{Current.Text} stands outside a range; remove it");
                ExpectClose();
                return new JumpNode(jump.Offset, jump.Is("break"));

            case { Type: TokenType.Word, Text: "template" or "block" }:
                var (keyword, name) = (Take(), TakeName());
                var argument = Current.Type == TokenType.Close && keyword.Is("template") ? null : ParsePipeline();
                ExpectClose();

                if (keyword.Is("block"))
                {
                    Define(keyword, name);
                }

                return new TemplateCall(keyword.Offset, name, argument);

            case { Type: TokenType.Word, Text: "define" }:
                throw Error("a define cannot stand inside another block; move it to the top level");

            default:
                var pipeline = ParsePipeline();
                ExpectClose();
                return pipeline;
        }
    }

    private BranchNode ParseBranch()
    {
        var (keyword, known) = (Take(), _variables.Count);
        var loops = keyword.Is("range") ? 1 : 0;

        Descend();
        var subject = ParsePipeline(maxVariables: 1 + loops);
        ExpectClose();

        _loops += loops;
        var body = ParseList();
        _loops -= loops;

        List<Node> otherwise = [];
        var hasElse = Accept("else");

        // "else if" and "else with" share the end of the branch that they continue.
        if (hasElse && loops == 0 && Current.Is(keyword.Text))
        {
            otherwise.Add(ParseBranch());
        }
        else
        {
            if (hasElse)
            {
                ExpectClose();
                otherwise = ParseList();
            }

            ExpectEnd(keyword);
        }

        _variables.RemoveRange(known, _variables.Count - known);
        _nesting--;
        return new BranchNode(keyword.Offset, keyword.Text, subject, body, otherwise);
    }

    private void Define(Token keyword, string name)
    {
        var outer = (_variables, _loops);
        (_variables, _loops) = (["$"], 0);

        Descend();
        var body = ParseList();
        ExpectEnd(keyword);
        _nesting--;
        (_variables, _loops) = outer;

        if (!definitions.TryGetValue(name, out var earlier) || IsBlank(earlier))
        {
            definitions[name] = body;
        }
        else if (!IsBlank(body))
        {
            throw new TemplateException($"the template \"{name}\" is defined twice; rename one", keyword.Offset);
        }
    }

    private string TakeName() => Current is { Type: TokenType.Constant, Text: ['"' or '`', ..] }
        ? (string)TakeConstant().Value!
        : throw Unexpected("a template's name in quotes");

    private void ExpectEnd(Token keyword)
    {
        if (!Accept("end"))
        {
            throw Current.Type == TokenType.End
                ? new TemplateException($"this {keyword.Text} is never ended; add {{{{end}}}}", keyword.Offset)
                : Unexpected("end");
        }

        ExpectClose();
    }

    private void ExpectClose() => _next += Current.Type == TokenType.Close ? 1 : throw Unexpected("}}");

    private void Descend()
    {
        if (++_nesting > Template.MaxNesting)
        {
            throw Error($"it nests more than {Template.MaxNesting} deep; move the inner part into a define");
        }
    }

    private Token Take() => _tokens[_next++];

    private bool Accept(string word)
    {
        var isThere = Current.Is(word);
        _next += isThere ? 1 : 0;
        return isThere;
    }

    private TemplateException Error(string message) => new(message, Current.Offset);

    private TemplateException Unexpected(string expected) => Error($"expected {expected}, found {Current.Text}");

    private TemplateException Unknown(string kind, IEnumerable<string> known, string remedy) =>
        Error($"there is no {kind} {Current.Text}; {DidYouMean.Hint(Current.Text, known, remedy)}");
}
