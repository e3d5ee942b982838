using Microsoft.CodeAnalysis;
using Understudy.Generator.Emit;
using Understudy.Generator.Model;

namespace Understudy.Generator;

/// <summary>The generator's branch for older targets and language versions. It does nothing on current ones.</summary>
internal static class PrerequisitePipeline
{
    public static void Register(IncrementalGeneratorInitializationContext context)
    {
        // A build stops at this error, before the compiler reports each missing mock.
        context.RegisterSourceOutput(context.CompilationProvider.Select(Prerequisites.Shortfall), static (output, error) =>
        {
            if (error is not null)
            {
                output.ReportDiagnostic(error);
            }
        });

        context.RegisterSourceOutput(
            context.CompilationProvider.Select(static (compilation, _) => Prerequisites.IsPriorityAmbiguous(compilation)),
            static (output, isAmbiguous) =>
            {
                if (isAmbiguous)
                {
                    output.AddSource("OverloadResolutionPriority.g.cs", PriorityAttribute());
                }
            });
    }

    /// <summary>A declaration in the project itself hides those of its references.</summary>
    private static string PriorityAttribute()
    {
        var code = CodeWriter.ForMocks();
        using (code.Enter(new("System.Runtime.CompilerServices", default)))
        {
            code.Type(
                "internal sealed class OverloadResolutionPriorityAttribute(int priority) : global::System.Attribute",
                ["public int Priority => priority;"]);
        }

        return code.ToString();
    }
}
