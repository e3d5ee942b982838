using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Understudy.Generator.Model.Extraction;

/// <summary>Turns a project's attributes into requests.</summary>
internal static class RequestReader
{
    public const string ExtractAttribute = "Understudy.ExtractInterfaceAttribute";
    public const string AdaptAttribute = "Understudy.AdaptAttribute";

    public static List<ExtractionRequest> Read(
        Compilation compilation, IEnumerable<TypeDeclarationSyntax> declarations, string? rootNamespace)
    {
        var requests = new List<ExtractionRequest>();

        foreach (var declaration in declarations)
        {
            var type = compilation.GetSemanticModel(declaration.SyntaxTree).GetDeclaredSymbol(declaration)!;
            requests.AddRange(Named(ExtractAttribute, type.GetAttributes())
                .Select(attribute => Read(attribute, type, new(ExtractionKind.Implemented))));
        }

        var defaults = new ExtractionOptions(ExtractionKind.Adapted)
        {
            Namespace = Names.ToNamespace(rootNamespace ?? compilation.Assembly.Name),
        };

        foreach (var attribute in Named(AdaptAttribute, compilation.Assembly.GetAttributes()))
        {
            // A missing or null argument is read as an unknown type, which is reported.
            var type = attribute.ConstructorArguments is [{ Kind: TypedConstantKind.Type, Value: ITypeSymbol given }]
                ? given
                : compilation.CreateErrorTypeSymbol(null, "null", 0);
            var isOpen = type is INamedTypeSymbol named
                && named.WithContainers().Any(static t => t.IsUnboundGenericType);

            requests.Add(Read(attribute, isOpen ? type.OriginalDefinition : type, defaults));
        }

        return requests;
    }

    private static IEnumerable<AttributeData> Named(string name, IEnumerable<AttributeData> attributes) =>
        attributes.Where(attribute => attribute.AttributeClass?.ToDisplayString() == name);

    private static ExtractionRequest Read(AttributeData attribute, ITypeSymbol type, ExtractionOptions options)
    {
        foreach (var argument in attribute.NamedArguments.Where(static argument => !argument.Value.IsNull))
        {
            var value = argument.Value.Kind == TypedConstantKind.Array
                ? argument.Value.Values.Select(static item => item.Value as string ?? "").ToEquatableArray()
                : argument.Value.Value;

            options = (argument.Key, value) switch
            {
                ("Name", string name) => options with { Name = name },
                ("AdapterName", string name) => options with { AdapterName = name },
                ("Namespace", string name) => options with { Namespace = name },
                ("Include", EquatableArray<string> names) => options with { Include = names },
                ("Exclude", EquatableArray<string> names) => options with { Exclude = names },
                ("IncludeInternal", bool isOn) => options with { IncludeInternal = isOn },
                ("Public", bool isOn) => options with { Public = isOn },
                ("Static", bool isOn) => options with { Static = isOn },
                ("Factory", bool isOn) => options with { Factory = isOn },
                _ => options,
            };
        }

        return new(type, attribute.ApplicationSyntaxReference?.GetSyntax().GetLocation() ?? Location.None, options);
    }
}
