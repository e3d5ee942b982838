using Understudy.Generator.Diagnostics.Extraction;
using Understudy.Generator.Model;
using Understudy.Generator.Model.Extraction;
using Understudy.Tool.Running;
using Understudy.Tool.Sources;

namespace Understudy.Tool.Commands;

/// <summary>Turns the command line into one request for each type.</summary>
internal sealed class RequestPlanner(ExtractSettings settings, SourceCode code)
{
    public IReadOnlyList<ExtractionRequest> Plan(Compilation compilation)
    {
        var finder = new TypeFinder(code, compilation);
        var types = settings.Types.Count == 0
            ? finder.PublicClasses()
            : [.. settings.Types.Select(finder.Find).Distinct<INamedTypeSymbol>(SymbolEqualityComparer.Default)];

        var options = settings.Options;
        if (types.Count > 1
            && new[] { options.Name, options.AdapterName }.Any(static name => name?.Contains("{type}") == false))
        {
            throw ToolException.Usage(
                $"{types.Count} types cannot share one name; put {{type}} in it, or choose one with -t");
        }

        foreach (var name in (options.Include ?? default).Concat(options.Exclude))
        {
            RequireMember(name, types);
        }

        return [.. types.Select(type => new ExtractionRequest(type, LocationOf(type), options with
        {
            Namespace = options.Namespace ?? (options.Kind == ExtractionKind.Adapted ? code.RootNamespace : null),
            Include = options.Include is { } included ? MembersOf(type, included) : null,
            Exclude = MembersOf(type, options.Exclude),
        }))];
    }

    private static Location LocationOf(ISymbol type) =>
        type.Locations.FirstOrDefault(static location => location.IsInSource) ?? Location.None;

    private static IEnumerable<ISymbol> Members(INamedTypeSymbol type) =>
        type.WithBaseTypes().Concat(type.AllInterfaces).SelectMany(static part => part.GetMembers());

    /// <summary>The names, given as Member or Type.Member, that apply to the type.</summary>
    private static EquatableArray<string> MembersOf(INamedTypeSymbol type, IEnumerable<string> names) => names
        .Select(
            name => name.StartsWith(type.Name + ".", StringComparison.Ordinal) ? name[(type.Name.Length + 1)..] : name)
        .Where(name => Members(type).Any(member => member.IsCalled(name)))
        .ToEquatableArray();

    private static void RequireMember(string name, List<INamedTypeSymbol> types)
    {
        if (types.Count > 0 && types.TrueForAll(type => MembersOf(type, [name]).Count == 0))
        {
            var known = types.SelectMany(type => Members(type).Where(static member => member.CanBeReferencedByName)
                .Select(member => name.Contains('.') ? $"{type.Name}.{member.Name}" : member.Name));

            throw new ToolException(
                null, $"no member is named {name}; {NameSuggestion.Hint(name, known, "write Member or Type.Member")}");
        }
    }
}
