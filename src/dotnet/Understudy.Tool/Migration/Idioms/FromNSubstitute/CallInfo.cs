using Understudy.Tool.Migration.Analysis;

namespace Understudy.Tool.Migration.Idioms.FromNSubstitute;

/// <summary>A function of NSubstitute's <c>CallInfo</c> becomes one of the member's own parameters.</summary>
internal sealed class CallInfo()
    : Rule(OldLibrary.NSubstitute, "CallInfo", "CallInfo.Arg", "CallInfo.ArgAt", "CallInfo.Args")
{
    public static void Port(UseSite site, ExpressionSyntax function, MockedCall call)
    {
        if (function is not LambdaExpressionSyntax lambda || lambda.Parameters() is not [var info])
        {
            throw new UnportableException("the function of CallInfo is no lambda", "take the member's own parameters");
        }

        var names = new string?[call.Method.Parameters.Length];
        foreach (var use in site.Survey.References(site.Model.GetDeclaredSymbol(info)!))
        {
            var (read, index) = Read(site, use, call);
            var parameter = call.Method.Parameters[index];
            var name = names[index] ??= FreeName(lambda, parameter.Name);

            // The expression keeps its type wherever that could choose an operator or an overload.
            var type = site.TypeOf(read)!;
            var needsNoCast = type.Is(parameter.Type)
                || read.Parent is CastExpressionSyntax or InterpolationSyntax
                || (read.Parent is AssignmentExpressionSyntax set && set.Left == read);

            site.Replace(read, needsNoCast ? name : $"(({site.Print(type)}){name})");
        }

        var head = (SyntaxNode?)(lambda as ParenthesizedLambdaExpressionSyntax)?.ParameterList ?? info;
        site.Replace(head, Array.TrueForAll(names, static name => name is null) ? "()" : Parameters(call, names));
    }

    /// <summary>A lambda's parameter list, with a discard for each that has no name.</summary>
    public static string Parameters(MockedCall call, string?[] names)
    {
        var each = call.Method.Parameters.Select(parameter =>
            parameter.RefKind switch { RefKind.Out => "out ", RefKind.Ref => "ref ", _ => "" }
            + (names[parameter.Ordinal] ?? "_"));

        return call.Method.Parameters is [{ RefKind: RefKind.None }] ? names[0]! : $"({string.Join(", ", each)})";
    }

    public override void Port(UseSite site)
    {
        if (!site.Node.Ancestors().OfType<LambdaExpressionSyntax>().Any(
            lambda => site.Survey.SiteAt(lambda.Parent?.Parent?.Parent) is not null))
        {
            throw new UnportableException("a CallInfo is passed around", "pass the member's own arguments");
        }
    }

    private static (ExpressionSyntax Read, int Index) Read(UseSite site, ExpressionSyntax use, MockedCall call)
    {
        var method = site.Survey.SiteAt(use.Next());
        var read = method?.Idiom == "CallInfo.Args" ? method.Node.Parent : method?.Node ?? use.Parent;

        var index = read switch
        {
            ElementAccessExpressionSyntax { ArgumentList.Arguments: [var position] } =>
                site.Model.GetConstantValue(position.Expression).Value as int?,
            InvocationExpressionSyntax { ArgumentList.Arguments: [var position] }
                when method?.Idiom == "CallInfo.ArgAt" =>
                site.Model.GetConstantValue(position.Expression).Value as int?,
            _ when method?.Idiom == "CallInfo.Arg"
                && call.Method.Parameters.Where(p => p.Type.Is(method.Method.TypeArguments[0])).ToList() is [var only] =>
                only.Ordinal,
            _ => null,
        };

        return index >= 0 && index < call.Method.Parameters.Length
            ? ((ExpressionSyntax)read!, index.Value)
            : throw new UnportableException(
                "it is not clear which argument is read", "take the member's own parameters");
    }

    private static string FreeName(LambdaExpressionSyntax lambda, string wanted)
    {
        var taken = lambda.Body.DescendantTokens()
            .Where(static token => token.Parent is not SimpleNameSyntax name || name.Whole() == name
                || name.Parent is InvocationExpressionSyntax)
            .Select(static token => token.ValueText).ToHashSet();

        return Enumerable.Range(1, taken.Count + 2).Select(number => number == 1 ? wanted : $"{wanted}{number}")
            .First(name => !taken.Contains(name) && SyntaxFacts.GetKeywordKind(name) == SyntaxKind.None);
    }
}
