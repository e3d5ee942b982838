using Microsoft.CodeAnalysis;

namespace Understudy.Generator.Tests.Support;

/// <summary>
/// Writes a program that sets up every method of a type with mixes of values and matchers, calls it, and lists the
/// setups that did not get their call: those for which the compiler chose another overload.
/// </summary>
internal static class Rehearsal
{
    public static string Program(INamedTypeSymbol type, string mock, out int setups)
    {
        IEnumerable<INamedTypeSymbol> types = type.TypeKind == TypeKind.Interface
            ? [type, .. type.AllInterfaces]
            : [type];
        var cases = types.SelectMany(t => t.GetMembers()).OfType<IMethodSymbol>()
            .Where(method => method is { MethodKind: MethodKind.Ordinary, IsStatic: false, IsGenericMethod: false }
                && method is { DeclaredAccessibility: Accessibility.Public }
                    and ({ IsAbstract: true } or { IsVirtual: true })
                && !method.GetAttributes().Any(attribute => attribute.AttributeClass!.Name == "ObsoleteAttribute"))
            .SelectMany(method => Cases(method, mock)).Distinct().ToList();

        setups = cases.Count;
        return $$"""
            #nullable disable
            #pragma warning disable {{string.Join(", ", ExperimentIds(types).Append("CS0618"))}}
            public static class Entry
            {
                static readonly List<string> Missed = [];

                public static List<string> Run()
                {
                    {{string.Concat(cases.Select((_, i) => $"Case{i}();"))}}
                    return Missed;
                }

                {{string.Join('\n', cases.Select((body, i) => $"static void Case{i}() {{ {body} }}"))}}
            }
            """;
    }

    private static IEnumerable<string> Cases(IMethodSymbol method, string mock)
    {
        Func<IParameterSymbol, bool>[] mixes = [_ => false, _ => true, p => p.Ordinal % 2 == 0, p => p.Ordinal % 3 != 0];
        var required = method.Parameters.Count(parameter => !parameter.IsOptional);

        foreach (var (isMatcher, index) in mixes.Select((mix, index) => (mix, index)))
        {
            var given = method.Parameters.Take(index == 1 ? required : int.MaxValue).ToList();
            var setup = string.Join(", ", given.Select(p => p.RefKind == RefKind.Out ? $"out {Sweep.Name(p.Type)} _"
                : isMatcher(p) ? $"Arg.Any<{Sweep.Name(p.Type)}>()"
                : $"default({Sweep.Name(p.Type)})"));
            var call = string.Join(", ", given.Select(p => p.RefKind switch
            {
                RefKind.Out => $"out {Sweep.Name(p.Type)} _",
                RefKind.Ref => $"ref (new {Sweep.Name(p.Type)}[1])[0]",
                _ => $"default({Sweep.Name(p.Type)})",
            }));

            yield return $"var m = {mock}.Mock(MockMode.Loose); var s = m.When.{method.Name}({setup}); "
                + $"(({Sweep.Name(method.ContainingType)})m).{method.Name}({call}); "
                + $"if (s.CallCount != 1) Missed.Add(\"{method.Name}({setup})\");";
        }
    }

    private static IEnumerable<string> ExperimentIds(IEnumerable<INamedTypeSymbol> types) => types
        .SelectMany(type => type.GetMembers()).SelectMany(member => member.GetAttributes())
        .Where(attribute => attribute.AttributeClass!.Name == "ExperimentalAttribute")
        .Select(attribute => (string)attribute.ConstructorArguments[0].Value!).Distinct();
}
