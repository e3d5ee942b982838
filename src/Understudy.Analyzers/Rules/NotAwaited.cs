namespace Understudy.Analyzers.Rules;

/// <summary>UND207. The compiler's own warning comes only in an async method, and not for a discard.</summary>
internal static class NotAwaited
{
    public static void Check(Call call)
    {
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

        if (Usage.IsDropped(task, call.Model)
            && call.Method() is { } method
            && Tasks.IsTask(method.ReturnType)
            && Library.Owns(method)
            && (method.Name != "DisposeAsync" || Library.IsScope(method.ContainingType)))
        {
            call.Report(Descriptors.NotAwaited, task, call.Name);
        }
    }
}
