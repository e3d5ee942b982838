using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Understudy.Analyzers.Rules;

/// <summary>
/// UND215. A method whose unconstrained type parameter is in one argument alone could as well take an object, unless
/// it files the value under that type, as containers do.
/// </summary>
internal static class InferredMockClass
{
    public static void Check(Call call)
    {
        if (call.Syntax.NameSyntax() is not IdentifierNameSyntax name
            || !call.Arguments.Any(static argument => MayGiveMock(argument.Expression))
            || Library.MayBeControl(call.Receiver)
            || call.MayBeAssertion
            || Library.SoundsLikeAssertion(call.Name)
            || call.Method() is not { IsGenericMethod: true } method)
        {
            return;
        }

        var meant = method.TypeArguments.Select((type, i) =>
            Library.MockedType(type) is { } mocked && IsKey(method.OriginalDefinition.TypeParameters[i], method, call)
                ? mocked
                : null).ToList();
        if (meant.Find(static type => type is not null) is not { } first)
        {
            return;
        }

        var written = method.TypeArguments.Select((inferred, i) => (meant[i] ?? inferred)
            .WithNullableAnnotation(NullableAnnotation.None).ToMinimalDisplayString(call.Model, name.SpanStart));
        var typeArguments = $"<{string.Join(", ", written)}>";

        call.Report(Descriptors.InferredMockClass, name, typeArguments, [], call.Name, first.Short(), typeArguments);
    }

    private static bool MayGiveMock(ExpressionSyntax argument) => argument is not
        (LiteralExpressionSyntax or InterpolatedStringExpressionSyntax or TypeOfExpressionSyntax
            or CollectionExpressionSyntax);

    private static bool IsKey(ITypeParameterSymbol parameter, IMethodSymbol called, Call call)
    {
        var method = called.OriginalDefinition;
        if (!parameter.ConstraintTypes.IsEmpty
            || Library.Owns(method)
            || method.RootNamespace() is "System" or "Xunit" or "NUnit" or "Moq" or "NSubstitute"
            || Library.SoundsLikeAssertion(method.ContainingType.Name)
            || Mentions(method.ReceiverType, parameter)
            || method.Parameters.Where(each => Mentions(each.Type, parameter)).ToList() is not [var only]
            || !IsOrGives(only.Type, parameter))
        {
            return false;
        }

        // Autofac returns a builder, on which the test may go on to name the service.
        return !Mentions(method.ReturnType, parameter)
            || (method.Name.StartsWith("Register", StringComparison.Ordinal) && !NamesService(call.Syntax));
    }

    private static bool NamesService(ExpressionSyntax link) => link.Parent switch
    {
        MemberAccessExpressionSyntax { Name.Identifier.ValueText: var next, Parent: InvocationExpressionSyntax call } =>
            next.StartsWith("As", StringComparison.Ordinal) || next is "Named" or "Keyed" || NamesService(call),
        var parent => parent is EqualsValueClauseSyntax or ReturnStatementSyntax,
    };

    private static bool IsOrGives(ITypeSymbol type, ITypeParameterSymbol parameter) =>
        SymbolEqualityComparer.Default.Equals(type.DelegateResult() ?? type, parameter);

    private static bool Mentions(ITypeSymbol? type, ITypeParameterSymbol parameter) => type switch
    {
        IArrayTypeSymbol array => Mentions(array.ElementType, parameter),
        INamedTypeSymbol named => named.TypeArguments.Any(argument => Mentions(argument, parameter)),
        _ => SymbolEqualityComparer.Default.Equals(type, parameter),
    };
}
