using Microsoft.CodeAnalysis;

namespace Understudy.Analyzers.Rules;

/// <summary>UND209. A call that reads like a check, but only answers a question.</summary>
internal static class UncheckedAnswer
{
    public static void Check(Call call)
    {
        if (call.Receiver is { } control && control.Name() == "Calls")
        {
            // Listing the calls is also a way to capture their arguments.
            if (call.IsDropped()
                && !ValueUsage.Mentions(call.Syntax.ArgumentList, "Arg").Any(static arg => arg.Parent.Name() == "Capture")
                && Library.IsControl(call.SymbolOf(control))
                && call.Method() is { ReturnsVoid: false, IsExtensionMethod: false })
            {
                Report(call, $"Calls.{call.Name}", "To check that the call was made, use 'Received()'");
            }

            return;
        }

        var (type, remedy) = call.Name switch
        {
            "Equals" when call.MayBeAssertion => (call.Receiver.Name(), "It is the method of 'object'; use 'Equal'"),
            "ReferenceEquals" when call.MayBeAssertion =>
                (call.Receiver.Name(), "It is the method of 'object'; use 'Same'"),
            "AreEqual" => ("Equality", "Use 'Require.Equal'"),
            "Of" => ("IsolatedRun", "Add 'ExpectSuccess()' or 'ExpectFailure()'"),
            "Passing" => ("CallPermutations", "Use 'Verify'"),
            _ => ("", ""),
        };

        if (type.Length > 0
            && call.Library.MayBeMemberOf(call.Syntax, type)
            && call.IsDropped()
            && Library.Owns(call.Receiver is null ? call.Method() : call.SymbolOf(call.Receiver)))
        {
            Report(call, $"{type}.{call.Name}", remedy);
        }
    }

    private static void Report(Call call, string name, string remedy) =>
        call.Report(Descriptors.UncheckedAnswer, call.Syntax, name, remedy);
}
