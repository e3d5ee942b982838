using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Understudy.Generator.Model.Mocks;

namespace Understudy.Generator.Model.Patches;

/// <summary>A call such as <c>File.Patch()</c>.</summary>
internal sealed record PatchRequest(InvocationExpressionSyntax Call, ITypeSymbol Target)
{
    public static bool MayBe(SyntaxNode node) => node is InvocationExpressionSyntax
    {
        ArgumentList.Arguments.Count: <= 2,
        Expression: MemberAccessExpressionSyntax
        {
            Name: IdentifierNameSyntax { Identifier.ValueText: "Patch" },
            Expression: NameSyntax or MemberAccessExpressionSyntax or PredefinedTypeSyntax,
        },
    };

    /// <summary>Leaves out the calls that mean something else.</summary>
    public static IEnumerable<PatchRequest> Bind(
        ImmutableArray<SyntaxNode> nodes, Compilation compilation, CancellationToken cancellation)
    {
        foreach (var file in nodes.Cast<InvocationExpressionSyntax>().GroupBy(static node => node.SyntaxTree))
        {
            var model = compilation.GetSemanticModel(file.Key);
            var known = new Dictionary<(SyntaxNode?, string), ITypeSymbol>();
            foreach (var call in file)
            {
                cancellation.ThrowIfCancellationRequested();

                // Binding is slow, and the tests of one class patch the same few types.
                var receiver = ((MemberAccessExpressionSyntax)call.Expression).Expression;
                var key = (call.FirstAncestorOrSelf<TypeDeclarationSyntax>(), receiver.ToString());
                if (known.TryGetValue(key, out var earlier))
                {
                    yield return new(call, earlier);
                }
                else if (TypeNamedBy(receiver, model) is var (type, isCertain))
                {
                    if (isCertain && type is INamedTypeSymbol { IsGenericType: false })
                    {
                        known[key] = type;
                    }

                    var request = new PatchRequest(call, Normalize(type, compilation));
                    if (isCertain || !request.MeansAnotherMethod(compilation))
                    {
                        yield return request;
                    }
                }
            }
        }
    }

    public bool MeansAnotherMethod(Compilation compilation) =>
        compilation.GetSemanticModel(Call.SyntaxTree).GetSymbolInfo(Call).Symbol is not null;

    private static ITypeSymbol Normalize(ITypeSymbol type, Compilation compilation) =>
        type is INamedTypeSymbol { TypeKind: not TypeKind.Error } named
            ? RequestBinder.Normalize(named, isNamed: false, compilation)
            : type;

    /// <summary>It is not certain if the type has a <c>Patch</c> of its own, or a variable has the type's name.</summary>
    private static (ITypeSymbol Type, bool IsCertain)? TypeNamedBy(ExpressionSyntax name, SemanticModel model) =>
        model.MeaningOf(name).Symbol switch
        {
            INamedTypeSymbol type => (type, type.WithBaseTypes().All(static each => each.GetMembers("Patch").IsEmpty)),
            ITypeSymbol type => (type, false),
            IPropertySymbol property when property.Name == property.Type.Name => (property.Type, false),
            IFieldSymbol field when field.Name == field.Type.Name => (field.Type, false),
            _ => null,
        };
}
