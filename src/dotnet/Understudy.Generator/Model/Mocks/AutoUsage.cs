using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Understudy.Generator.Model.Mocks;

/// <summary>Tells which mocks may be made in Auto mode, and so need mocks of their results.</summary>
internal sealed class AutoUsage
{
    public AutoUsage(IEnumerable<SyntaxTree> files, CancellationToken cancellation)
    {
        foreach (var name in NameSearch.Find(files, ["Auto", "LikeMoq", "LikeNSubstitute"], cancellation))
        {
            var isOfAnotherType = name.Parent is MemberAccessExpressionSyntax access && access.Name == name
                && MockRequest.LastName(access.Expression) is { } owner && owner != "MockMode"
                && !owner.EndsWith("Mode", StringComparison.Ordinal);

            ImitatesNSubstitute |= name.Identifier.ValueText == "LikeNSubstitute";
            IsPorted |= ImitatesNSubstitute || name.Identifier.ValueText == "LikeMoq";
            IsNamed |= ImitatesNSubstitute || (name.Identifier.ValueText == "Auto" && !isOfAnotherType);
        }
    }

    /// <summary>Whether the project may name the mode at all.</summary>
    public bool IsNamed { get; }

    public bool ImitatesNSubstitute { get; }

    /// <summary>Whether some mock imitates Moq or NSubstitute.</summary>
    public bool IsPorted { get; }

    /// <summary>
    /// Whether a result of this type gets a mock. NSubstitute also makes one of a wholly virtual class.
    /// </summary>
    public bool Covers(INamedTypeSymbol result) => result.TypeKind == TypeKind.Interface
        || (ImitatesNSubstitute
            && result is { TypeKind: TypeKind.Class, IsSealed: false, SpecialType: SpecialType.None }
            && result.InstanceConstructors.Any(static constructor => constructor.Parameters.IsEmpty
                && constructor.DeclaredAccessibility is Accessibility.Public or Accessibility.Protected
                    or Accessibility.ProtectedOrInternal)
            && result.WithBaseTypes().Where(static part => part.SpecialType != SpecialType.System_Object)
                .SelectMany(static part => part.GetMembers().OfType<IMethodSymbol>())
                .Where(static method => method is { IsStatic: false, DeclaredAccessibility: Accessibility.Public }
                    && method.MethodKind != MethodKind.Constructor)
                .All(static method => !method.IsSealed && (method.IsVirtual || method.IsAbstract || method.IsOverride)));

    public bool MayBeAuto(MockRequest request) => request.Node.Parent switch
    {
        _ when request.MockClass is not null => IsNamed,
        InvocationExpressionSyntax { ArgumentList.Arguments: [] } => false,
        InvocationExpressionSyntax { ArgumentList.Arguments: [{ Expression: MemberAccessExpressionSyntax mode }, ..] }
            when MockRequest.LastName(mode.Expression) == "MockMode" =>
            mode.Name.Identifier.ValueText is var name && (name == "Auto" || (name == "CallBase" && ImitatesNSubstitute)),

        // The mode may come from another project. A class's arguments may be just its constructor's.
        _ => IsNamed || Combination.PartsOf(request.Target)[0].TypeKind != TypeKind.Class,
    };
}
