using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Understudy.Generator.Model.Mocks;

/// <summary>Tells which mocks may be made in Auto mode, and so need mocks of their results.</summary>
internal sealed class AutoUsage
{
    private readonly bool _imitatesNSubstitute;

    public AutoUsage(IEnumerable<SyntaxTree> files, CancellationToken cancellation)
    {
        foreach (var name in files.SelectMany(file => Words.Find(file.GetRoot(cancellation), "Auto", "LikeNSubstitute")))
        {
            var isOfAnotherType = name.Parent is MemberAccessExpressionSyntax access && access.Name == name
                && MockRequest.LastName(access.Expression) is { } owner && owner != "MockMode"
                && !owner.EndsWith("Mode", StringComparison.Ordinal);

            _imitatesNSubstitute |= name.Identifier.ValueText == "LikeNSubstitute";
            IsNamed |= _imitatesNSubstitute || (name.Identifier.ValueText == "Auto" && !isOfAnotherType);
        }
    }

    /// <summary>Whether the project may name the mode at all.</summary>
    public bool IsNamed { get; }

    public bool MayBeAuto(MockRequest request) => request.Node.Parent switch
    {
        _ when request.MockClass is not null => IsNamed,
        InvocationExpressionSyntax { ArgumentList.Arguments: [] } => false,
        InvocationExpressionSyntax { ArgumentList.Arguments: [{ Expression: MemberAccessExpressionSyntax mode }, ..] }
            when MockRequest.LastName(mode.Expression) == "MockMode" =>
            mode.Name.Identifier.ValueText is var name && (name == "Auto" || (name == "CallBase" && _imitatesNSubstitute)),

        // The mode may come from another project. A class's arguments may be just its constructor's.
        _ => IsNamed || Combination.PartsOf(request.Target)[0].TypeKind != TypeKind.Class,
    };
}
