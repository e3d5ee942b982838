using Understudy.Tool.Migration.Analysis;

namespace Understudy.Tool.Migration.Idioms;

/// <summary>The call on a mock that a setup or a check describes: a method, a delegate, a getter or a setter.</summary>
/// <param name="Node">The call, the access or the assignment.</param>
/// <param name="Mock">What it is made on.</param>
/// <param name="Method">The method or accessor.</param>
/// <param name="Model">Of its file.</param>
internal sealed record MockedCall(
    ExpressionSyntax Node, ExpressionSyntax Mock, IMethodSymbol Method, SemanticModel Model)
{
    public bool IsAsync => Method.ReturnType.IsTask();

    /// <summary>The call or the access, also where a value is assigned to it.</summary>
    private ExpressionSyntax Target => Node is AssignmentExpressionSyntax assignment ? assignment.Left : Node;

    private BaseArgumentListSyntax? List =>
        (Target as InvocationExpressionSyntax)?.ArgumentList
        ?? (BaseArgumentListSyntax?)(Target as ElementAccessExpressionSyntax)?.ArgumentList;

    public IReadOnlyList<ArgumentSyntax> Arguments => List?.Arguments ?? [];

    public bool IsProperty => Node is MemberAccessExpressionSyntax or ElementAccessExpressionSyntax;

    /// <summary>Reads an expression as such a call, or returns null.</summary>
    public static MockedCall? Of(SyntaxNode? node, SemanticModel model)
    {
        if ((node as ExpressionSyntax)?.Bare() is not { } call)
        {
            return null;
        }

        var isSet = call.IsKind(SyntaxKind.SimpleAssignmentExpression);
        var target = isSet ? ((AssignmentExpressionSyntax)call).Left : call;

        return (model.GetSymbolInfo(target).Symbol, target.Receiver()) switch
        {
            (IMethodSymbol { MethodKind: MethodKind.DelegateInvoke } method, _)
                when target is InvocationExpressionSyntax direct
                && model.GetTypeInfo(direct.Expression).Type?.TypeKind == TypeKind.Delegate =>
                new(call, direct.Expression, method, model),
            (IMethodSymbol method, { } mock) when target is InvocationExpressionSyntax => new(call, mock, method, model),
            (IPropertySymbol property, { } mock) when (isSet ? property.SetMethod : property.GetMethod)
                is { } accessor =>
                new(call, mock, accessor, model),
            _ => null,
        };
    }

    /// <summary>The call that has an expression for a whole argument, or for the value that it sets.</summary>
    public static MockedCall? Around(ExpressionSyntax argument, SemanticModel model) => argument.Wrapped().Parent switch
    {
        ConditionalExpressionSyntax choice when !choice.Condition.Contains(argument) => Around(choice, model),
        ArgumentSyntax { Parent.Parent: var call } =>
            Of(call?.Parent is AssignmentExpressionSyntax set && set.Left == call ? set : call, model),
        AssignmentExpressionSyntax set when set.Right.Contains(argument) => Of(set, model),
        _ => null,
    };

    /// <summary>Whether both are calls of the same member.</summary>
    public bool SharesMemberWith(MockedCall other) => Method.OriginalDefinition.Is(other.Method.OriginalDefinition);

    /// <summary>
    /// Makes this a call on a control, which replaces the text from a position up to the member's name.
    /// </summary>
    /// <param name="site">Takes the edits.</param>
    /// <param name="from">Where the control starts.</param>
    /// <param name="control">Such as <c>When</c>, with the dot before it if that is replaced too.</param>
    public void Redirect(UseSite site, int from, params Piece[] control)
    {
        RequireMockable();

        switch (Node)
        {
            case AssignmentExpressionSyntax { Left: ElementAccessExpressionSyntax item, Right: var value }:
                site.Replace(
                    from, Node.Span.End, [.. control, ".SetItem(", item.ArgumentList.Arguments.Span, ", ", value, ")"]);
                break;
            case AssignmentExpressionSyntax { Right: var value }:
                site.Replace(from, Node.Span.End, [.. control, $".Set{Method.AssociatedSymbol!.Name}(", value, ")"]);
                break;
            case ElementAccessExpressionSyntax item:
                site.Replace(from, item.ArgumentList.SpanStart, control);
                break;
            case InvocationExpressionSyntax call when call.Expression == Mock:
                site.Replace(from, call.ArgumentList.SpanStart, [.. control, ".Invoke"]);
                break;
            default:
                site.Replace(from, ((MemberAccessExpressionSyntax)Mock.Parent!).Name.SpanStart, [.. control, "."]);
                break;
        }
    }

    /// <summary>Like <see cref="Redirect"/>, where the mock's own expression stays before the control.</summary>
    public void RedirectTo(UseSite site, string control) =>
        Redirect(site, (Mock.Parent as MemberAccessExpressionSyntax)?.OperatorToken.SpanStart ?? Mock.Span.End, control);

    /// <summary>
    /// Understudy takes a token that is left out, or is <c>default</c>, for any token. The others do not.
    /// </summary>
    public void PinDefaults(UseSite site)
    {
        foreach (var parameter in Method.Parameters.Where(static parameter => parameter.IsOptional))
        {
            var given = Arguments.FirstOrDefault(argument => argument.Parameter(Model)?.Name == parameter.Name);
            var none = $"{site.Print(parameter.Type)}.None";

            if (given is null && parameter.GetAttributes().Any(
                static mark => mark.AttributeClass?.Name.StartsWith("Caller", StringComparison.Ordinal) == true))
            {
                throw new UnportableException(
                    $"the compiler fills in {parameter.Name} with the test's own place",
                    "pass a value or a matcher for it");
            }

            if (parameter.Type.Name == nameof(CancellationToken) && given is null)
            {
                var isNext = parameter.Ordinal == Arguments.Count && Arguments.All(static a => a.NameColon is null);
                site.Replace(
                    List!.Span.End - 1,
                    List.Span.End,
                    $"{(Arguments.Count > 0 ? ", " : "")}{(isNext ? "" : $"{parameter.Name}: ")}"
                    + $"{none}{List.GetLastToken()}");
            }
            else if (parameter.Type.Name == nameof(CancellationToken) && given!.Expression is LiteralExpressionSyntax)
            {
                site.Replace(given.Expression, none);
            }
        }
    }

    /// <summary>Puts matchers for anything in the place of the arguments.</summary>
    public void IgnoreArguments(UseSite site)
    {
        if (Node is AssignmentExpressionSyntax assignment)
        {
            site.Replace(assignment.Right, "Arg.Any()");
        }

        var parameters = (Method.AssociatedSymbol as IPropertySymbol)?.Parameters ?? Method.Parameters;
        if (List is not { } list || parameters.IsEmpty)
        {
            return;
        }

        var isUnique = !Method.IsGenericMethod && Node is InvocationExpressionSyntax
            && parameters.All(static parameter => parameter.RefKind == RefKind.None)
            && Model.GetTypeInfo(Mock).Type!.AllMembers().Count(member => member.Name == Method.Name) == 1;
        var matchers = parameters.Select(p => p.RefKind == RefKind.Out ? "out _" : $"Arg.Any<{site.Print(p.Type)}>()");

        site.Replace(list,
            $"{list.GetFirstToken()}{(isUnique ? "Arg.Rest()" : string.Join(", ", matchers))}{list.GetLastToken()}");
    }

    public void RequireMockable()
    {
        var name = Method.AssociatedSymbol?.Name ?? Method.Name;
        if (Method.IsExtensionMethod)
        {
            throw new UnportableException(
                $"{name} is an extension method, so this is about some member that it calls", "name that member");
        }

        var isOpen =
            Method is { IsSealed: false } and ({ IsAbstract: true } or { IsVirtual: true } or { IsOverride: true })
            || Method.MethodKind == MethodKind.DelegateInvoke;
        if (!isOpen || (name is nameof(Equals) or nameof(GetHashCode) or nameof(ToString) && !Method.IsAbstract))
        {
            throw new UnportableException(
                $"Understudy does not mock {Method.ContainingType.Name}.{name}", "use an abstract or virtual member");
        }
    }
}
