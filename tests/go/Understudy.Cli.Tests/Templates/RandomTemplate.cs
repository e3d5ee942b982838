namespace Understudy.Cli.Tests.Templates;

/// <summary>
/// Writes random templates over the data of <see cref="LanguageTests"/>. Most run, some fail, and some are mangled.
/// They keep clear of what Go gained after 1.19.
/// </summary>
internal sealed class RandomTemplate(Random random)
{
    private readonly List<string> _variables = [];
    private int _loops;

    public string Next()
    {
        _variables.Clear();
        var definition = Chance(4) ? $"{Action("define \"t\"")}[{Action(".")}{Action("$")}]{Action("end")}" : "";
        var text = definition + List(3, canCall: definition != "");

        return Chance(8) && random.Next(text.Length) is var at
            ? text.Remove(at, random.Next(2)).Insert(at, Pick("", " ", ")", "(", "|", "\"", "}", "$", ",", "\n", "-"))
            : text;
    }

    private bool Chance(int oneIn) => random.Next(oneIn) == 0;

    private string Pick(params string[] choices) => choices[random.Next(choices.Length)];

    private string OneOf(params Func<string>[] choices) => choices[random.Next(choices.Length)]();

    private string Several(int least, int most, Func<string> item, string separator = " ") =>
        string.Join(separator, Enumerable.Range(0, random.Next(least, most + 1)).Select(_ => item()));

    private string Action(string inside) =>
        Pick("{{", "{{", "{{ ", "{{- ", "{{-\n\t") + inside + Pick("}}", "}}", " }}", " -}}", "  -}}");

    private string List(int depth, bool canCall) => Several(1, 3, () => Node(depth, canCall), "");

    private string Node(int depth, bool canCall) => random.Next(depth == 0 ? 8 : 12) switch
    {
        0 => Pick("a", " ", " b\n", "\n\t", "é ", "}}", "{ "),
        1 => Pick("{{/* c */}}", " {{- /* }} */ -}} ", "{{/**/ -}} "),
        2 => Declaration(),
        3 when _loops > 0 => Action($"if {Any(1)}") + Action(Pick("break", "continue")) + Action("end"),
        3 when canCall => Action($"template \"t\" {(Chance(3) ? "" : Any(1))}"),
        < 8 => Action(Chance(2) ? Any(3) : Pipeline()),
        8 => Block($"{Pick("if", "with")} {(Chance(3) ? "$w := " : "")}{Any(2)}", depth, canCall),
        9 => Block($"if {Any(2)}", depth, canCall),
        _ => Block($"range {Pick("", "$e := ", "$i, $e := ")}{Sequence(1)}", depth, canCall),
    };

    private string Declaration()
    {
        var (value, name) = (Any(2), Pick("$a", "$b"));
        var mark = _variables.Contains(name) && Chance(2) ? "=" : ":=";

        _variables.Add(name);
        return Action($"{name} {mark} {value}");
    }

    private string Block(string head, int depth, bool canCall)
    {
        var (known, loops) = (_variables.Count, head[0] == 'r' ? 1 : 0);
        _variables.AddRange(new[] { "$w", "$i", "$e" }.Where(name =>
            head.Contains($"{name} :=") || head.Contains($"{name},")));

        _loops += loops;
        var text = Action(head) + List(depth - 1, canCall);
        _loops -= loops;

        text += head[0] == 'i' && Chance(3) ? Action($"else if {Any(1)}") + List(depth - 1, canCall) : "";
        text += Chance(2) ? Action("else") + List(depth - 1, canCall) : "";
        _variables.RemoveRange(known, _variables.Count - known);

        return text + Action("end");
    }

    private string Pipeline() => OneOf(
        () =>
            $"{Any(2)} | {Pick("print", "not", "printf \"%v\"", "html", "js", "urlquery", "and 1", "or 0", "list 1")}",
        () => $"{Text(2)}|{Pick("twice", "len", "eq \"a\"", "twice | len")}",
        () => $"{Integer(1)} | $.Item.Label {Text(1)}",
        () => $"printf {Format()} {Several(0, 3, () => Any(1))}",
        () => $"printf \"{Directive()}\" {Any(0)}");

    private string Any(int depth) => OneOf(
        () => Text(depth),
        () => Integer(depth),
        () => Sequence(depth),
        () => Pick("$.Real", "1.0", "-.5", "1e6", "123456.0", "1e-5", "0x1p-2", "12345678.9", "0.0", "2i", "1.5-2i"),
        () => Pick("true", "false", "$.Yes", "$.No", "$.Item", "$.Null", "$.Lost", "$.Lost.Deeper", "$.Map.c"),
        () => _variables.Count > 0 ? Pick([.. _variables]) : Pick(".Text", ".Map.a", "($.Null).x", "$.Null.x"),
        () => depth == 0 ? Pick(".", "$.Map.b") : OneOf(
            () => $"({Pick("and", "or")} {Several(1, 3, () => Any(depth - 1))})",
            () => $"(not {Any(depth - 1)})",
            () => $"({Comparison()} {Text(depth - 1)} {Text(depth - 1)})",
            () => $"({Comparison()} {Integer(depth - 1)} {Integer(depth - 1)})",
            () => $"({Comparison()} {Any(0)} {Any(0)})",
            () => $"(eq {Integer(0)} {Several(1, 3, () => Integer(0))})",
            () => $"(index {Sequence(depth - 1)} {Pick("0", "1", "2", "\"a\"", "\"z\"", "4 0", "")})"));

    private string Comparison() => Pick("eq", "ne", "lt", "le", "gt", "ge");

    private string Text(int depth) => depth == 0 || Chance(2)
        ? Pick("$.Text", "$.Empty", "$.Item.Name", "\"a\"", "`r\\n\"`", "\"\\t'\\u00e9\\U0001F600\"", "\"\\xff\\x00=\"")
        : OneOf(
            () => $"(twice {Text(depth - 1)})",
            () => $"({Pick("print", "println", "html", "js", "urlquery")} {Several(0, 3, () => Any(depth - 1))})",
            () => $"(printf {Format()} {Several(1, 2, () => Any(depth - 1))})",
            () => $"(slice $.Text {Pick("", "1", "2 8", "8", "3 2", "0 20")})",
            () => $"($.Item.Label {Text(depth - 1)} {Pick("1", "$.Count", "'a'", "2.0")})");

    private string Integer(int depth) => depth == 0 || Chance(2)
        ? Pick(
            "0", "1", "-7", "+2", "0x1F", "0o17", "017", "0b11", "1_000", "'a'", "'\\n'", "'é'", "$.Count", "$.Item.Size")
        : OneOf(
            () => $"(len {Text(depth - 1)})",
            () => $"(len {Sequence(depth - 1)})",
            () => $"(index $.Text {random.Next(11)})");

    private string Sequence(int depth) => depth == 0 || Chance(2)
        ? Pick("$.Words", "$.None", "$.Mixed", "$.Map", "$.Map.Map", "$.Lost", "($.Map).Map")
        : OneOf(
            () => $"(list {Several(0, 3, () => Chance(9) ? "nil" : Any(depth - 1))})",
            () => $"(slice $.Words {Pick("1", "0 2", "1 2 3", "3", "4")})");

    private string Format() => $"\"{Several(1, 2, Directive, Pick("", "-", "%%"))}\"";

    private string Directive() =>
        $"%{Pick("", "", "", "-", "+", "0", " ", "-0", "+0")}{Pick("", "", "", "3", "12", "*", "[1]", "[2]")}"
        + $"{Pick("", "", "", ".0", ".2", ".*")}"
        + Pick("v", "v", "s", "s", "d", "d", "q", "t", "f", "g", "e", "c", "U", "o");
}
