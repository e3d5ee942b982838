using Microsoft.CodeAnalysis;

namespace Understudy.Generator;

/// <summary>
/// Generates Understudy's interfaces, adapters and mocks. They share one generator because a generator cannot see
/// another's output, and what is extracted must be mockable in the same project.
/// </summary>
[Generator(LanguageNames.CSharp)]
public sealed class UnderstudyGenerator : IIncrementalGenerator
{
    /// <inheritdoc />
    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        var extracted = ExtractionPipeline.Register(context);

        MockPipeline.Register(context, extracted);
        PatchPipeline.Register(context, extracted);
        PrerequisitePipeline.Register(context);
    }
}
