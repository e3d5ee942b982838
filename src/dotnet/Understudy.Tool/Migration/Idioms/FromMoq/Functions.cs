using Microsoft.CodeAnalysis.Operations;
using Understudy.Tool.Migration.Analysis;

namespace Understudy.Tool.Migration.Idioms.FromMoq;

/// <summary>The delegates that Moq's Returns, Callback and Throws are given.</summary>
internal static class Functions
{
    /// <summary>Whether the step's argument is something to call, and no plain value.</summary>
    public static bool IsGiven(UseSite step) =>
        (step.Method.ReducedFrom?.Parameters[1..] ?? step.Method.OriginalDefinition.Parameters)
            is [{ Type: var type }, ..]
        && (type.TypeKind == TypeKind.Delegate
            || type.Name is nameof(Delegate) or "InvocationFunc" or "InvocationAction");

    /// <summary>Renames the step, whose function must take nothing, or just what the member takes.</summary>
    public static void Port(UseSite step, string name)
    {
        var wanted = Setup.CallOf(Setup.Before(step)).Method.Parameters;
        var function = step.Arguments[0].Expression;
        var given = (step.TypeOf(function) as INamedTypeSymbol)?.DelegateInvokeMethod?.Parameters
            ?? (step.Method.Parameters[0].Type as INamedTypeSymbol)?.DelegateInvokeMethod?.Parameters
            ?? (step.Model.GetSymbolInfo(function).Symbol as IMethodSymbol)?.Parameters
            ?? step.Model.GetOperation(step.Arguments[0]).Descendants().OfType<IMethodReferenceOperation>()
                .FirstOrDefault()?.Method.Parameters
            ?? throw new UnportableException("the function's parameters are not known", "take the member's own");

        if (!given.IsEmpty && !given.Select(static p => p.Type)
            .SequenceEqual(wanted.Select(static p => p.Type), SymbolEqualityComparer.Default))
        {
            throw new UnportableException(
                "the function's parameters have other types than the member's", "take the member's own parameters");
        }

        // A delegate type of the test's own is how Moq is given a lambda with out parameters.
        if ((function switch
        {
            ObjectCreationExpressionSyntax { ArgumentList.Arguments: [var only] } => only.Expression,
            CastExpressionSyntax cast => cast.Expression.Bare(),
            _ => null,
        }) is LambdaExpressionSyntax lambda)
        {
            step.Replace(function, lambda);
        }

        step.Replace(step.Name, name);
    }
}
