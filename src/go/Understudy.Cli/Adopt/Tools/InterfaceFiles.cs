using Understudy.Cli.Adopt.Config;
using Understudy.Cli.Adopt.Search;
using Understudy.Go.Api;
using Understudy.Go.Extraction;
using Understudy.Go.Syntax;

namespace Understudy.Cli.Adopt.Tools;

/// <summary>
/// The files of ifacemaker and the other extractors. They name no source, so it is found by its methods.
/// </summary>
internal sealed class InterfaceFiles : ToolFiles
{
    public override Leads? Follow(InheritedFile file, SourceSearch search)
    {
        var interfaces = file.Api.Syntax.Types;
        if (interfaces.Count == 0 || file.Api.Syntax.Methods.Count > 0
            || !interfaces.TrueForAll(type => type.Type is InterfaceSyntax))
        {
            return null;
        }

        var largest = interfaces.MaxBy(type => MethodsOf(type).Length)!;
        var outline = MethodsOutline.Of(MethodsOf(largest), file.Api.Scope.With(largest.TypeParameters));

        return new Leads(
            $"type with the methods of {largest.Name}",
            search.SearchByMethods(MethodsOf(largest), outline, file).Select(origins => origins.ConvertAll(origin =>
                new Candidate(
                    search.Describe(origin),
                    Entries(search.StartEntry("extract", origin, file), interfaces, largest, origin),
                    () => origin.Resembles(outline)))));
    }

    private static MethodSyntax[] MethodsOf(TypeDeclarationSyntax type) => ((InterfaceSyntax)type.Type).Methods;

    private static IEnumerable<ConfigEntry> Entries(
        ConfigEntry entry, List<TypeDeclarationSyntax> interfaces, TypeDeclarationSyntax largest, SourceType origin)
    {
        var methods = interfaces.SelectMany(MethodsOf).ToList();
        var affixes = largest.Name.Split(origin.Name, 2);
        var pattern = string.Join(ExtractOptions.TypePlaceholder, affixes);
        var types = affixes is [var prefix, var suffix]
            ? interfaces.Select(type => type.Name)
                .Where(name => name.Length > prefix.Length + suffix.Length)
                .Select(name => name[prefix.Length..^suffix.Length])
            : [origin.Name];

        entry = (entry with { Types = [.. types] })
            .With("name", pattern == new ExtractOptions().NamePattern ? null : pattern)
            .WithSwitch("private", methods.Exists(method => !Identifiers.IsExported(method.Name)));

        yield return entry;
        yield return entry.WithSwitch("no-promoted", true);

        if (InOtherFiles(origin, MethodsOf(largest), entry.Has("private")) is [_, ..] excluded)
        {
            yield return entry.WithSwitch("no-promoted", true).With("exclude", string.Join(',', excluded));
        }
    }

    /// <summary>
    /// ifacemaker reads only the files that it is given, so it leaves out the methods in all others. A method that
    /// is missing from a file that it did read makes the interface stale, and is never excluded.
    /// </summary>
    private static List<string> InOtherFiles(SourceType origin, MethodSyntax[] taken, bool withPrivate)
    {
        var names = taken.Select(method => method.Name).ToHashSet();

        return
        [
            .. origin.DeclaredMethods
                .GroupBy(method => method.Home.Path, method => method.Syntax.Name)
                .Where(file => file.Key != origin.File.Path && !file.Any(names.Contains))
                .SelectMany(file => file)
                .Where(name => withPrivate || Identifiers.IsExported(name)),
        ];
    }
}
