using Understudy.Tool.Migration.Analysis;

namespace Understudy.Tool.Migration.Idioms.FromMoq;

/// <summary><c>mock.As&lt;IDisposable&gt;()</c>: the mock is made with both types, and is cast.</summary>
internal sealed class AsRule() : Rule(OldLibrary.Moq, "Mock.As")
{
    public override void Link(UseSite site)
    {
        var added = site.Method.TypeArguments[0];
        var creation = Creation(site, site.Receiver);
        var tests = site.Survey.CallingTests;

        // A mock that has the interface too early could take another path through the tested code.
        if (creation is null
            || site.Node.Ancestors().TakeWhile(outer => !outer.Contains(creation.Node)).Any(static outer =>
                outer is IfStatementSyntax or SwitchStatementSyntax or ConditionalExpressionSyntax)
            || !tests.TestsOf([creation.Node]).IsSubsetOf(tests.TestsOf(site.Group.Sites
                .Where(other => other is { Rule: AsRule, Node: InvocationExpressionSyntax }
                    && other.Method.TypeArguments[0].Is(added) && Creation(other, other.Receiver) == creation)
                .Select(static other => other.Node))))
        {
            throw new UnportableException(
                $"it is not clear that this mock always gets {added.Name}", $"create it as AllOf<T, {added.Name}>");
        }

        if (!creation.Creates.Is(added) && !creation.AlsoCreates.Exists(added.Is))
        {
            creation.AlsoCreates.Add(added);
        }
    }

    public override void Port(UseSite site)
    {
        if (site.Node.Parent is ExpressionStatementSyntax)
        {
            site.Replace(site.Node, "_ = (", site.TypeArgument(), ")", site.Receiver);
            return;
        }

        site.Replace(site.Node, "((", site.TypeArgument(), ")", site.Receiver, ")");
    }

    /// <summary>The one <c>new Mock</c> that an expression stands for.</summary>
    private static UseSite? Creation(UseSite site, ExpressionSyntax mock)
    {
        if (site.Survey.SiteAt(mock.Bare()) is { } direct)
        {
            return direct.Rule switch
            {
                NewMockRule => direct,
                AsRule => Creation(site, direct.Receiver),
                _ => null,
            };
        }

        if (site.Survey.ModelOf(mock).GetSymbolInfo(mock).Symbol is not ((ILocalSymbol or IFieldSymbol) and var variable)
            || variable.DeclaringSyntaxReferences is not [var declared])
        {
            return null;
        }

        var values = site.Survey.References(variable).Select(static use => use.Whole()).Where(StableValues.IsWritten)
            .Select(static use => (use.Parent as AssignmentExpressionSyntax)?.Right).ToList();
        if (declared.GetSyntax() is VariableDeclaratorSyntax { Initializer.Value: var initial }
            && !initial.Bare().IsKind(SyntaxKind.NullLiteralExpression))
        {
            values.Add(initial);
        }

        return values is [{ } only] && site.Survey.SiteAt(only.Bare()) is not null && !only.Contains(mock)
            ? Creation(site, only)
            : null;
    }
}
