using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Understudy.Generator.Model.Mocks;

/// <summary>What a project does with a mocked member.</summary>
[Flags]
internal enum ControlUse
{
    None = 0,

    /// <summary>It names the member under When or Expect.</summary>
    Setup = 1,

    /// <summary>It names the member under Received or Calls.</summary>
    Query = 2,

    /// <summary>It also looks at the calls that it finds.</summary>
    Read = 4 | Query,

    All = Setup | Read,
}

/// <summary>
/// Tells which controls a project can reach, so that a build compiles no others. It goes by syntax alone: a name that
/// follows any <c>When</c> counts for every mock. So it may keep too much, and never too little.
/// </summary>
internal sealed class ControlUsage
{
    private const string Indexer = "this";

    private readonly Dictionary<string, ControlUse> _uses = [];
    private readonly HashSet<string> _classes = [];
    private ControlUse _ofAll;

    /// <summary>For the editor, which completes any member.</summary>
    public static ControlUsage Everything { get; } = new() { _ofAll = ControlUse.All };

    public static ControlUsage Scan(IEnumerable<SyntaxTree> files, CancellationToken cancellation)
    {
        var usage = new ControlUsage();
        var escaped = ControlUse.None;

        foreach (var name in NameSearch.Find(files, ["When", "Expect", "Received", "Call", "Setup"], cancellation))
        {
            cancellation.ThrowIfCancellationRequested();
            escaped |= usage.Note(name);
        }

        // A control that is stored or passed on may be used for any name, anywhere.
        if (escaped != ControlUse.None)
        {
            usage.Add(Indexer, escaped);
            foreach (var token in files.SelectMany(file => file.GetRoot(cancellation).DescendantTokens()))
            {
                usage.Add(token.IsKind(SyntaxKind.IdentifierToken) ? token.ValueText : Indexer, escaped);
            }
        }

        return usage;
    }

    public ControlUse Of(Operation operation) => _ofAll == ControlUse.All
        ? _ofAll
        : (_uses.TryGetValue(operation.ControlName, out var use) ? use : ControlUse.None)
            | (_classes.Contains(operation.SetupClass) ? ControlUse.Setup : ControlUse.None)
            | (_classes.Contains(operation.CallClass) ? ControlUse.Read : ControlUse.None);

    /// <summary>Returns the use of a control whose member cannot be told.</summary>
    private ControlUse Note(SimpleNameSyntax name)
    {
        var named = name.Parent switch
        {
            MemberAccessExpressionSyntax access when access.Name == name => access,
            MemberBindingExpressionSyntax binding => binding,
            _ => (SyntaxNode)name,
        };
        var call = named.Parent as InvocationExpressionSyntax;

        switch (name.Identifier.ValueText)
        {
            // Other libraries have methods and attributes of these names.
            case "When" or "Expect" when call is null && name.Parent is not AttributeSyntax:
                return Follow(named, ControlUse.Setup);
            case "Calls" when call is null:
                return Follow(named, ControlUse.Read);
            case "Received":
                return Follow(call ?? named, ControlUse.Read);
            default:
                _classes.Add(name.Identifier.ValueText);
                return ControlUse.None;
        }
    }

    private ControlUse Follow(SyntaxNode control, ControlUse use)
    {
        var (member, result) = control.Parent switch
        {
            MemberAccessExpressionSyntax access => (
                access.Name.Identifier.ValueText, access.Parent as InvocationExpressionSyntax ?? (SyntaxNode)access),
            ElementAccessExpressionSyntax element => (Indexer, element),
            _ => (null, control),
        };
        if (member is null)
        {
            return use;
        }

        Add(member, use == ControlUse.Read && result.Parent is ExpressionStatementSyntax ? ControlUse.Query : use);
        return ControlUse.None;
    }

    private void Add(string name, ControlUse use) => _uses[name] = _uses.TryGetValue(name, out var old) ? old | use : use;
}
