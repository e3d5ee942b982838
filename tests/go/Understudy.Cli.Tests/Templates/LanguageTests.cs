using System.Text.Json;
using Understudy.Cli.Templates.Language;

namespace Understudy.Cli.Tests.Templates;

/// <summary>The template language, with Go's own text/template for a judge.</summary>
public sealed class LanguageTests
{
    private static readonly Dictionary<string, TemplateFunction> Functions = new()
    {
        ["twice"] = TemplateFunction.Of((string text) => text + text),
        ["list"] = TemplateFunction.Variadic(Anything),
    };

    private static readonly string[] Chosen =
    [
        """{{printf "%x %X % x %#x %#x %b %#o %O %#b" "hé" "hé" "hé" "hé" -255 5 8 8 2}}""",
        """{{printf "%#v %#v %#v %#v %#v %#v" $.Words $.Mixed $.Map 1 "a" (index "a" 0)}}""",
        """{{printf "%T %T %T %T %T %T %T %T" 1 1.0 "" $.Words $.Map $.Lost 'a' (index "a" 0)}}""",
        """{{printf "%#q %#q %+q %#U %E %G %8.3f %" "a" "`" "é" 233 1234.5 1e-7 3.14159}}{{printf "%!%z" 1}}""",
        """{{block "b" .Count}}<{{.}}>{{end}}{{template "b" "x"}}""",
        """{{define "e"}} {{end}}{{define "e"}}E{{end}}{{template "e"}}""",
        """{{define "d"}}{{if .}}{{len .}}{{template "d" slice . 1}}{{end}}{{end}}{{template "d" .Words}}""",
        """{{define "d"}}a{{end}}{{define "d"}}b{{end}}""",
        """{{$x := 1}}{{define "d"}}{{$x}}{{end}}""",
        """{{range .Words}}{{range $.None}}{{else}}{{continue}}{{end}}x{{end}}""",
        """{{range .Words}}{{range $.None}}{{else}}{{break}}{{end}}x{{end}}""",
        """{{9223372036854775807}} {{-9223372036854775808}} {{1e100}} {{0.000001}} {{100000000.0}}""",
        "{{9223372036854775808}}", "{{08}}", "{{1__0}}", "{{''}}", "{{'ab'}}", "{{nil}}",
        "{{}}", "{{1 |}}", "{{.Text 1}}", "{{and 0 (index .None 1)}}", "{{if 1}}", "{{end}}", "{{break}}",
        "{{call .Text}}", "{{template \"x\"}}", "{{-1}}{{- 1}}",
    ];

    private static MapValue Data => Map(new()
    {
        ["Text"] = "tea & <é>",
        ["Empty"] = "",
        ["Count"] = 3L,
        ["Zero"] = 0L,
        ["Real"] = 2.5,
        ["Yes"] = true,
        ["No"] = false,
        ["Null"] = null,
        ["Words"] = new ListValue(ListValue.OfStrings, ["b", "", "a c"]),
        ["None"] = new ListValue(ListValue.OfStrings, []),
        ["Mixed"] = Anything([1L, "x", null, 1e21, Anything([true])]),
        ["Map"] = Map(new() { ["b"] = 2L, ["a"] = "one", ["c"] = null, ["Text"] = "inner", ["Map"] = Map([]) }),
        ["Item"] = new ObjectValue("main.Item")
        {
            Text = () => "<cup>",
            ["Name"] = () => "cup",
            ["Size"] = () => 7L,
            ["Label"] = () =>
                TemplateFunction.Of((string prefix, long n) => $"{prefix}cup{new string('!', (int)n & 3)}"),
        },
    });

    [Fact]
    public void Random_templates_give_what_Go_gives()
    {
        var count = int.Parse(Environment.GetEnvironmentVariable("UNDERSTUDY_TEST_TEMPLATES") ?? "10000", null);
        var random = new RandomTemplate(new Random(18));
        string[] texts = [.. Chosen, .. Enumerable.Range(0, count).Select(_ => random.Next())];

        using var project = new GoProject();
        project.Write("texts.json", JsonSerializer.Serialize(texts));
        var wanted = JsonSerializer.Deserialize<byte[]?[]>(
            project.Go("run", GoProject.Fixture("Templates/Judge/main.go"), "texts.json").Succeeded())!;

        // Where a verb does not fit, Go prints a struct's fields, and an object has none to print.
        var compared = texts.Zip(wanted, (text, bytes) => (text, go: bytes is null ? null : GoString.From(bytes)))
            .Select(each => (each.text, each.go, ours: Attempt(each.text)))
            .Where(each => each.ours?.Contains("main.Item") != true && each.ours?.Contains("main.ITEM") != true)
            .ToList();
        var wrong = compared.Where(each => each.go != each.ours).OrderBy(each => each.text.Length).ToList();

        Assert.True(wrong.Count == 0, $"{wrong.Count} differ:\n{string.Join('\n', wrong.Take(30).Select(Show))}");
        Assert.InRange(compared.Count(each => each.go is not null), count / 2, count * 9 / 10);

        static string Show((string, string?, string?) each) =>
            $"{each.Item1.ReplaceLineEndings(" ")}\n    Go: {each.Item2 ?? "fails"}\n  ours: {each.Item3 ?? "fails"}";
    }

    [Theory]
    [InlineData("{{range 3}}{{.}}{{end}}{{range $i := .Count}}{{$i}}{{end}}{{range 0}}a{{else}}b{{end}}", "012012b")]
    [InlineData("{{with .Empty}}a{{else with .Count}}{{.}}{{else}}c{{end}}", "3")]
    [InlineData("{{$i := 0}}{{$e := 0}}{{range $i, $e = .Words}}{{end}}{{$i}}{{$e}}", "2a c")]
    public void What_later_releases_of_Go_added_works(string text, string output) =>
        Assert.Equal(output, Attempt(text));

    [Theory]
    [InlineData("""{{define "a"}}{{template "a"}}{{end}}{{template "a"}}""", "past the limit of 1000")]
    [InlineData("{{range 9000000000}}{{end}}", "more than 20000000 steps")]
    [InlineData("{{$s := \"a\"}}{{range 99}}{{$s = twice $s}}{{end}}", "grows past 33554432")]
    [InlineData("{{range 99}}{{printf \"%999999d\" 1}}{{end}}", "grows past 33554432")]
    public void A_runaway_stops_at_a_stated_limit(string text, string message) =>
        Assert.Contains(message, Assert.Throws<TemplateException>(() => Render(text)).Message);

    [Theory]
    [InlineData("{{", "(")]
    [InlineData("", "{{if 1}}")]
    [InlineData("{{if 1}}", "{{else if 1}}")]
    public void Deep_nesting_is_refused(string start, string piece) => Assert.Contains(
        "more than 100 deep",
        Assert.Throws<TemplateException>(() =>
            Render($"{start}{string.Concat(Enumerable.Repeat(piece, 50_000))}}}}}")).Message);

    private static ListValue Anything(object?[] items) => new(ListValue.OfAnything, items);

    private static MapValue Map(Dictionary<string, object?> entries) => new(entries);

    private static string Render(string text) =>
        GoString.From(GoString.ToBytes(new Template(text, Functions.Keys).Render(Data, Functions).ToString()));

    private static string? Attempt(string text)
    {
        try
        {
            return Render(text);
        }
        catch (TemplateException)
        {
            return null;
        }
    }
}
