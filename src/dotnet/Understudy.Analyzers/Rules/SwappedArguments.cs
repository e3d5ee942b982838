using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Understudy.Analyzers.Rules;

/// <summary>UND208. The actual value is a constant or is named "expected", and the expected one is not.</summary>
internal static class SwappedArguments
{
    public static void Check(Call call)
    {
        if (call.Arguments.Count < 2
            || !call.MayBeAssertion
            || !call.Arguments.Skip(1).Take(2).Any(static argument =>
                argument.NameColon is not null || MayBeExpected(argument.Expression))
            || (call.Arguments[0] is { NameColon: null, Expression: var first } && IsPlainlyExpected(first))
            || call.Method() is not { } method
            || !Library.IsAssertion(method)
            || call.Argument(method, "actual") is not { } actual
            || !IsExpected(actual, call))
        {
            return;
        }

        if (call.Name == "InRange")
        {
            // xunit's order is actual, low, high.
            if (call.Argument(method, "low") is { } low && call.Argument(method, "high") is { } high
                && !IsExpected(low, call) && IsExpected(high, call))
            {
                Report(call, actual, low, high, actual);
            }
        }
        else if (ComparesLikeWithLike(method)
            && (call.Argument(method, "expected") ?? call.Argument(method, "unexpected")) is { } expected
            && !IsExpected(expected, call)
            && (expected is not BaseObjectCreationExpressionSyntax || IsNamedExpected(actual)))
        {
            Report(call, actual, expected, actual);
        }
    }

    private static void Report(Call call, ExpressionSyntax actual, params SyntaxNode[] inOrder) =>
        call.Report(Descriptors.Swapped, actual, hint: null, inOrder, Abridge(actual.ToString()), call.Name);

    private static string Abridge(string code) => code.Length > 40 || code.Contains("\n")
        ? new string([.. code.TakeWhile(static letter => letter is not ('\r' or '\n')).Take(37)]) + "..."
        : code;

    // Contains(status, [200, 204]) asks whether a value is one of several, and is in the right order.
    private static bool ComparesLikeWithLike(IMethodSymbol method) =>
        method.OriginalDefinition.Parameters is [var a, var b, ..]
        && SymbolEqualityComparer.Default.Equals(a.Type, b.Type);

    private static bool MayBeExpected(ExpressionSyntax value) =>
        IsPlainlyExpected(value) || Elements(value) is not null
        || value is PrefixUnaryExpressionSyntax or CastExpressionSyntax or BinaryExpressionSyntax
        || value.Name() == "nameof"
        || (value is IdentifierNameSyntax or MemberAccessExpressionSyntax && MayStartConstant(value.Links().Last()));

    private static bool MayStartConstant(ExpressionSyntax first) =>
        first is PredefinedTypeSyntax || (first.Name() is [var initial, ..] && char.IsUpper(initial));

    private static bool IsExpected(ExpressionSyntax value, Call call) =>
        IsPlainlyExpected(value)
        || (Elements(value)?.All(element => element is not null && IsExpected(element, call))
            ?? (call.Model.GetConstantValue(value).HasValue
                || call.SymbolOf(value) is IFieldSymbol { Name: "Empty" or "Zero", IsStatic: true, IsReadOnly: true }));

    private static bool IsPlainlyExpected(ExpressionSyntax value) =>
        value is LiteralExpressionSyntax or TypeOfExpressionSyntax || IsNamedExpected(value);

    private static bool IsNamedExpected(ExpressionSyntax value)
    {
        // An actual value may have a property such as ExpectedDate, so only the variable counts.
        var name = (value.Links().Last() as IdentifierNameSyntax).Name().TrimStart('_');
        return name is "want" or "wanted" || name.StartsWith("expected", StringComparison.OrdinalIgnoreCase)
            || name.StartsWith("unexpected", StringComparison.OrdinalIgnoreCase);
    }

    private static IEnumerable<ExpressionSyntax?>? Elements(ExpressionSyntax value) => value switch
    {
        CollectionExpressionSyntax collection =>
            collection.Elements.Select(static element => (element as ExpressionElementSyntax)?.Expression),
        ImplicitArrayCreationExpressionSyntax array => array.Initializer.Expressions,
        ArrayCreationExpressionSyntax { Initializer: { } initializer } => initializer.Expressions,
        _ => null,
    };
}
