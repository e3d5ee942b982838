using Microsoft.CodeAnalysis.CSharp;
using Understudy.Generator.Emit;

namespace Understudy.Generator.Specs;

/// <summary>For each spec class that the runner would miss, writes one that it finds: <c>StackSpec_</c>.</summary>
internal static class SpecStandInEmitter
{
    private const string Browsable = "global::System.ComponentModel.EditorBrowsable";

    public static string? Emit(IEnumerable<SpecClass> specs)
    {
        // A partial class is read once for each part.
        var missed = specs.Where(spec => !spec.IsFound).Distinct().ToList();
        if (missed.Count == 0)
        {
            return null;
        }

        var code = CodeWriter.ForGeneratedFile();
        foreach (var spec in missed)
        {
            code.Line();
            if (spec.Namespace is null)
            {
                Write(code, spec);
                continue;
            }

            using (code.Block($"namespace {spec.Namespace}"))
            {
                Write(code, spec);
            }
        }

        return code.ToString();
    }

    private static void Write(CodeWriter code, SpecClass spec)
    {
        code.Line($"[{Browsable}({Browsable}State.Never)]");
        if (spec.NeedsTestClass)
        {
            code.Line("[global::Microsoft.VisualStudio.TestTools.UnitTesting.TestClass]");
        }

        var header = $"public sealed class {spec.Name}_ : global::Understudy.";
        if (spec.Obstacle is null)
        {
            code.Line($"{header}CompilerServices.SpecStandIn<{spec.Type}>;");
            return;
        }

        using (code.Block($"{header}Spec"))
        {
            code.Line(
                "protected override void Define() => RefuseSpec("
                + $"{Literal(spec.Name)}, {Literal(spec.Obstacle)}, {Literal(spec.Site.File)}, {spec.Site.Line});");
        }
    }

    private static string Literal(string text) => SymbolDisplay.FormatLiteral(text, quote: true);
}
