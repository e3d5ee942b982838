using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Understudy.Analyzers.Rules;

/// <summary>UND203. Code that is meant to assert gives a value instead, and C# lets it convert to an action.</summary>
internal static class DroppedResult
{
    public static void Check(Call call)
    {
        var mayTakeAssertions = call.Name switch
        {
            "Satisfies" => call.Library.MayBeMemberOf(call.Syntax, "Arg"),
            "Eventually" => call.MayBeAssertion,
            "Run" or "RunAsync" => call.Receiver.Name() is not ("Task" or "When" or "Expect" or "Received"),
            "It" => true,
            _ => false,
        };

        if (!mayTakeAssertions)
        {
            return;
        }

        foreach (var argument in call.Arguments)
        {
            if (argument.Expression.Bare() is AnonymousFunctionExpressionSyntax lambda)
            {
                CheckLambda(call, argument, lambda);
            }
            else if (call.Name == "Eventually" && argument == call.Arguments[0])
            {
                CheckDelegate(call, argument);
            }
        }
    }

    private static void CheckLambda(Call call, ArgumentSyntax argument, AnonymousFunctionExpressionSyntax lambda)
    {
        var last = lambda.ExpressionBody
            ?? (lambda.Block?.Statements.LastOrDefault() as ExpressionStatementSyntax)?.Expression;

        // A dropped list of calls is UND209, whose fix is the better one.
        if (last is null || Source(last) is not { } source || source.Receiver().Name() == "Calls")
        {
            return;
        }

        // Tested code has names such as ShouldRetry and VerifyPassword too, but those give a bool.
        var asserts = Asserts(lambda.Body);
        if ((asserts && (lambda.Block is not null || !RetriesOrMatches(call)))
            || !TakesAssertions(call, argument)
            || call.TypeOf(last) is not { } type)
        {
            return;
        }

        var result = TaskTypes.ResultOf(type) ?? type;
        if (!asserts || result.IsBoolean())
        {
            Judge(call, last, result, call.SymbolOf(source) as IMethodSymbol);
        }
    }

    /// <summary>The call or the task that gives the value. Null for an assignment, made for its effect.</summary>
    private static ExpressionSyntax? Source(ExpressionSyntax value) => value switch
    {
        AwaitExpressionSyntax awaited => Source(awaited.Expression.Bare()) ?? awaited.Expression,
        ConditionalAccessExpressionSyntax access => Source(access.WhenNotNull),
        InvocationExpressionSyntax => value.Name() == "ConfigureAwait" ? value.Receiver() : value,
        _ => null,
    };

    private static bool RetriesOrMatches(Call call) => call.Name is "Satisfies" or "Eventually";

    // A method or a delegate that returns Task<T> converts to one that returns Task.
    private static void CheckDelegate(Call call, ArgumentSyntax argument)
    {
        if (!TakesAssertions(call, argument))
        {
            return;
        }

        var delegateResult = call.TypeOf(argument.Expression).DelegateResult();
        var producer = delegateResult is null ? call.SymbolOf(argument.Expression) as IMethodSymbol : null;

        if (TaskTypes.ResultOf(delegateResult ?? producer?.ReturnType) is { } result)
        {
            Judge(call, argument.Expression, result, producer);
        }
    }

    private static bool TakesAssertions(Call call, ArgumentSyntax argument) =>
        call.Method() is { } method
        && Library.Owns(method)
        && argument.Parameter(method)?.Type.DelegateResult() is { } result
        && (result.SpecialType == SpecialType.System_Void
            || (TaskTypes.IsTask(result) && TaskTypes.ResultOf(result) is null));

    private static void Judge(Call call, ExpressionSyntax value, ITypeSymbol type, IMethodSymbol? producer)
    {
        if (AssertionFor(type, producer) is not { } assertion || FailsByThrowing(producer))
        {
            return;
        }

        // A test may run code for its effect, but has no use for a yes or no that it does not look at.
        if (assertion == "True" || RetriesOrMatches(call))
        {
            var remedy = (call.Name, assertion) is ("Satisfies", "True")
                ? "Use 'Arg.Where' for a condition"
                : $"Assert it, as with 'Require.{assertion}'";

            call.Report(Descriptors.DroppedResult, value, assertion, [call.Syntax], call.Name, type.Short(), remedy);
        }
    }

    /// <summary>Null for a value that cannot say no: such code is retried until it stops throwing.</summary>
    private static string? AssertionFor(ITypeSymbol type, IMethodSymbol? producer) => type switch
    {
        { SpecialType: SpecialType.System_Void } or { TypeKind: TypeKind.Error } => null,
        _ when TaskTypes.IsTask(type) => null,
        _ when type.IsBoolean() => "True",
        _ when type.IsCollection() => "NotEmpty",
        _ when type.IsNullableValue() => "NotNull",
        { SpecialType: SpecialType.System_Int32 or SpecialType.System_Int64 } => "NotZero",
        { IsValueType: true } => SaysOrDefault(producer) ? "NotZero" : null,
        _ => SaysOrDefault(producer) || MayBeNull(type, producer) ? "NotNull" : null,
    };

    private static bool SaysOrDefault(IMethodSymbol? producer) => producer?.Name.Contains("OrDefault") == true;

    private static bool MayBeNull(ITypeSymbol type, IMethodSymbol? producer)
    {
        var declared = TaskTypes.ResultOf(producer?.ReturnType) ?? producer?.ReturnType ?? type;
        return declared.NullableAnnotation != NullableAnnotation.NotAnnotated;
    }

    private static bool FailsByThrowing(IMethodSymbol? producer) =>
        producer is not null
        && (Library.IsAssertion(producer)
            || Library.SoundsLikeAssertion(producer.ContainingType.Name)
            || producer.Name is "First" or "Single" or "Last" or "FirstAsync" or "SingleAsync" or "ElementAt" or "Parse"
            || Library.IsAssertingHelper(producer));

    private static bool Asserts(SyntaxNode body) => body.DescendantNodesAndSelf().Any(static node =>
        node is ThrowStatementSyntax or ThrowExpressionSyntax
        || (node is SimpleNameSyntax name && Library.SoundsLikeAssertion(name.Identifier.ValueText)));
}
