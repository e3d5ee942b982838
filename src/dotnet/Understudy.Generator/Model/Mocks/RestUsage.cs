using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Understudy.Generator.Diagnostics;

namespace Understudy.Generator.Model.Mocks;

/// <summary>Tells where a project passes <c>Arg.Rest()</c>, since each place takes overloads of its own.</summary>
internal sealed class RestUsage
{
    private readonly HashSet<(string Member, int Position)> _uses = [];
    private readonly bool _isBuild;
    private bool _isStored;

    public RestUsage(IEnumerable<SyntaxTree> files, bool isBuild, CancellationToken cancellation)
    {
        _isBuild = isBuild;
        foreach (var name in NameSearch.Find(files, ["Rest"], cancellation))
        {
            var called =
                name.Parent is MemberAccessExpressionSyntax access && access.Name == name ? access : (SyntaxNode)name;
            if (name.Identifier.ValueText == "Rest"
                && called.Parent is InvocationExpressionSyntax { ArgumentList.Arguments: [] } rest)
            {
                Note(rest);
            }
        }
    }

    public List<Diagnostic> Diagnostics { get; } = [];

    /// <param name="member">The name under When or Received.</param>
    /// <param name="position">How many arguments come before it.</param>
    /// <param name="isUsedElsewhere">Whether code that is not seen here may use the mock.</param>
    public bool Has(string member, int position, bool isUsedElsewhere) =>
        _isStored || _uses.Contains((member, position)) || (position == 0 && (isUsedElsewhere || !_isBuild));

    private void Note(InvocationExpressionSyntax rest)
    {
        if (rest.Parent is not
            ArgumentSyntax { Parent: ArgumentListSyntax { Parent: InvocationExpressionSyntax call } list } argument)
        {
            _isStored |= rest.Parent is not (ExpressionElementSyntax or InitializerExpressionSyntax);
            return;
        }

        var position = list.Arguments.IndexOf(argument);
        _uses.Add((MockRequest.LastName(call.Expression) ?? "", position));

        if (position < list.Arguments.Count - 1 && argument.NameColon is null
            && call.Expression is MemberAccessExpressionSyntax { Expression: var control }
            && MockValidator.ControlNames.Contains(
                MockRequest.LastName((control as InvocationExpressionSyntax)?.Expression ?? control)))
        {
            Diagnostics.Add(Diagnostic.Create(MockDiagnostics.RestIsNotLast, rest.GetLocation()));
        }
    }
}
