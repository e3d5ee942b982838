using System.Text;

namespace Understudy.Cli.Tests;

public sealed class ConfigTests : IDisposable
{
    private const string Clean = "version: 1\nmock:\n  - types: [Größe]\n    stub: true\n    output: out/m.go\n";

    private readonly GoProject _project = new("-- p.go --\npackage p\ntype Größe interface{ M() }");

    public static TheoryData<byte[]> SavedForms => new((byte[][])
    [
        [.. Encoding.UTF8.Preamble, .. Encoding.UTF8.GetBytes(Clean.Replace("\n", "\r\n"))],
        [.. Encoding.Unicode.Preamble, .. Encoding.Unicode.GetBytes(Clean)],
        [.. Encoding.BigEndianUnicode.Preamble, .. Encoding.BigEndianUnicode.GetBytes(Clean)],
        Encoding.Unicode.GetBytes(Clean),
        [.. Encoding.Latin1.GetBytes("# café\n---\n"), .. Encoding.UTF8.GetBytes(Clean.TrimEnd())],
        """
        version: '1'
        x-base: &base {stub: True, output: no.go}
        mock:
          - <<: *base
            types: Größe
            output: out/m.go
        """u8.ToArray(),
    ]);

    public void Dispose() => _project.Dispose();

    [Theory]
    [MemberData(nameof(SavedForms))]
    public void However_it_is_saved_it_means_what_the_flags_mean(byte[] content)
    {
        _project.Write("understudy.yaml", content);

        _project.Run("generate").Succeeded();

        _project.Run("mock -t Größe --stub -o out/m.go --check").Succeeded();
    }

    /// <summary>Every key of format 1. This file must keep working in every later release.</summary>
    [Fact]
    public void A_config_of_format_1_opens_whole()
    {
        _project.Copy(GoProject.Fixture("Formats/1"), ".");

        Assert.Contains("7 files written", _project.Run("generate").Error);
        _project.RequireValidGo(tags: "extra,mocks");
    }

    [Theory]
    [InlineData("version: 1\nmocks: []", "2:1: unknown key mocks; did you mean mock?")]
    [InlineData("version: 1\nmock:\n  - ouput: a.go", "3:5: unknown key ouput; did you mean output?")]
    [InlineData(
        "version: 1\nmock:\n  - output: a.go\n    style: testfy",
        "4:12: style has no value testfy; did you mean testify?")]
    [InlineData(
        "version: 1\nmock:\n  - output: a.go\n    stub: ture",
        "4:11: stub takes true or false, not ture; did you mean true?")]
    [InlineData("version: 1\nmock:\n  - output: a.go\n    typed: true", "4:12: typed belongs to the style gomock")]
    [InlineData("version: 1\nmock:\n  - output: [a, b]", "3:13: output takes one value, not a list")]
    [InlineData("version: 1\nmock:\n  - output: {dir}/a.go", "quote a value that starts with {")]
    [InlineData(
        "version: 1\nextract:\n  - name: {type}", "3:11: name takes text; put a value that starts with { in quotes")]
    [InlineData("version: 1\nmock:\n  - source: .", "3:5: this entry has no output")]
    [InlineData("version: 1\nmock: []\nmock: []", "3:1: the key mock appears twice")]
    [InlineData("version: 1\nmock: *base", "2:7: unknown anchor base")]
    [InlineData("version: 1\nmock:\n\t- output: a.go", "3:1: malformed YAML: this is a tab; indent with spaces")]
    [InlineData("# a\u00A0b\nversion:\u00A01\nmock: []", "2:9: malformed YAML: this is a no-break space")]
    [InlineData("version: 2", "1:10: this understudy reads format version 1, not 2; upgrade understudy")]
    [InlineData("verison: 1", "1:1: unknown key verison; did you mean version?")]
    [InlineData("", "1:1: the format version is missing")]
    public void A_fault_has_its_place_and_the_nearest_valid_name(string content, string message)
    {
        _project.Write("understudy.yaml", content);

        var errors = _project.Run("generate").Failed();

        Assert.StartsWith("understudy.yaml:", errors);
        Assert.Contains(message, errors);
    }

    [Fact]
    public void A_value_in_a_legacy_code_page_is_refused_rather_than_guessed()
    {
        _project.Write("understudy.yaml", Encoding.Latin1.GetBytes(Clean));

        Assert.StartsWith("understudy.yaml:3:13: this text is not valid UTF-8", _project.Run("generate").Failed());
    }

    [Fact]
    public void Refuses_a_config_past_the_limits()
    {
        var doubling = Enumerable.Range(0, 60)
            .Select(level => $"x-{level + 1}: &a{level + 1} [*a{level}, *a{level}]\n");

        Assert.Contains("expands to over", Errors($"x-0: &a0 [a]\n{string.Concat(doubling)}"));
        Assert.Contains("nests more than 100 deep", Errors($"mock: {new string('[', 100_000)}"));
        Assert.Contains("over 16 MB", Errors(new string('#', 17 << 20)));

        string Errors(string content)
        {
            _project.Write("understudy.yaml", $"version: 1\n{content}");
            return _project.Run("generate").Failed();
        }
    }

    [Fact]
    public void Init_writes_a_config_that_works_and_suits_the_module()
    {
        _project.Add(
            "-- go.mod --\nmodule example.com/m\nrequire go.uber.org/mock v0.5.0\n-- sub/doc.go --\npackage sub");

        _project.Run("init", "sub").Succeeded();
        _project.Run("generate").Succeeded();

        Assert.Contains("func NewMockGröße(ctrl *gomock.Controller)", _project.Read("mocks/mocks.gen.go"));
        Assert.Contains("--force", _project.Run("init").Failed());
    }

    [Fact]
    public void The_shipped_schema_is_current() => Assert.Equal(
        File.ReadAllText(Path.Join(TempTree.Repository, "understudy.schema.json")), _project.Run("init --schema")
            .Succeeded());

    [Fact]
    public void A_named_config_is_read_wherever_it_lies()
    {
        _project.Write("build/gen.yaml", "version: 1\nmock: [{ source: .., output: m.go }]");

        _project.Run("generate --config build/gen.yaml").Succeeded();

        Assert.True(_project.Has("build/m.go"));
    }
}
