using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Understudy.Generator.Diagnostics.Extraction;

namespace Understudy.Generator.Model.Extraction;

/// <summary>Names what each request generates, and refuses names that are taken.</summary>
internal sealed class ExtractionPlacer(
    Compilation compilation, IReadOnlyList<ExtractionRequest> requests, List<Diagnostic> diagnostics)
{
    private readonly Dictionary<(TypeContainer, string, int), ExtractionRequest> _owners = [];
    private readonly StringBuilder _stubs = new();

    /// <summary>Empty declarations of the types placed so far.</summary>
    public string Stubs => _stubs.ToString();

    /// <summary>Returns null if the request generates nothing.</summary>
    public Placement? Place(ExtractionRequest request)
    {
        if (RequestValidator.Check(request, compilation) is { } problem)
        {
            diagnostics.Add(problem);
            return null;
        }

        var placement = Propose(request);
        if (!placement.Types.All(type => IsFree(request, placement, type.Keyword, type.Name)))
        {
            return null;
        }

        foreach (var (keyword, name) in placement.Types)
        {
            _owners[(placement.Container, name, placement.Arity)] = request;
            if (Existing(request, placement, name) is null)
            {
                AddStub(placement, keyword, name);
            }
        }

        // The parts of a type must agree on its accessibility.
        return Existing(request, placement, placement.Interface) is { } part
            && !request.Options.MayReplace && StatesAccessibility(part)
            ? placement with { Accessibility = part.DeclaredAccessibility }
            : placement;
    }

    private Placement Propose(ExtractionRequest request)
    {
        var (type, options) = ((INamedTypeSymbol)request.Type, request.Options);
        var isNested = options is { Kind: ExtractionKind.Implemented, Namespace: null }
            && type.ContainingType is not null;
        var @namespace = options.Namespace is null ? TypeContainer.NamespaceOf(type)
            : options.Namespace.Length == 0 ? null
            : Names.EscapeNamespace(options.Namespace);

        var accessibility = options.Public switch
        {
            null when isNested => type.DeclaredAccessibility,
            false when isNested && type.DeclaredAccessibility != Accessibility.Public => type.DeclaredAccessibility,
            _ => options.Public ?? type.IsPublicEverywhere() ? Accessibility.Public : Accessibility.Internal,
        };

        var name = Names.Expand(options.Name ?? (HasInstanceTwin(request) ? "I{type}Static" : "I{type}"), type.Name);
        var stem = Names.Stem(name, type.Name);

        return new(
            isNested ? TypeContainer.Of(type) : new(@namespace, default),
            accessibility,
            type.OpenTypeParameters(isNested).Count(),
            name)
        {
            Adapter = options.Kind != ExtractionKind.Adapted ? null
                : options.AdapterName is { } pattern ? Names.Expand(pattern, type.Name)
                : stem + "Adapter",
            FactoryInterface = options.Factory ? name + "Factory" : null,
            Factory = options.Factory ? stem + "Factory" : null,
        };
    }

    private bool HasInstanceTwin(ExtractionRequest request) => request.TakesStatics && requests.Any(other =>
        other is { TakesStatics: false, Options.Name: null }
        && SymbolEqualityComparer.Default.Equals(other.Type, request.Type));

    private bool IsFree(ExtractionRequest request, Placement placement, string keyword, string name)
    {
        string? obstacle = null;
        if (_owners.TryGetValue((placement.Container, name, placement.Arity), out var owner))
        {
            // Two files may ask for the same thing.
            if (owner.Options == request.Options && SymbolEqualityComparer.Default.Equals(owner.Type, request.Type))
            {
                return false;
            }

            obstacle = $"it is also generated for '{owner.Type}'";
        }
        else if (placement.Types.Count(type => type.Name == name) > 1)
        {
            obstacle = "two of the generated types would have that name";
        }
        else if (Existing(request, placement, name) is { } existing && !MayCoexist(request, existing, keyword))
        {
            obstacle = $"'{existing}' already exists";
        }

        if (obstacle is not null)
        {
            diagnostics.Add(request.Report(ExtractionDiagnostics.NameTaken, name, request.Type, obstacle));
        }

        return obstacle is null;
    }

    private static bool MayCoexist(ExtractionRequest request, ISymbol existing, string keyword) =>
        existing is INamedTypeSymbol { IsRecord: false, IsStatic: false } type
        && !SymbolEqualityComparer.Default.Equals(type, request.Type.OriginalDefinition)
        && type.TypeKind == (keyword == "class" ? TypeKind.Class : TypeKind.Interface)
        && (request.Options.MayReplace || TypeContainer.IsPartial(type));

    private ISymbol? Existing(ExtractionRequest request, Placement placement, string name)
    {
        INamespaceOrTypeSymbol? scope = placement.IsNested
            ? request.Type.ContainingType
            : (placement.Container.Namespace?.Replace("@", "").Split('.') ?? []).Aggregate(
                (INamespaceSymbol?)compilation.GlobalNamespace,
                static (outer, part) => outer?.GetMembers(part).OfType<INamespaceSymbol>().FirstOrDefault());

        return scope?.GetMembers(name).FirstOrDefault(member => member is INamedTypeSymbol type
            ? type.Arity == placement.Arity && !type.IsFileLocal
                && (placement.IsNested || compilation.IsSymbolAccessibleWithin(type, compilation.Assembly))
            : placement.Arity == 0);
    }

    private static bool StatesAccessibility(ISymbol type) => type.DeclaringSyntaxReferences.Any(static reference =>
        reference.GetSyntax() is TypeDeclarationSyntax declaration
        && declaration.Modifiers.Any(static modifier => SyntaxFacts.IsAccessibilityModifier(modifier.Kind())));

    private void AddStub(Placement placement, string keyword, string name)
    {
        var parameters = string.Join(", ", Enumerable.Range(0, placement.Arity).Select(static i => $"T{i}"));
        var stub = $"{SyntaxFacts.GetText(placement.Accessibility)} partial {keyword} {name}"
            + (placement.Arity == 0 ? " { }" : $"<{parameters}> {{ }}");

        stub = placement.Container.Declarations.Reverse()
            .Aggregate(stub, static (inner, outer) => $"{outer} {{ {inner} }}");
        _stubs.AppendLine(placement.Container.Namespace is { } outermost ? $"namespace {outermost} {{ {stub} }}" : stub);
    }
}
