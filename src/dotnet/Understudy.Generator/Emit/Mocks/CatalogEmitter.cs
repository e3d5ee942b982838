using Understudy.Generator.Model;
using Understudy.Generator.Model.Mocks.Containers;

namespace Understudy.Generator.Emit.Mocks;

/// <summary>Writes what a container would otherwise do by reflection.</summary>
internal static class CatalogEmitter
{
    private const string Catalog = "global::Understudy.CompilerServices.MockCatalog";

    public static GeneratedSource Emit(EquatableArray<CatalogEntry> entries)
    {
        var code = CodeWriter.ForMocks();
        code.Annotations(false);
        using (code.Block("file static class MockCatalogEntries"))
        {
            code.Line("[global::System.Runtime.CompilerServices.ModuleInitializer]");
            code.Line($"internal static void Register() => {Catalog}.Register(Fill);");
            code.Line();

            using var fill = code.Block($"private static void Fill({Catalog} catalog)");
            foreach (var entry in entries)
            {
                code.Line($"catalog.Add{entry.Kind}(typeof({entry.Type}), {Details(entry)});");
            }
        }

        return new("Mocks.Catalog.g.cs", code.ToString());
    }

    private static string Details(CatalogEntry entry)
    {
        var arguments = entry.Arguments.Select(Value);
        var needs = entry.Arguments.Concat(entry.RequiredMembers).Where(static each => each.DefaultValue is null)
            .Select(static each => $"typeof({each.Type})");
        var members = Signatures.List(entry.RequiredMembers.Select(static each => $"{each.Name} = {Value(each)}"));

        return entry.Kind switch
        {
            CatalogKind.Interface => $"static mode => new {entry.Text}(mode)",
            CatalogKind.Class =>
                $"static (mocks, mode) => ({entry.Type})new {entry.Text}({Signatures.List(arguments.Prepend("mode"))})",
            CatalogKind.Constructor =>
                $"[{Signatures.List(needs)}], static mocks => new {entry.Type}({Signatures.List(arguments)})"
                    + (members.Length == 0 ? "" : $" {{ {members} }}"),
            _ => Literals.Text(entry.Text),
        };
    }

    private static string Value(Dependency dependency) => dependency.DefaultValue is { } omitted
        ? $"{Catalog}.Optional<{dependency.Type}>(mocks, {omitted})"
        : $"mocks.Get<{dependency.Type}>()";
}
