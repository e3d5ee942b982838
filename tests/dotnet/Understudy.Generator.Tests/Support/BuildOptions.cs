using System.Diagnostics.CodeAnalysis;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace Understudy.Generator.Tests.Support;

/// <summary>The options that the package's targets give a compiler that builds.</summary>
internal sealed class BuildOptions(params string[] configs) : AnalyzerConfigOptionsProvider
{
    public override AnalyzerConfigOptions GlobalOptions { get; } = new Options(AnalyzerConfigSet
        .Create<AnalyzerConfig[]>([.. configs.Select(Read)])
        .GlobalConfigOptions.AnalyzerOptions);

    public override AnalyzerConfigOptions GetOptions(SyntaxTree tree) => GlobalOptions;

    public override AnalyzerConfigOptions GetOptions(AdditionalText textFile) => GlobalOptions;

    private static AnalyzerConfig Read(string name)
    {
        var path = Path.Join(UserProject.Metadata("RepositoryRoot"), $"src/dotnet/Understudy/build/{name}.globalconfig");

        return AnalyzerConfig.Parse(File.ReadAllText(path), path);
    }

    private sealed class Options(IReadOnlyDictionary<string, string> values) : AnalyzerConfigOptions
    {
        public override bool TryGetValue(string key, [NotNullWhen(true)] out string? value) =>
            values.TryGetValue(key, out value);
    }
}
