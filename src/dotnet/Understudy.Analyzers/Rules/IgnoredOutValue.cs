using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Understudy.Analyzers.Rules;

/// <summary>UND206. Moq hands out the value of a setup's out variable. Here it is only overwritten.</summary>
internal static class IgnoredOutValue
{
    public static void Check(Call call)
    {
        if (call.Receiver is not { } control || !Library.MayBeControl(control))
        {
            return;
        }

        foreach (var argument in call.Arguments)
        {
            if (argument.RefKindKeyword.IsKind(SyntaxKind.OutKeyword)
                && argument.Expression is not DeclarationExpressionSyntax
                && argument.Expression.Name() != "_"
                && Library.IsControl(call.SymbolOf(control))
                && call.Method() is { } method
                && argument.Parameter(method) is { } parameter
                && HoldsValue(argument.Expression, call))
            {
                var isSetup = control.Name() is "When" or "Expect";
                Report(call, argument.Expression, isSetup ? Library.SetterOf(parameter) : null);
            }
        }
    }

    private static void Report(Call call, ExpressionSyntax variable, string? setter) => call.Report(
        Descriptors.IgnoredOutValue,
        variable,
        setter,
        related: [],
        variable.ToString(),
        setter is null ? "compared" : "handed to the caller",
        setter is null ? "" : $", and add '.{setter}({variable})'");

    // A local that was declared only to be passed, with no value or with the default, loses nothing.
    private static bool HoldsValue(ExpressionSyntax variable, Call call) =>
        call.SymbolOf(variable) is not ILocalSymbol local
        || local.DeclaringSyntaxReferences[0].GetSyntax() switch
        {
            VariableDeclaratorSyntax declared => declared.Initializer is { } first && !IsDefault(first.Value, call),
            var declared => !IsPassedToControl(declared.Parent),
        }
        || ValueUsage.Of(local, call.Model).Any(use => use.SpanStart < variable.SpanStart && GivesValue(use));

    private static bool GivesValue(ExpressionSyntax use) => ValueUsage.IsAssigned(use)
        || (use.Parent is ArgumentSyntax { RefKindKeyword.RawKind: not 0 } && !IsPassedToControl(use));

    private static bool IsPassedToControl(SyntaxNode? variable) =>
        variable?.Parent is ArgumentSyntax { Parent.Parent: var target } && Library.MayBeControl(target.Receiver());

    private static bool IsDefault(ExpressionSyntax value, Call call) => value.Bare() switch
    {
        DefaultExpressionSyntax => true,
        LiteralExpressionSyntax { Token.Value: 0 or false } =>
            call.Model.GetTypeInfo(value).ConvertedType is { IsValueType: true } type && !type.IsNullableValue(),
        var other => other.Kind() is SyntaxKind.NullLiteralExpression or SyntaxKind.DefaultLiteralExpression,
    };
}
