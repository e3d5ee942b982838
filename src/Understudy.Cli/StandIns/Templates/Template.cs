using System.Globalization;
using System.Text;
using Understudy.Go.Diagnostics;

namespace Understudy.Cli.StandIns.Templates;

/// <summary>
/// Evaluates the part of Go's text/template that config values use: fields, pipelines, variables, if and with.
/// Values are strings, numbers (as double), booleans and lists of strings.
/// </summary>
internal sealed class Template
{
    public const int MaxLength = 1 << 16;

    private const int MaxDepth = 50;

    private readonly Queue<TemplatePiece> _pieces;
    private readonly IReadOnlyDictionary<string, string> _fields;
    private readonly TemplateFunctions _functions;
    private readonly Dictionary<string, object> _variables = [];
    private readonly StringBuilder _output = new();
    private object _dot = "";

    private Template(string text, IReadOnlyDictionary<string, string> fields, TemplateFunctions functions) =>
        (_pieces, _fields, _functions) = (new(TemplateLexer.Split(text)), fields, functions);

    /// <exception cref="TemplateException">The template is wrong.</exception>
    public static string Render(string text, IReadOnlyDictionary<string, string> fields, TemplateFunctions functions)
    {
        if (!text.Contains("{{"))
        {
            return text;
        }

        var template = new Template(text, fields, functions);

        return template.RunBlock(isActive: true, depth: 0) is [var stray, ..]
            ? throw new TemplateException($"{stray.Text} has no if before it")
            : template._output.ToString();
    }

    public static string Show(object value) => value switch
    {
        bool flag => flag ? "true" : "false",
        double number => number.ToString(CultureInfo.InvariantCulture),
        string[] list => $"[{string.Join(' ', list)}]",
        _ => (string)value,
    };

    public static bool IsTrue(object value) => value is not (false or "" or 0.0 or string[] { Length: 0 });

    public static void RequireShort(long length)
    {
        if (length > MaxLength)
        {
            throw new TemplateException($"it grows past {MaxLength} characters");
        }
    }

    /// <summary>Runs, or passes over, pieces until an else or an end, and returns that action.</summary>
    private List<TemplateToken>? RunBlock(bool isActive, int depth)
    {
        while (_pieces.TryDequeue(out var piece))
        {
            switch (piece.Action)
            {
                case [{ IsString: false, Text: "else" or "end" }, ..]:
                    return piece.Action;
                case [{ IsString: false, Text: "if" or "with" }, ..]:
                    RunBranches(piece.Action, isActive, depth + 1);
                    break;
                case [{ IsString: false, Text: "range" or "define" or "template" or "block" } keyword, ..]:
                    throw new TemplateException($"{keyword.Text} is not supported; use if, with and functions");
                case [{ IsString: false, Text: ['$', ..] } variable, { Text: ":=" or "=" }, .. var value] when isActive:
                    _variables[variable.Text] = Evaluate(value);
                    break;
                case var action when isActive:
                    _output.Append(action is null ? piece.Text : Show(Evaluate(action)));
                    RequireShort(_output.Length);
                    break;
            }
        }

        return null;
    }

    private void RunBranches(List<TemplateToken> head, bool isActive, int depth)
    {
        if (depth > MaxDepth)
        {
            throw new TemplateException($"it nests more than {MaxDepth} deep");
        }

        var outerDot = _dot;
        while (true)
        {
            var value = !isActive ? false : head.Count == 0 ? true : Evaluate(head[1..]);
            _dot = IsTrue(value) && head is [{ Text: "with" }, ..] ? value : outerDot;

            var closer = RunBlock(IsTrue(value), depth) ?? throw new TemplateException("an if lacks its end");
            _dot = outerDot;
            if (closer[0].Text == "end")
            {
                return;
            }

            (head, isActive) = (closer[1..], isActive && !IsTrue(value));
        }
    }

    private object Evaluate(List<TemplateToken> action)
    {
        var tokens = new Queue<TemplateToken>(action);
        var value = Pipeline(tokens, depth: 0);

        return tokens.Count == 0 ? value : throw new TemplateException("a ) has no ( before it");
    }

    private object Pipeline(Queue<TemplateToken> tokens, int depth)
    {
        var value = Command(tokens, piped: null, depth);
        while (tokens.TryPeek(out var next) && next.Is("|"))
        {
            tokens.Dequeue();
            value = Command(tokens, value, depth);
        }

        return value;
    }

    private object Command(Queue<TemplateToken> tokens, object? piped, int depth)
    {
        var function = tokens.TryPeek(out var first) && IsFunctionName(first) ? tokens.Dequeue().Text : null;
        var operands = new List<object>();

        while (tokens.TryPeek(out var next) && !next.Is("|") && !next.Is(")"))
        {
            operands.Add(Operand(tokens, depth));
        }

        operands.AddRange(piped is null ? [] : [piped]);
        return function is not null ? _functions.Call(function, [.. operands])
            : operands is [var only] ? only
            : throw new TemplateException(
                operands.Count == 0 ? "a value is missing" : "only a function takes arguments");
    }

    private static bool IsFunctionName(TemplateToken token) =>
        !token.IsString && char.IsLetter(token.Text[0]) && token.Text is not ("true" or "false");

    private object Operand(Queue<TemplateToken> tokens, int depth)
    {
        var token = tokens.Dequeue();

        switch (token)
        {
            case { IsString: true }:
                return token.Text;
            case { Text: "(" }:
                var inner = depth < MaxDepth
                    ? Pipeline(tokens, depth + 1)
                    : throw new TemplateException($"it nests more than {MaxDepth} deep");
                return tokens.TryDequeue(out _) ? inner : throw new TemplateException("a ( is never closed");
            case { Text: "true" or "false" }:
                return token.Text == "true";
            case { Text: "." }:
                return _dot;
            case { Text: ['.', ..] or ['$', '.', ..] }:
                var name = token.Text.TrimStart('$')[1..];
                return _fields.GetValueOrDefault(name) ?? throw new TemplateException(
                    $"there is no variable {name}; "
                    + Spelling.Hint(name, _fields.Keys, $"there are {string.Join(", ", _fields.Keys)}"));
            case { Text: ['$', ..] }:
                return _variables.GetValueOrDefault(token.Text)
                    ?? throw new TemplateException($"{token.Text} is not defined");
            default:
                return double.TryParse(token.Text, CultureInfo.InvariantCulture, out var number)
                    ? number
                    : _functions.Call(token.Text, []);
        }
    }
}
