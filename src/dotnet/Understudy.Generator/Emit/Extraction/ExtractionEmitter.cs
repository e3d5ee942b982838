using Understudy.Generator.Model;
using Understudy.Generator.Model.Extraction;

namespace Understudy.Generator.Emit.Extraction;

/// <summary>Writes a file of interfaces and adapters.</summary>
internal static class ExtractionEmitter
{
    public static string Emit(IReadOnlyList<ExtractionModel> models)
    {
        var code = CodeWriter.ForGeneratedFile();
        var usings = models.SelectMany(static model => model.Usings.Outer).Concat(
            models.Where(static model => model.Placement.Container.Namespace is null)
                .SelectMany(static m => m.Usings.Inner));

        if (Distinct(usings) is { Count: > 0 } directives)
        {
            code.Line();
            directives.ForEach(code.Line);
        }

        foreach (var model in models)
        {
            Write(model, code);
        }

        return code.ToString();
    }

    // An alias may be declared only once.
    private static List<string> Distinct(IEnumerable<string> usings) =>
        [.. usings.GroupBy(static directive => directive.Split('=')[0]).Select(static same => same.First())];

    private static void Write(ExtractionModel model, CodeWriter code)
    {
        Within(model.Placement.Container, model, code, () =>
        {
            InterfaceEmitter.Write(model, model.Placement.Interface, model.Interface, code);
            if (model.Adapter is { } adapter)
            {
                code.Line();
                new AdapterEmitter(model, adapter, code).Write();
            }
        });

        if (model.Implementation is { } part)
        {
            Within(part.Container, model, code, () =>
            {
                using var type = code.Block($"{part.Declaration} : {model.Interface.FullName}");
                Declarations.Spaced(part.Forwards, code, new ForwardEmitter(new("Map"), code).Write);
            });
        }
    }

    // Namespaces are blocks, because one file may have several.
    private static void Within(TypeContainer container, ExtractionModel model, CodeWriter code, Action write)
    {
        code.Line();

        using var outer = container.Namespace is null ? default : code.Block($"namespace {container.Namespace}");
        if (container.Namespace is not null && Distinct(model.Usings.Inner) is { Count: > 0 } directives)
        {
            directives.ForEach(code.Line);
            code.Line();
        }

        using var types = code.Enter(container with { Namespace = null });
        write();
    }
}
