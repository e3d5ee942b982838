namespace Understudy.Tool.Migration.Analysis;

/// <summary>Tells which tests run a piece of code.</summary>
internal sealed class CallingTests(Survey survey)
{
    private readonly Dictionary<SyntaxNode, HashSet<SyntaxNode>> _testsByMember = [];

    /// <summary>The tests that hold one of the nodes, or run a member that does.</summary>
    public HashSet<SyntaxNode> TestsOf(IEnumerable<SyntaxNode> nodes)
    {
        var users = new HashSet<SyntaxNode>();
        var pending = new Queue<SyntaxNode>(nodes.Select(SyntaxQuestions.Member));
        while (pending.TryDequeue(out var member))
        {
            if (users.Add(member) && !member.IsTest())
            {
                Callers(member).ToList().ForEach(pending.Enqueue);
            }
        }

        return [.. users.Where(SyntaxQuestions.IsTest)];
    }

    /// <summary>Whether one test may run both. Code that no test is seen to run may be run by any.</summary>
    public bool Meet(SyntaxNode one, SyntaxNode other) =>
        TestsOf(one) is not { Count: > 0 } first || TestsOf(other) is not { Count: > 0 } second || first.Overlaps(second);

    private HashSet<SyntaxNode> TestsOf(SyntaxNode node) =>
        _testsByMember.TryGetValue(node.Member(), out var known) ? known : _testsByMember[node.Member()] = TestsOf([node]);

    private IEnumerable<SyntaxNode> Callers(SyntaxNode member)
    {
        // Fields, constructors and set-up methods run for every test of their class, and of those that name it.
        if (member is FieldDeclarationSyntax or ConstructorDeclarationSyntax
            or PropertyDeclarationSyntax { Initializer: not null }
            or MethodDeclarationSyntax { AttributeLists.Count: > 0 })
        {
            return [member.Parent!];
        }

        var symbol = survey.ModelOf(member).GetDeclaredSymbol(member);
        var callers = symbol is null ? [] : survey.References(symbol).Select(SyntaxQuestions.Member);

        return symbol switch
        {
            // A class also runs the tests that it inherits.
            ITypeSymbol type => callers.Concat(type.WithBases().SelectMany(static part => part.DeclaringSyntaxReferences)
                .SelectMany(static part => part.GetSyntax().ChildNodes()).Where(SyntaxQuestions.IsTest)),

            // The runner or a base class calls these.
            { IsOverride: true } or { Name: "InitializeAsync" or "Dispose" or "DisposeAsync" } =>
                callers.Append(member.Parent!),
            _ => callers,
        };
    }
}
