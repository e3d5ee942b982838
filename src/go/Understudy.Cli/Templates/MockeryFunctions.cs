using System.Text.RegularExpressions;
using Understudy.Cli.Files;
using Understudy.Cli.Running;
using Understudy.Cli.Templates.Language;
using Understudy.Go.Diagnostics;
using Understudy.Go.Mocks.Styles;
using Understudy.Go.Packages;
using Understudy.Go.Syntax;
using static Understudy.Cli.Templates.Language.TemplateFunction;

namespace Understudy.Cli.Templates;

/// <summary>The functions that mockery adds to the language, for config values and whole templates alike.</summary>
internal static class MockeryFunctions
{
    private static readonly Dictionary<string, TemplateFunction> SubjectFirst = new()
    {
        ["contains"] = Of((string text, string part) => text.Contains(part)),
        ["hasPrefix"] = Of((string text, string part) => text.StartsWith(part, StringComparison.Ordinal)),
        ["hasSuffix"] = Of((string text, string part) => text.EndsWith(part, StringComparison.Ordinal)),
        ["join"] = Of((string[] list, string separator) => DefaultFormat.Joined(list, separator)),
        ["replace"] = Of<string, string, string, long>(Replace),
        ["replaceAll"] = Of((string text, string old, string replacement) => Replace(text, old, replacement, -1)),
        ["split"] = Of((string text, string separator) => Strings(Split(text, separator, -1))),
        ["splitAfter"] = Of((string text, string separator) => SplitAfter(text, separator, -1)),
        ["splitAfterN"] = Of<string, string, long>(SplitAfter),
        ["trim"] = Of((string text, string set) => set == "" ? text : text.Trim([.. set])),
        ["trimLeft"] = Of((string text, string set) => set == "" ? text : text.TrimStart([.. set])),
        ["trimRight"] = Of((string text, string set) => set == "" ? text : text.TrimEnd([.. set])),
        ["trimPrefix"] = Of((string text, string part) =>
            text.StartsWith(part, StringComparison.Ordinal) ? text[part.Length..] : text),
        ["trimSuffix"] = Of((string text, string part) =>
            text.EndsWith(part, StringComparison.Ordinal) ? text[..^part.Length] : text),
    };

    private static readonly Dictionary<string, TemplateFunction> SubjectLast =
        SubjectFirst.ToDictionary(function => function.Key, function => function.Value.WithFirstLast());

    private static readonly Dictionary<string, TemplateFunction> Common = new()
    {
        ["trimSpace"] = Of((string text) => text.Trim()),
        ["lower"] = Of((string text) => text.ToLowerInvariant()),
        ["upper"] = Of((string text) => text.ToUpperInvariant()),
        ["snakecase"] = Of((string text) => Casing.Separated(text, '_')),
        ["kebabcase"] = Of((string text) => Casing.Separated(text, '-')),
        ["firstLower"] = Of<string>(Identifiers.LowerFirst),
        ["firstUpper"] = Of<string>(Identifiers.UpperFirst),
        ["firstIsLower"] = Of((string text) => text is [>= 'a' and <= 'z', ..]),
        ["exported"] = Of<string>(MoqFieldNames.Exported),
        ["matchString"] = Of((string pattern, string text) => Checked(() => GoRegex.IsMatch(pattern, text))),
        ["quoteMeta"] = Of((string text) => Regex.Replace(text, @"[\\.+*?()|\[\]{}^$]", @"\$0")),
        ["base"] = Of<string>(SlashPath.Base),
        ["clean"] = Of<string>(SlashPath.Clean),
        ["dir"] = Of((string path) => SlashPath.Clean(path[..(path.LastIndexOf('/') + 1)])),
        ["incr"] = Of((long number) => number + 1),
        ["decr"] = Of((long number) => number - 1),
        ["add"] = Fold((left, right) => left + right),
        ["sub"] = Fold((left, right) => left - right),
        ["mul"] = Fold((left, right) => left * right),
        ["div"] = Fold((left, right) => right == -1 ? -left : left / Divisor(right)),
        ["mod"] = Fold((left, right) => right == -1 ? 0 : left % Divisor(right)),
        ["min"] = Fold(Math.Min),
        ["ceil"] = Of((double number) => Math.Ceiling(number)),
        ["floor"] = Of((double number) => Math.Floor(number)),
        ["round"] = Of((double number) => Math.Round(number, MidpointRounding.AwayFromZero)),
    };

    /// <summary>v2's, which take their subject first, as Go's own do.</summary>
    public static Dictionary<string, TemplateFunction> V2(Invocation call, string seed) =>
        Create(call, seed, SubjectFirst, Casing.UpperCamel);

    /// <summary>v3's, which take their subject last, so that it can be piped.</summary>
    /// <param name="call">Supplies the environment and the working directory.</param>
    /// <param name="seed">What the numbers of randInt depend on, so that a second run gives the same.</param>
    public static Dictionary<string, TemplateFunction> V3(Invocation call, string seed) =>
        Create(call, seed, SubjectLast, Casing.LowerCamel);

    public static ListValue Strings(IEnumerable<string> items) => new(ListValue.OfStrings, items);

    private static Dictionary<string, TemplateFunction> Create(
        Invocation call, string seed, Dictionary<string, TemplateFunction> onText, Func<string, string> camelCase)
    {
        var state = seed.Aggregate(0UL, Scramble);

        return new(Common.Concat(onText))
        {
            ["camelcase"] = Of<string>(camelCase),
            ["getenv"] = Of((string name) => call.Variable(name) ?? ""),
            ["expandEnv"] = Of((string text) => VariableExpander.Expand(text, call.Variable)),
            ["readFile"] = Of((string path) => Checked(() => ReadFile(path, call))),
            ["randInt"] = Of(() => (long)((state = Scramble(state, '\0')) >> 1)),
        };
    }

    private static ulong Scramble(ulong state, char letter) =>
        (state ^ (state >> 29) ^ letter) * 0x9E3779B97F4A7C15 + 1;

    private static TemplateFunction Fold(Func<long, long, long> step) =>
        Variadic((long first, long[] rest) => rest.Aggregate(first, step));

    private static long Divisor(long number) =>
        number != 0 ? number : throw new TemplateException("it divides by zero");

    /// <summary>Places a fault at the function's call.</summary>
    private static object Checked(Func<object> work)
    {
        try
        {
            return work();
        }
        catch (InputException error)
        {
            throw new TemplateException($"{(error.Location is { } file ? $"{file.Path}: " : "")}{error.Message}");
        }
    }

    private static string ReadFile(string path, Invocation call) => path == "" ? ""
        : path.Contains('\0') ? throw new TemplateException("a file name cannot hold a NUL character")
        : TextFile.ReadExactly(Paths.Absolute(path, call.WorkingDirectory));

    private static string Replace(string text, string old, string replacement, long count)
    {
        if (old != "")
        {
            return DefaultFormat.Joined(
                Split(text, old, count is < 0 or >= int.MaxValue ? -1 : count + 1), replacement);
        }

        var pieces = GoString.Characters(text).Append("")
            .Select((each, index) => count < 0 || index < count ? replacement + each : each);
        return DefaultFormat.Joined(pieces, "");
    }

    private static ListValue SplitAfter(string text, string separator, long count)
    {
        var parts = Split(text, separator, count);

        return Strings(parts.Select((part, index) => index < parts.Length - 1 ? part + separator : part));
    }

    private static string[] Split(string text, string separator, long count)
    {
        var limit = count is < 0 or > int.MaxValue ? int.MaxValue : (int)count;
        if (separator != "" || limit == 0)
        {
            return text.Split(separator, limit);
        }

        string[] characters = [.. GoString.Characters(text)];
        return characters.Length <= limit
            ? characters
            : [.. characters[..(limit - 1)], string.Concat(characters[(limit - 1)..])];
    }
}
