using Understudy.Tool.Migration.Analysis;

namespace Understudy.Tool.Migration.Idioms.FromMoq;

/// <summary>
/// In <c>Returns(function).Callback(action)</c> the action runs after the function, and Does would run before. The
/// two become one function.
/// </summary>
internal static class LateCallback
{
    public static void Merge(UseSite returns, UseSite callback)
    {
        var member = Setup.CallOf(Setup.Before(callback)).Method;
        var (function, action) = (returns.Arguments[0].Expression, callback.Arguments[0].Expression);
        if (Signature(returns) is not { } computes || Signature(callback) is not { } acts
            || member.Parameters.Any(static parameter => parameter.RefKind != RefKind.None)
            || function is LambdaExpressionSyntax { AsyncKeyword.Span.IsEmpty: false })
        {
            throw Refuse();
        }

        var taken = callback.Node.Member().DescendantTokens().Select(static token => token.ValueText).ToHashSet();
        string Free(string wanted) =>
            Enumerable.Range(1, taken.Count + 1).Select(i => i == 1 ? wanted : $"{wanted}{i}").First(taken.Add);

        List<string> names = computes.Parameters.IsEmpty && acts.Parameters.IsEmpty
            ? []
            : [.. member.Parameters.Select(parameter => OwnName(parameter.Ordinal, action, function) ?? Free("arg"))];
        var result = Free("result");
        var text = callback.Node.SyntaxTree.GetText();
        var outer = text.LineEnd() + text.IndentAt(returns.Name.SpanStart);
        var line = outer + (outer.EndsWith('\t') ? "\t" : "    ");
        var keep = $"{line}{callback.Print(computes.ReturnType)} {result} = ";

        Piece[] compute = Body(callback, function, computes, names) switch
        {
            (BlockSyntax { Statements: [.., ReturnStatementSyntax { Expression: { } last }] } block, _)
                when Exits(block) == 1 =>
                [.. block.Statements.SkipLast(1).SelectMany(each => (Piece[])[line, each]), keep, last, ";"],
            (BlockSyntax, _) => throw Refuse(),
            var (value, arguments) => [keep, value, arguments, ";"],
        };
        Piece[] act = Body(callback, action, acts, names) switch
        {
            (BlockSyntax block, _) when Exits(block) == 0 =>
                [.. block.Statements.SelectMany(each => (Piece[])[line, each])],
            (BlockSyntax, _) => throw Refuse(),
            var (effect, arguments) => [line, effect, arguments, ";"],
        };

        callback.Replace(
            returns.Name.SpanStart,
            callback.Node.Span.End,
            [$"Returns(({string.Join(", ", names)}) =>{outer}{{", .. compute, .. act, $"{line}return {result};{outer}}})"]);
    }

    public static UnportableException Refuse() => new(
        "this callback runs after the result is computed, and Does runs before", "do both in the function of Returns");

    private static IMethodSymbol? Signature(UseSite step) =>
        (step.Method.Parameters[0].Type as INamedTypeSymbol)?.DelegateInvokeMethod;

    private static int Exits(BlockSyntax block) => block
        .DescendantNodes(static node => node is not (AnonymousFunctionExpressionSyntax or LocalFunctionStatementSyntax))
        .Count(static node => node is ReturnStatementSyntax);

    /// <summary>What one of the lambdas calls a parameter, unless the other uses that name for something else.</summary>
    private static string? OwnName(int index, params ExpressionSyntax[] functions)
    {
        string? NameIn(ExpressionSyntax function) =>
            (function as LambdaExpressionSyntax)?.Parameters().ElementAtOrDefault(index)?.Identifier.Text;

        return functions.Select(NameIn).FirstOrDefault(name => name is not (null or "_") && Array.TrueForAll(
            functions, each => NameIn(each) == name || each.DescendantTokens().All(token => token.Text != name)));
    }

    /// <summary>A lambda's body with its parameters renamed, or else a delegate and its arguments.</summary>
    private static (SyntaxNode Code, string Arguments) Body(
        UseSite site, ExpressionSyntax function, IMethodSymbol signature, List<string> names)
    {
        if (function is not LambdaExpressionSyntax lambda)
        {
            return function is NameSyntax or MemberAccessExpressionSyntax && site.IsSteady(function)
                ? (function, $"({string.Join(", ", names.Take(signature.Parameters.Length))})")
                : throw Refuse();
        }

        foreach (var (parameter, name) in lambda.Parameters().Zip(names))
        {
            site.Survey.References(site.Model.GetDeclaredSymbol(parameter)!).ToList()
                .ForEach(use => site.Replace(use, name));
        }

        return (lambda.Body, "");
    }
}
