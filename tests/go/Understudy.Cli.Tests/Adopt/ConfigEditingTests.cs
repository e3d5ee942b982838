using System.Text;

namespace Understudy.Cli.Tests.Adopt;

public sealed class ConfigEditingTests : IDisposable
{
    private const string Old = "source: ./p, output: p/old.go, types: [A:Old]";

    private readonly GoProject _project = new("-- p/p.go --\npackage p\ntype A interface{ Do() }\n");

    public ConfigEditingTests() => _project.Inherit("mock ./p -o m/m.go", "m/m.go", "moq");

    public void Dispose() => _project.Dispose();

    [Theory]
    [InlineData("version: 1")]
    [InlineData("---\n# first\nversion: 1 # format\n...\n")]
    [InlineData("  version: 1\n  mock: # none yet\n  generate: # nor here\n")]
    [InlineData("version: 1\nmock: []\ngenerate: {}\n")]
    [InlineData($"version: 1\nmock: [{{ {Old} }}] # one [entry]\ngenerate: {{ skip: x }}\n")]
    [InlineData($"version: 1\nmock: [\n  {{ {Old} }}, # one\n]\n")]
    [InlineData($"mock:\n- {{ {Old} }}\n# about the version\nversion: 1\ngenerate:\n    skip: x # why\n")]
    [InlineData($"version: 1\nmock:\n\n    # mine\n    - {{ {Old} }}\n\n# last words")]
    [InlineData("version: 1\nx-a: &a\n  style: moq\nmock:\n  - <<: *a\n    source: ./p\n    output: n/n.go\n")]
    [InlineData("version: 1\nmock:\n  source: ./p\n  # where\n  output: n/n.go\n")]
    public void Only_inserts_text_whatever_the_layout(string config)
    {
        _project.Write("understudy.yaml", config);

        _project.Run("adopt").Succeeded();

        RequireSubsequence(config, _project.Read("understudy.yaml"));
        Assert.Contains("1 of them inherited", _project.Run("generate").Error);
    }

    [Theory]
    [InlineData("generate:\n  gradual: false # for now\n", "  gradual: true # for now\n")]
    [InlineData("generate: { gradual: no, skip: x }\n", "{ gradual: true, skip: x }")]
    [InlineData("generate: ~\nmock: null # none\n", "generate:\n  gradual: true\nmock: # none\n  - source: ./p\n")]
    public void Replaces_the_values_that_are_in_the_way(string config, string expected)
    {
        _project.Write("understudy.yaml", $"version: 1\n{config}");

        _project.Run("adopt").Succeeded();

        Assert.Contains(expected, _project.Read("understudy.yaml"));
    }

    [Theory]
    [InlineData("utf-8", "\r\n")]
    [InlineData("utf-16", "\r\n")]
    [InlineData("utf-16BE", "\n")]
    [InlineData("latin1", "\r")]
    public void Keeps_the_encoding_and_the_line_ends(string name, string lineEnd)
    {
        var encoding = Encoding.GetEncoding(name);
        byte[] config = [.. encoding.Preamble, .. encoding.GetBytes($"# café{lineEnd}version: 1{lineEnd}")];
        _project.Write("understudy.yaml", config);

        _project.Run("adopt").Succeeded();

        var after = File.ReadAllBytes(_project.At("understudy.yaml"));
        Assert.Equal(config, after[..config.Length]);
        Assert.StartsWith($"{lineEnd}generate:{lineEnd}", encoding.GetString(after[config.Length..]));
    }

    [Theory]
    [InlineData("version: 1\nx-all: &all []\nmock: *all\n", "understudy.yaml:3:1: cannot add to mock")]
    [InlineData("version: 1\nmock:\n  - outptu: x.go\n", "understudy.yaml:3:5: unknown key outptu")]
    [InlineData("version: 2\n", "upgrade understudy")]
    public void Leaves_alone_a_file_that_it_cannot_add_to_safely(string config, string message)
    {
        _project.Write("understudy.yaml", config);

        Assert.Contains(message, _project.Run("adopt").Failed());
        Assert.Equal(config, _project.Read("understudy.yaml"));
    }

    private static void RequireSubsequence(string part, string whole)
    {
        var matched =
            whole.Aggregate(0, (count, letter) => count < part.Length && part[count] == letter ? count + 1 : count);

        Assert.True(matched == part.Length, whole);
    }
}
