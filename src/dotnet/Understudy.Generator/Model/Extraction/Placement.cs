using Microsoft.CodeAnalysis;

namespace Understudy.Generator.Model.Extraction;

/// <summary>The names of what one request generates, and where it goes.</summary>
internal sealed record Placement(TypeContainer Container, Accessibility Accessibility, int Arity, string Interface)
{
    public string? Adapter { get; init; }

    public string? FactoryInterface { get; init; }

    public string? Factory { get; init; }

    public bool IsNested => Container.Declarations.Count > 0;

    public IEnumerable<(string Keyword, string Name)> Types => new (string Keyword, string? Name)[]
        {
            ("interface", Interface), ("class", Adapter), ("interface", FactoryInterface), ("class", Factory),
        }
        .Where(static type => type.Name is not null)
        .Select(static type => (type.Keyword, type.Name!));
}
