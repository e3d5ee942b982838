using Understudy.Tool.Migration.Analysis;

namespace Understudy.Tool.Migration.Idioms.FromMoq;

/// <summary>
/// In <c>Setup(x => x.Mail.Send(text))</c> Moq makes a mock for <c>Mail</c>, unless it has one. The port says so in
/// a statement before the setup, and then sets up <c>mock.Mail</c>.
/// </summary>
internal static class InnerMocks
{
    /// <summary>
    /// The properties between the lambda's parameter and the call, outermost first; null if it is no such path.
    /// </summary>
    public static List<IPropertySymbol>? PathOf(UseSite start, ExpressionSyntax mock) =>
        start.Model.GetSymbolInfo(mock).Symbol switch
        {
            IParameterSymbol { ContainingSymbol: var lambda }
                when StoredCall.LambdaOf(start) is { } given && lambda.Is(start.Model.GetSymbolInfo(given).Symbol) => [],
            IPropertySymbol { IsIndexer: false } property when property is { IsAbstract: true } or { IsVirtual: true }
                && mock.Receiver() is { } outer && PathOf(start, outer) is { } path => [.. path, property],
            _ => null,
        };

    /// <summary>Makes sure of each mock on the path, and returns the path as text to put before the control.</summary>
    public static string Reach(UseSite start, List<IPropertySymbol> path, bool isStub)
    {
        RequireUnobserved(start, path);

        if (isStub)
        {
            Create(start, path);
        }
        else if (start.Argument("times") is { } times
            && start.Survey.SiteAt(times)?.Symbol?.Name is not ("Once" or "AtLeastOnce"))
        {
            throw Refuse("may have no mock to count the calls of");
        }

        return string.Concat(path.Select(static property => $"{property.Name}."));
    }

    private static void Create(UseSite start, List<IPropertySymbol> path)
    {
        var chain = (Setup.After(start).LastOrDefault() ?? start).Node;
        if (chain.Parent is not ExpressionStatementSyntax { Parent: BlockSyntax } statement
            || start.Idiom.StartsWith("AutoMocker", StringComparison.Ordinal)
            || !start.IsOnVariable)
        {
            throw Refuse("is not set up in a statement on a variable");
        }

        var (owner, text) = ($"{start.Receiver}", "");
        foreach (var property in path)
        {
            var type = start.Print(property.Type.WithNullableAnnotation(NullableAnnotation.None));
            text += $"if ({owner}.{property.Name} is null) {owner}.When.{property.Name}"
                + $".Returns({type}.Mock(MockMode.Loose).LikeMoq());{statement.NewLine()}";
            owner += $".{property.Name}";
        }

        start.Replace(statement, text, statement);
    }

    // The port reads the properties, which the mock logs, and relies on what they give being null or a ported mock.
    private static void RequireUnobserved(UseSite start, List<IPropertySymbol> path)
    {
        foreach (var other in start.Group.Sites.FindAll(other => start.Survey.CallingTests.Meet(start.Node, other.Node)))
        {
            if (other.Idiom is "MockBehavior.Strict" or "Mock.CallBase" or "Mock.VerifyAll" or "Mock.VerifyNoOtherCalls"
                or "Mock.Invocations" || other is { Idiom: "Mock.Verify", Symbol: IMethodSymbol { Parameters: [] } })
            {
                throw Refuse($"is used with {other.Idiom}");
            }

            if (other.Rule is not (SetupRule or SequenceRule or VerifyRule) || other.Arguments.Count == 0
                || !path.Exists(property => property.Is(Setup.CallOf(other).Method.AssociatedSymbol)))
            {
                continue;
            }

            var inner = other.Rule is SetupRule
                && Setup.After(other).Where(static step => step.Rule is not VerifiableRule).ToList()
                    is [{ Rule: ReturnsRule, Arguments: [var result] }]
                ? start.Survey.Origins.Of(result.Expression)
                : [];

            inner.ForEach(mock => start.Join(mock.Node));
            if (inner.Count == 0)
            {
                throw Refuse("is also checked, or set up to give what is no mock");
            }
        }
    }

    private static UnportableException Refuse(string why) =>
        new($"the property on the way to this member {why}", "give it a mock of its own, or use MockMode.Auto");
}
