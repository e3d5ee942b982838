using Microsoft.CodeAnalysis;
using Understudy.Generator.Model;

namespace Understudy.Generator;

/// <summary>Generates Understudy's mocks.</summary>
[Generator(LanguageNames.CSharp)]
public sealed class UnderstudyGenerator : IIncrementalGenerator
{
    /// <inheritdoc />
    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        var ownSources = context.ParseOptionsProvider.Select(static (_, _) => default(EquatableArray<GeneratedSource>));

        MockPipeline.Register(context, ownSources);
    }
}
