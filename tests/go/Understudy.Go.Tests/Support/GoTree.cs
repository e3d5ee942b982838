using System.Text;
using Understudy.Go.Diagnostics;
using Understudy.Go.Extraction;
using Understudy.Go.Generation;
using Understudy.Go.Mocks;
using Understudy.Go.Mocks.Styles;
using Understudy.Go.Packages;

namespace Understudy.Go.Tests.Support;

/// <summary>Generated code, and the messages as <c>file:line:col: text</c>.</summary>
internal sealed record Generated(string Code, string Errors, string Warnings)
{
    /// <summary>The lines of the interfaces' bodies, without comments.</summary>
    public string[] Methods
    {
        get
        {
            Assert.Equal("", Errors);

            return
            [
                .. Code[Math.Max(Code.IndexOf("\ntype ", StringComparison.Ordinal), 0)..].Split('\n')
                    .Where(line => line.StartsWith('\t') && !line.StartsWith("\t//", StringComparison.Ordinal))
                    .Select(line => line[1..]),
            ];
        }
    }

    public string[] MethodNames => [.. Methods.Select(line => line.Split('(')[0])];
}

/// <summary>Go code in a module example.com/m, on a linux/amd64 machine without Go unless a test adds one.</summary>
internal sealed class GoTree : TempTree
{
    public GoTree(string archive = "")
        : base("m")
    {
        Write("go.mod", "module example.com/m\n\ngo 1.24\n");
        Add(archive);
        Environment["GOPATH"] = Path.Join(Top, "gopath");
    }

    public Dictionary<string, string> Environment { get; } = new()
    {
        ["GOOS"] = "linux",
        ["GOARCH"] = "amd64",
        ["GOENV"] = "off",
    };

    public string? Tags { get; set; }

    /// <summary>Extracts T from one file of package p, given what follows the package clause.</summary>
    public static Generated ExtractFrom(string declarations, string? package = null, ExtractOptions? options = null)
    {
        using var tree = new GoTree($"-- p/p.go --\npackage p\n{declarations}");

        return tree.Extract("./p", "T", package, options);
    }

    public static Generated MockFrom(string declarations, string? package = null, MockStyle? style = null)
    {
        using var tree = new GoTree($"-- p/p.go --\npackage p\n{declarations}");

        return tree.Mock("./p", "I", package, style);
    }

    public Generated Extract(string source, string type, string? package = null, ExtractOptions? options = null) =>
        Run(source, sources => new ExtractRequest(sources, Output(package), options ?? new()) { Types = [type] });

    public Generated Mock(string source, string type, string? package = null, MockStyle? style = null) =>
        Run(source, sources =>
            new MockRequest(sources, Output(package), style ?? new MoqStyle()) { Targets = [new(type)] });

    public Generated Run(string source, Func<List<SourcePackage>, Request> request)
    {
        var codebase = new Codebase(new GoEnvironment(Environment.GetValueOrDefault));

        try
        {
            var result = Generator.Run([request(new SourceFinder(codebase, Root, Tags).Find([source]))]);
            var code = string.Concat(result.Outputs.Select(output => Encoding.UTF8.GetString(output.Content)));

            return new Generated(
                code, Show(result.Diagnostics, Severity.Error), Show(result.Diagnostics, Severity.Warning));
        }
        catch (InputException error)
        {
            return new Generated("", Show([error.ToDiagnostic()], Severity.Error), "");
        }
    }

    /// <summary>Prints, or with a package writes into the folder of that name.</summary>
    public OutputOptions Output(string? package) => new(Root, package is null ? null : $"{package}/out.go", null);

    private string Show(List<Diagnostic> diagnostics, Severity severity) => string.Join('\n', diagnostics
        .Where(each => each.Severity == severity)
        .Select(each => each.Location is { } at
            ? $"{Path.GetRelativePath(Root, at.Path)}:{at.Line}:{at.Column}: {each.Message}"
            : each.Message));
}
