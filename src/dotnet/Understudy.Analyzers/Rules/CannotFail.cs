using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Understudy.Analyzers.Rules;

/// <summary>UND210. The arguments decide the outcome before the test runs.</summary>
internal static class CannotFail
{
    public static void Check(Call call)
    {
        switch (call.Name)
        {
            case "NotNull" when call.MayBeAssertion && call.Arguments is [{ NameColon: null } actual, ..]:
                CheckNotNull(call, actual.Expression);
                break;

            case "Received" when call.Arguments is [{ NameColon.Name.Identifier.Text: "atLeast" } bound]
                && bound.Expression is LiteralExpressionSyntax { Token.Value: 0 }
                && Library.IsControl(call.Method()):
                call.Report(Descriptors.CannotFail, bound, call.Name, "any number of calls is at least 0");
                break;

            case "Equal" or "EqualValues" or "Exactly" or "Same" or "ElementsMatch" or "Subset" or "Contains"
                or "StartsWith" or "EndsWith" or "JsonEqual" or "YamlEqual" or "InDelta" or "InEpsilon"
                or "WithinDuration" or "GreaterOrEqual" or "LessOrEqual"
                when call.MayBeAssertion && call.Arguments is [var left, var right, ..]
                && SyntaxFactory.AreEquivalent(left.Expression, right.Expression)
                && IsStored(left.Expression, call)
                && Library.IsAssertion(call.Method()):
                call.Report(Descriptors.CannotFail, right.Expression, call.Name, "it compares a value with itself");
                break;
        }
    }

    private static void CheckNotNull(Call call, ExpressionSyntax actual)
    {
        if (!Library.IsAssertion(call.Method()) || call.TypeOf(actual) is not { } type || TaskTypes.IsTask(type))
        {
            return;
        }

        if (type.IsValueType && !type.IsNullableValue())
        {
            call.Report(Descriptors.CannotFail, actual, "NotZero", [], call.Name, $"no '{type.Short()}' is null");
        }
        else if (actual.Receiver() is { } control
            && control.Name() == "Calls"
            && Library.IsControl(call.SymbolOf(control))
            && type.IsCollection())
        {
            call.Report(Descriptors.CannotFail, actual, "NotEmpty", [], call.Name, "without calls the list is empty");
        }
    }

    // A method or a computed property may give something else the second time, and a test may be about that.
    private static bool IsStored(ExpressionSyntax value, Call call) => value.Links().All(link =>
        link is ThisExpressionSyntax
        || call.SymbolOf(link) switch
        {
            ILocalSymbol or IParameterSymbol or IFieldSymbol or INamespaceOrTypeSymbol => true,
            IPropertySymbol { GetMethod: { IsAbstract: false } getter } => IsAutomatic(getter),
            _ => false,
        });

    private static bool IsAutomatic(IMethodSymbol getter) => getter.DeclaringSyntaxReferences is [var declared, ..]
        ? declared.GetSyntax() is ParameterSyntax or AccessorDeclarationSyntax { Body: null, ExpressionBody: null }
        : getter.GetAttributes().Any(static each => each.AttributeClass?.Name == "CompilerGeneratedAttribute");
}
