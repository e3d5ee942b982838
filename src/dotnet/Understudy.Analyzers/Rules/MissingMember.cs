using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Understudy.Analyzers.Rules;

/// <summary>UND202. What follows a control is nothing, or a member that every object has.</summary>
internal static class MissingMember
{
    public static void Check(Call call)
    {
        if (call.Name == "Received")
        {
            if (!Library.MayBeControl(call.Receiver) && call.IsDropped() && Library.IsControl(call.Method()))
            {
                call.Report(Descriptors.MissingMember, call.Syntax, "Received()", "");
            }
        }
        else if (MayBelongToAnyObject(call.Name)
            && call.Receiver is { } control
            && control.Name() is "Received" or "Expect"
            && Library.IsControl(call.SymbolOf(control))
            && call.Method() is { } method
            && BelongsToAnyObject(method))
        {
            call.Report(
                Descriptors.MissingMember,
                call.Syntax,
                control is InvocationExpressionSyntax ? "Received()" : "Expect",
                $", and '{call.Name}' is not mocked");
        }
    }

    private static bool MayBelongToAnyObject(string name) =>
        name is "ToString" or "Equals" or "GetHashCode" or "GetType"
        || name.StartsWith("Should", StringComparison.Ordinal);

    private static bool BelongsToAnyObject(IMethodSymbol method) =>
        method.IsOverride
        || method.ContainingType.SpecialType == SpecialType.System_Object
        || method.ReducedFrom?.Parameters[0].Type is ITypeParameterSymbol or { SpecialType: SpecialType.System_Object };
}
