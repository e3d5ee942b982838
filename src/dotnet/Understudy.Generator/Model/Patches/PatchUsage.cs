using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Understudy.Generator.Model.Mocks;

namespace Understudy.Generator.Model.Patches;

/// <summary>
/// Tells which members a project sets up or checks on each patch, since only their calls are redirected. It goes by
/// syntax, and a control on something unknown counts for every patch.
/// </summary>
internal sealed class PatchUsage
{
    public const string ClassPrefix = "PatchOf";

    private const string Any = "*";

    private readonly Dictionary<SyntaxNode, string> _classOfRequest;
    private readonly HashSet<(string Class, string Member)> _named = [];
    private readonly HashSet<(string Class, string Event)> _raised = [];
    private readonly HashSet<string> _checkedWhole = [];

    /// <param name="files">The project.</param>
    /// <param name="classOfRequest">The class that each call of <c>Patch</c> returns.</param>
    /// <param name="cancellation">Stops the work.</param>
    public PatchUsage(
        IEnumerable<SyntaxTree> files, Dictionary<SyntaxNode, string> classOfRequest, CancellationToken cancellation)
    {
        _classOfRequest = classOfRequest;

        var controls = NameSearch.Find(files, ["When", "Expect", "Received", "Calls", "Raise"], cancellation);
        foreach (var name in controls.Distinct())
        {
            cancellation.ThrowIfCancellationRequested();
            Note(name);
        }
    }

    /// <summary>The members that are named on what is certainly a patch, with its class.</summary>
    public List<(string Class, SimpleNameSyntax Member)> Certain { get; } = [];

    public bool ChecksAllCalls(string patch) => _checkedWhole.Contains(patch);

    /// <param name="patch">The patch's class.</param>
    /// <param name="operation">One of its members.</param>
    /// <param name="anywhere">What the project may name on any control, even a stored one.</param>
    public bool Names(string patch, Operation operation, ControlUsage anywhere) =>
        Has(_named, patch, operation.ControlName)
        || (Has(_named, patch, Any) && anywhere.Of(operation) != ControlUse.None)
        || (operation.Kind is CallKind.Adder or CallKind.Remover
            && (Has(_raised, patch, operation.DisplayName) || Has(_raised, patch, Any)));

    private static bool Has(HashSet<(string, string)> uses, string patch, string name) =>
        uses.Contains((patch, name)) || uses.Contains((Any, name));

    private void Note(SimpleNameSyntax name)
    {
        var (receiver, named) = name.Parent switch
        {
            MemberAccessExpressionSyntax access when access.Name == name => (access.Expression, access),
            MemberBindingExpressionSyntax binding =>
                (binding.FirstAncestorOrSelf<ConditionalAccessExpressionSyntax>()?.Expression, binding),
            _ => ((ExpressionSyntax?)null, (ExpressionSyntax)name),
        };
        var call = named.Parent as InvocationExpressionSyntax;

        switch (name.Identifier.ValueText)
        {
            case "When" or "Expect" or "Calls" when call is null && receiver is not null:
                NoteMember(ClassOf(receiver), named, _named);
                break;
            case "Received" when receiver is not null:
                NoteMember(ClassOf(receiver), call ?? named, _named);
                break;
            case "Raise" when call is null && receiver is not null:
                NoteMember(ClassOf(receiver), named, _raised);
                break;
            case "AllCalls" or "ReceivedNoOtherCalls":
                _checkedWhole.Add(
                    ClassOf(call?.ArgumentList.Arguments is [var patch] ? patch.Expression : receiver) ?? Any);
                break;
        }
    }

    private void NoteMember(string? patch, SyntaxNode control, HashSet<(string, string)> uses)
    {
        if (patch is null)
        {
            return;
        }

        var member = (control.Parent as MemberAccessExpressionSyntax)?.Name;
        uses.Add(
            (patch, member?.Identifier.ValueText ?? (control.Parent is ElementAccessExpressionSyntax ? "this" : Any)));
        if (member is not null && patch != Any && uses == _named)
        {
            Certain.Add((patch, member));
        }
    }

    /// <summary>A patch's class; <see cref="Any"/> if it is not known; null if the expression is no patch.</summary>
    private string? ClassOf(ExpressionSyntax? expression) => expression switch
    {
        InvocationExpressionSyntax call when _classOfRequest.TryGetValue(call, out var patch) => patch,
        InvocationExpressionSyntax { Expression: MemberAccessExpressionSyntax called }
            when TypeControls.ReturnsItsMock(called.Name.Identifier.ValueText) => ClassOf(called.Expression),
        IdentifierNameSyntax variable when InitializerOf(variable) is InvocationExpressionSyntax value
            && ClassOf(value) is not (null or Any) and var patch => patch,
        PostfixUnaryExpressionSyntax forgiven => ClassOf(forgiven.Operand),
        _ => ReceiverTypes.NameOf(expression) switch
        {
            null => Any,
            var type => type.StartsWith(ClassPrefix, StringComparison.Ordinal) ? type : null,
        },
    };

    private static ExpressionSyntax? InitializerOf(IdentifierNameSyntax use)
    {
        var name = use.Identifier.ValueText;
        foreach (var scope in use.Ancestors().TakeWhile(static scope => scope is not TypeDeclarationSyntax))
        {
            if (ParametersOf(scope).Any(parameter => parameter.Identifier.ValueText == name))
            {
                return null;
            }

            var declared = scope.ChildNodes().Select(static each => (each as GlobalStatementSyntax)?.Statement ?? each)
                .OfType<LocalDeclarationStatementSyntax>().SelectMany(static local => local.Declaration.Variables)
                .FirstOrDefault(variable => variable.Identifier.ValueText == name && variable.Span.End <= use.SpanStart);
            if (declared is not null)
            {
                return declared.Initializer?.Value;
            }
        }

        return null;
    }

    private static SeparatedSyntaxList<ParameterSyntax> ParametersOf(SyntaxNode scope) => scope switch
    {
        SimpleLambdaExpressionSyntax lambda => [lambda.Parameter],
        ParenthesizedLambdaExpressionSyntax lambda => lambda.ParameterList.Parameters,
        AnonymousMethodExpressionSyntax { ParameterList: { } list } => list.Parameters,
        LocalFunctionStatementSyntax function => function.ParameterList.Parameters,
        _ => [],
    };
}
