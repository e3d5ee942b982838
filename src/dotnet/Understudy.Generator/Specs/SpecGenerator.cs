using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Understudy.Generator.Specs;

/// <summary>
/// Sees to it that the runner finds every spec class, or a failing test that says why not, and lets specs use Moq's
/// <c>It</c>. It has nothing to do with mocks, so it is a generator of its own.
/// </summary>
[Generator(LanguageNames.CSharp)]
public sealed class SpecGenerator : IIncrementalGenerator
{
    /// <inheritdoc />
    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        var specs = context.SyntaxProvider
            .CreateSyntaxProvider(
                static (node, _) => node is ClassDeclarationSyntax { BaseList: not null },
                static (site, cancellation) => SpecClass.Read(site, cancellation))
            .Where(static spec => spec is not null)
            .Collect();

        context.RegisterSourceOutput(specs, static (output, found) =>
        {
            if (SpecStandInEmitter.Emit(found.OfType<SpecClass>()) is { } source)
            {
                output.AddSource("SpecStandIns.g.cs", source);
            }
        });

        var matchers = specs.Select(static (found, _) => !found.IsEmpty)
            .Combine(context.CompilationProvider)
            .Select(static (project, _) => project.Left ? MoqMatchers.Emit(project.Right) : null);

        context.RegisterSourceOutput(matchers, static (output, source) =>
        {
            if (source is not null)
            {
                output.AddSource("SpecMoqMatchers.g.cs", source);
            }
        });
    }
}
