using Understudy.Tool.Migration.Analysis;

namespace Understudy.Tool.Migration.Idioms;

/// <summary>What both libraries' results and exceptions need.</summary>
internal static class OutcomeText
{
    /// <summary>Both libraries throw from the call itself, where Understudy's Throws would fault the task.</summary>
    public static string Throws(MockedCall call) => call.IsAsync ? "ThrowsAtOnce" : "Throws";

    /// <summary>
    /// Refuses a null that stands for the task itself: Understudy would take it for the task's result.
    /// </summary>
    public static void RequireTask(UseSite site, ExpressionSyntax result)
    {
        var value = (result as LambdaExpressionSyntax)?.ExpressionBody ?? result;
        var isNull = site.Model.GetConstantValue(value) is { HasValue: true, Value: null }
            || site.Survey.SiteAt(value)?.Idiom is "It.IsAny" or "Arg.Any";

        if (isNull && site.Model.GetTypeInfo(value).ConvertedType.IsTask())
        {
            throw new UnportableException("this returns null in the place of a task", "return a task, or use Throws");
        }
    }

    /// <summary>A delegate may be an <c>object</c> result, or give it. The libraries differ in which.</summary>
    public static void RequireNoDelegateForObject(UseSite site, MockedCall call, ExpressionSyntax result)
    {
        if (call.Method.ReturnType is { SpecialType: SpecialType.System_Object } or { TypeKind: TypeKind.Dynamic }
            && result.Bare() is not AnonymousFunctionExpressionSyntax
            && site.TypeOf(result)?.TypeKind == TypeKind.Delegate)
        {
            throw new UnportableException(
                "this delegate could be the result, or give it", "write a lambda, or cast the delegate to object");
        }
    }

    /// <summary>Refuses a callback whose task the old library dropped, and Understudy would wait for.</summary>
    public static void RequireSynchronous(UseSite site, ExpressionSyntax callback)
    {
        if (callback is AnonymousFunctionExpressionSyntax function
            && (function.AsyncKeyword.Span.Length > 0
                || (function.ExpressionBody is { } body && site.TypeOf(body).IsTask())))
        {
            throw new UnportableException(
                $"{site.Library.Name} does not wait for this callback's task", "use Does, which waits for it");
        }
    }
}
