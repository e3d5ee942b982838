using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Understudy.Analyzers.Rules;

/// <summary>UND207. The compiler's own warning comes only in an async method, and not for a discard.</summary>
internal static class NotAwaited
{
    public static void Check(Call call)
    {
        if (call.Name == "Does")
        {
            CheckCallback(call);
            return;
        }

        var mayGiveVerdict = call.Name switch
        {
            "WaitAsync" or "DisposeAsync" or "RunAsync" or "OfAsync" => !Library.MayBeControl(call.Receiver),
            "Eventually" or "Never" => call.MayBeAssertion,
            _ => call.Name.EndsWith("Async", StringComparison.Ordinal) && call.MayBeAssertion,
        };

        if (!mayGiveVerdict)
        {
            return;
        }

        var task = call.Syntax.NextCall() is { } next && next.Name() is "ConfigureAwait" or "AsTask"
            ? next
            : call.Syntax;

        if (ValueUsage.IsDropped(task, call.Model)
            && call.Method() is { } method
            && TaskTypes.IsTask(method.ReturnType)
            && Library.Owns(method)
            && (method.Name != "DisposeAsync" || Library.IsScope(method.ContainingType)))
        {
            call.Report(Descriptors.NotAwaited, task, call.Name);
        }
    }

    // No overload takes a lambda that returns a ValueTask with a result, so that is an action.
    private static void CheckCallback(Call call)
    {
        if (call.Arguments is [{ Expression: LambdaExpressionSyntax { Body: InvocationExpressionSyntax task } }]
            && task.Receiver() is null or ThisExpressionSyntax
            && call.SymbolOf(task) is IMethodSymbol helper
            && TaskTypes.IsTask(helper.ReturnType)
            && Library.IsAssertingHelper(helper)
            && ValueUsage.IsDropped(task, call.Model)
            && Library.IsSetup(call.Method()?.ReturnType))
        {
            call.Report(Descriptors.NotAwaited, task, helper.Name);
        }
    }
}
