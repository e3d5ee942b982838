using System.Text.RegularExpressions;
using Understudy.Cli.Files;
using Understudy.Cli.Running;
using Understudy.Go.Diagnostics;
using Understudy.Go.Mocks.Styles;
using Understudy.Go.Packages;
using Understudy.Go.Syntax;

namespace Understudy.Cli.StandIns.Templates;

/// <summary>The functions that mockery's config templates can call.</summary>
/// <param name="call">Supplies the environment and the working directory.</param>
/// <param name="camelCase">What the function camelcase does.</param>
/// <param name="isSubjectLast">String functions take their subject last, so that it can be piped.</param>
internal sealed class TemplateFunctions(Invocation call, Func<string, string> camelCase, bool isSubjectLast)
{
    public object Call(string name, object[] arguments)
    {
        var result = Builtin(name, arguments) ?? Arithmetic(name, arguments) ?? OnText(name, arguments)
                     ?? throw new TemplateException($"there is no function {name} for {Describe(arguments)}");

        Template.RequireShort(
            result is string[] list ? list.Sum(item => item.Length + 1L) : Template.Show(result).Length);
        return result;
    }

    private static string Describe(object[] arguments) =>
        arguments.Length == 0
            ? "no arguments"
            : $"the arguments {string.Join(", ", arguments.Select(each => $"\"{Template.Show(each)}\""))}";

    private static object? Builtin(string name, object[] arguments) => (name, arguments) switch
    {
        ("and", [.., var last]) => Array.Find(arguments, each => !Template.IsTrue(each)) ?? last,
        ("or", [.., var last]) => Array.Find(arguments, Template.IsTrue) ?? last,
        ("not", [var only]) => !Template.IsTrue(only),
        ("eq", [var first, _, ..]) => arguments.Skip(1).Contains(first),
        ("ne", [var left, var right]) => !left.Equals(right),
        ("lt" or "le" or "gt" or "ge", [string left, string right]) =>
            Compare(name, string.CompareOrdinal(left, right)),
        ("lt" or "le" or "gt" or "ge", [double left, double right]) => Compare(name, left.CompareTo(right)),
        ("len", [string text]) => (double)text.Length,
        ("len", [string[] list]) => (double)list.Length,
        ("index", [string[] list, double index]) => list[Bound(index, list.Length - 1)],
        ("slice", [string text, double start]) => text[Bound(start, text.Length)..],
        ("slice", [string text, double start, double end]) => text[Bound(start, end)..Bound(end, text.Length)],
        ("slice", [string[] list, double start]) => list[Bound(start, list.Length)..],
        ("slice", [string[] list, double start, double end]) => list[Bound(start, end)..Bound(end, list.Length)],
        ("print", _) => string.Concat(arguments.Select(Template.Show)),
        ("printf", [string format, .. var values]) => Format(format, new Queue<object>(values)),
        _ => null,
    };

    private static bool Compare(string name, int order) =>
        (order < 0 && name[0] == 'l') || (order > 0 && name[0] == 'g') || (order == 0 && name[1] == 'e');

    private static int Bound(double index, double last) =>
        index >= 0 && index <= last ? (int)index : throw new TemplateException($"the index {index} is out of range");

    private static string Format(string format, Queue<object> values) =>
        Regex.Replace(format, "%.?", verb => verb.Value switch
        {
            "%%" => "%",
            "%s" or "%v" or "%d" or "%t" when values.Count > 0 => Template.Show(values.Dequeue()),
            _ => throw new TemplateException($"printf cannot fill in {verb.Value}; use %s, %v, %d or %t, with a value"),
        });

    private static double? Arithmetic(string name, object[] arguments) =>
        (name, arguments.All(each => each is double) ? arguments.Cast<double>().ToArray() : []) switch
        {
            ("incr", [var only]) => only + 1,
            ("decr", [var only]) => only - 1,
            ("ceil", [var only]) => Math.Ceiling(only),
            ("floor", [var only]) => Math.Floor(only),
            ("round", [var only]) => Math.Round(only, MidpointRounding.AwayFromZero),
            ("add", [_, ..] all) => all.Sum(),
            ("min", [_, ..] all) => all.Min(),
            ("sub", [var first, .. var rest]) => first - rest.Sum(),
            ("mul", [_, ..] all) => all.Aggregate((left, right) => left * right),
            ("div" or "mod", [_, .. var rest]) when rest.Contains(0) =>
                throw new TemplateException("it divides by zero"),
            ("div", [_, ..] all) => all.Aggregate((left, right) => Math.Truncate(left / right)),
            ("mod", [_, ..] all) => all.Aggregate((left, right) => left % right),
            ("randInt", _) =>
                throw new TemplateException("randInt is not supported, since the same input must give the same output"),
            _ => null,
        };

    private static string Replace(string text, string old, string replacement, double count)
    {
        Template.RequireShort((text.AsSpan().Count(old) + (old == "" ? text.Length + 1L : 0)) * replacement.Length);

        return new Regex(Regex.Escape(old))
            .Replace(text, _ => replacement, count is >= 0 and < int.MaxValue ? (int)count : -1);
    }

    private static string[] SplitAfter(string text, string separator, double count)
    {
        var parts = Split(text, separator, count is >= 0 and < int.MaxValue ? (int)count : int.MaxValue);

        return [.. parts.Select((part, index) => index < parts.Length - 1 ? part + separator : part)];
    }

    private static string[] Split(string text, string separator, int count = int.MaxValue) =>
        separator == "" ? [.. text.Select(letter => $"{letter}")] : text.Split(separator, count);

    private static string Join(string[] list, string separator)
    {
        Template.RequireShort((long)list.Length * separator.Length);
        return string.Join(separator, list);
    }

    private object? OnText(string name, object[] arguments)
    {
        var ordered = isSubjectLast && name != "matchString" && arguments is [.. var others, var subject]
            ? [subject, .. others]
            : arguments;

        return (name, ordered) switch
        {
            ("contains", [string text, string part]) => text.Contains(part),
            ("hasPrefix", [string text, string part]) => text.StartsWith(part, StringComparison.Ordinal),
            ("hasSuffix", [string text, string part]) => text.EndsWith(part, StringComparison.Ordinal),
            ("join", [string[] list, string separator]) => Join(list, separator),
            ("replace", [string text, string old, string replacement, double count]) =>
                Replace(text, old, replacement, count),
            ("replaceAll", [string text, string old, string replacement]) => Replace(text, old, replacement, -1),
            ("split", [string text, string separator]) => Split(text, separator),
            ("splitAfter", [string text, string separator]) => SplitAfter(text, separator, -1),
            ("splitAfterN", [string text, string separator, double count]) => SplitAfter(text, separator, count),
            ("trim", [string text, string set]) => text.AsSpan().Trim(set + '\0').ToString(),
            ("trimLeft", [string text, string set]) => text.AsSpan().TrimStart(set + '\0').ToString(),
            ("trimRight", [string text, string set]) => text.AsSpan().TrimEnd(set + '\0').ToString(),
            ("trimPrefix", [string text, string part]) =>
                text.StartsWith(part, StringComparison.Ordinal) ? text[part.Length..] : text,
            ("trimSuffix", [string text, string part]) =>
                text.EndsWith(part, StringComparison.Ordinal) ? text[..^part.Length] : text,
            ("matchString", [string pattern, string text]) => GoRegex.IsMatch(pattern, text),
            (_, [string text]) => OnOneText(name, text),
            _ => null,
        };
    }

    private object? OnOneText(string name, string text) => name switch
    {
        "trimSpace" => text.Trim(),
        "lower" => text.ToLowerInvariant(),
        "upper" => text.ToUpperInvariant(),
        "camelcase" => camelCase(text),
        "snakecase" => Casing.Separated(text, '_'),
        "kebabcase" => Casing.Separated(text, '-'),
        "firstLower" => Identifiers.LowerFirst(text),
        "firstUpper" => Identifiers.UpperFirst(text),
        "firstIsLower" => text != "" && char.IsAsciiLetterLower(text[0]),
        "exported" => MoqFieldNames.Exported(text),
        "quoteMeta" => Regex.Replace(text, @"[\\.+*?()|\[\]{}^$]", @"\$0"),
        "base" => SlashPath.Base(text),
        "clean" => SlashPath.Clean(text),
        "dir" => SlashPath.Clean(text[..(text.LastIndexOf('/') + 1)]),
        "getenv" => call.Variable(text) ?? "",
        "expandEnv" => Variables.Expand(text, call.Variable),
        "readFile" => text == "" ? ""
            : text.Contains('\0') ? throw new InputException(null, "a file name cannot hold a NUL character")
            : TextFile.ReadExactly(Paths.Absolute(text, call.WorkingDirectory)),
        _ => null,
    };
}
