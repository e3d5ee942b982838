using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Understudy.Analyzers.Rules;

/// <summary>UND216. Tests and hooks run after their group's body, and find its variables as it left them.</summary>
internal static class StaleInSpec
{
    public static void Check(Call call)
    {
        if (!MayDeclare(call.Syntax))
        {
            return;
        }

        if (RunsLater(call.Syntax))
        {
            CheckCaptured(call);
        }

        foreach (var (resource, extent) in UsingsAround(call.Syntax))
        {
            // One that only the definition reads, such as a file of cases, has done its work by then.
            if (extent.SelectMany(static each => each.DescendantNodes()).FirstOrDefault(MayDeclare) == call.Syntax
                && IsMeantForLater(resource, extent)
                && IsOfSpec(call))
            {
                ReportDisposed(call, resource);
            }
        }
    }

    private static void ReportDisposed(Call call, SyntaxNode resource)
    {
        var (what, value) = resource is VariableDeclaratorSyntax variable
            ? ($"'{variable.Identifier}'", variable.Initializer?.Value)
            : ("This", resource);
        var remedy = value is not null && Library.IsScope(call.TypeOf(value))
            ? "Remove it: each test has a scope of its own"
            : "Remove 'using', and dispose it in 'AfterEach' or with 'TestScope.Current.Cleanup'";

        call.Report(Descriptors.StaleInSpec, resource, $"{what} is disposed", remedy);
    }

    private static void CheckCaptured(Call call)
    {
        var bodies = call.Syntax.Ancestors().TakeWhile(static each => each is not TypeDeclarationSyntax)
            .Where(IsFunction).ToList();
        if (bodies.Count == 0)
        {
            return;
        }

        // Only what follows it in its own function, or shares a loop with it, can run after it.
        var own = bodies[0];
        var writes = bodies.SelectMany(static body => body.DescendantNodes(node => node == body || !IsFunction(node)))
            .OfType<IdentifierNameSyntax>().Where(IsWritten);

        HashSet<ISymbol> reported = new(SymbolEqualityComparer.Default);
        foreach (var write in writes)
        {
            var loop = write.Ancestors().FirstOrDefault(each => IsLoop(each) && each.Contains(call.Syntax));
            if (loop is null && (write.SpanStart < call.Syntax.Span.End || !own.Contains(write)))
            {
                continue;
            }

            var uses = call.Arguments.Select(static each => each.Expression.Bare())
                .OfType<AnonymousFunctionExpressionSyntax>()
                .SelectMany(lambda => ValueUsage.Mentions(lambda, write.Identifier.ValueText));
            foreach (var use in uses.Where(static use => !ValueUsage.IsAssigned(use)))
            {
                if (call.SymbolOf(write) is ILocalSymbol variable
                    && SymbolEqualityComparer.Default.Equals(variable, call.SymbolOf(use))
                    && (write.SpanStart >= call.Syntax.Span.End || IsSharedByRounds(variable, write, loop))
                    && IsOfSpec(call)
                    && reported.Add(variable))
                {
                    call.Report(
                        Descriptors.StaleInSpec,
                        use,
                        $"'{variable.Name}' is changed again",
                        "Copy it to a variable of its own, or assign it in 'BeforeEach'");
                }
            }
        }
    }

    private static bool IsSharedByRounds(ILocalSymbol variable, SyntaxNode write, SyntaxNode? loop) =>
        loop is not null
        && (loop as ForStatementSyntax)?.Initializers.Any(each => each.Contains(write)) != true
        && loop.ChildNodes().OfType<StatementSyntax>()
            .All(body => !body.Span.Contains(variable.Locations[0].SourceSpan));

    /// <summary>Each resource that the call's own function holds there, and the statements that it is held for.</summary>
    private static IEnumerable<(SyntaxNode Resource, List<StatementSyntax> Extent)> UsingsAround(SyntaxNode call)
    {
        foreach (var node in call.Ancestors().TakeWhile(static each => !IsFunction(each)))
        {
            if (node is UsingStatementSyntax block)
            {
                foreach (var resource in block.Declaration?.Variables.ToList<SyntaxNode>() ?? [block.Expression!])
                {
                    yield return (resource, [block.Statement]);
                }
            }

            var statements = (node as BlockSyntax)?.Statements ?? default;
            for (var i = 0; i < statements.Count && statements[i].Span.End <= call.SpanStart; i++)
            {
                if (statements[i] is LocalDeclarationStatementSyntax { UsingKeyword.RawKind: not 0 } local)
                {
                    foreach (var variable in local.Declaration.Variables)
                    {
                        yield return (variable, [.. statements.Skip(i + 1)]);
                    }
                }
            }
        }
    }

    /// <summary>Whether a test or a hook uses it, or nothing does, so that it is held for its effect.</summary>
    private static bool IsMeantForLater(SyntaxNode resource, List<StatementSyntax> extent)
    {
        var name = resource is VariableDeclaratorSyntax variable ? variable.Identifier.ValueText : resource.Name();
        var uses = extent.SelectMany(each => ValueUsage.Mentions(each, name)).ToList();

        return resource is InvocationExpressionSyntax || uses.Count == 0 || uses.Exists(static use => use.Ancestors()
            .Any(static each => each is AnonymousFunctionExpressionSyntax && RunsLater(each.Parent?.Parent?.Parent)));
    }

    private static bool IsOfSpec(Call call) => Library.Is(call.Method()?.ContainingType, "SpecBase");

    private static bool MayDeclare(SyntaxNode node) =>
        node is InvocationExpressionSyntax && (node.Name() is "Describe" or "Context" || RunsLater(node));

    private static bool RunsLater(SyntaxNode? node) =>
        node is InvocationExpressionSyntax
        && node.Name() is "It" or "DescribeTable" or "BeforeEach" or "JustBeforeEach" or "AfterEach" or "BeforeAll"
            or "AfterAll";

    private static bool IsFunction(SyntaxNode node) =>
        node is AnonymousFunctionExpressionSyntax or LocalFunctionStatementSyntax or BaseMethodDeclarationSyntax;

    private static bool IsLoop(SyntaxNode node) =>
        node is ForStatementSyntax or CommonForEachStatementSyntax or WhileStatementSyntax or DoStatementSyntax;

    private static bool IsWritten(IdentifierNameSyntax name) =>
        ValueUsage.IsAssigned(name)
        || name.Parent is ArgumentSyntax { RefKindKeyword.ValueText: "out" or "ref" }
        || name.Parent?.Kind() is SyntaxKind.PostIncrementExpression or SyntaxKind.PostDecrementExpression
            or SyntaxKind.PreIncrementExpression or SyntaxKind.PreDecrementExpression;
}
