using System.Diagnostics.CodeAnalysis;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace Understudy.Generator.Tests.Support;

/// <summary>The options that the package's targets give a compiler that builds.</summary>
internal sealed class BuildOptions : AnalyzerConfigOptionsProvider
{
    private static readonly string Config =
        Path.Join(UserProject.Metadata("RepositoryRoot"), "src", "Understudy", "build", "UsedControls.globalconfig");

    public override AnalyzerConfigOptions GlobalOptions { get; } = new Options(AnalyzerConfigSet
        .Create<AnalyzerConfig[]>([AnalyzerConfig.Parse(File.ReadAllText(Config), Config)])
        .GlobalConfigOptions.AnalyzerOptions);

    public override AnalyzerConfigOptions GetOptions(SyntaxTree tree) => GlobalOptions;

    public override AnalyzerConfigOptions GetOptions(AdditionalText textFile) => GlobalOptions;

    private sealed class Options(IReadOnlyDictionary<string, string> values) : AnalyzerConfigOptions
    {
        public override bool TryGetValue(string key, [NotNullWhen(true)] out string? value) =>
            values.TryGetValue(key, out value);
    }
}
