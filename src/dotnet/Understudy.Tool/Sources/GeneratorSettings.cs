using Microsoft.CodeAnalysis.Diagnostics;

namespace Understudy.Tool.Sources;

/// <summary>Tells the generator what a build would: the root namespace, and to write only the controls in use.</summary>
internal sealed class GeneratorSettings(string? rootNamespace) : AnalyzerConfigOptionsProvider
{
    public override AnalyzerConfigOptions GlobalOptions { get; } = new Options(rootNamespace);

    public override AnalyzerConfigOptions GetOptions(SyntaxTree tree) => GlobalOptions;

    public override AnalyzerConfigOptions GetOptions(AdditionalText textFile) => GlobalOptions;

    private sealed class Options(string? rootNamespace) : AnalyzerConfigOptions
    {
        public override bool TryGetValue(string key, out string value)
        {
            var setting = key switch
            {
                "build_property.RootNamespace" => rootNamespace,
                "understudy.controls" => "used",
                _ => null,
            };
            value = setting ?? "";

            return setting is not null;
        }
    }
}
