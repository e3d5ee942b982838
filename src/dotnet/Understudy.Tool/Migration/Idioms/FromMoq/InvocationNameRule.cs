using Understudy.Tool.Migration.Analysis;

namespace Understudy.Tool.Migration.Idioms.FromMoq;

/// <summary>
/// <c>invocation.Method.Name == nameof(IStore.Find)</c>. Accessors are named differently, so only methods.
/// </summary>
internal sealed class InvocationNameRule() : Rule(OldLibrary.Moq, "IInvocation.Method")
{
    public override void Port(UseSite site)
    {
        if (site.Expression.Next() is not MemberAccessExpressionSyntax { Name.Identifier.Text: "Name" } name
            || name.Parent is not BinaryExpressionSyntax { Right: var other }
            || site.Model.GetConstantValue(other).Value is not string text
            || text.Contains('_')
            || (other is InvocationExpressionSyntax { ArgumentList.Arguments: [var member] }
                && site.Model.GetSymbolInfo(member.Expression).Symbol is IPropertySymbol))
        {
            throw new UnportableException("a call's MethodInfo is read", "read the typed Calls of the member");
        }

        site.Replace(site.Name.SpanStart, name.Span.End, "MemberName");
    }
}
