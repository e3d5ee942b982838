using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Understudy.Generator.Diagnostics;

namespace Understudy.Generator.Model.Mocks;

/// <summary>Refuses the types that cannot be mocked, and the classes that cannot be made mocks.</summary>
internal static class MockValidator
{
    public static readonly string[] ControlNames = ["When", "Expect", "Received", "Calls"];

    public static void Check(ITypeSymbol type, INamedTypeSymbol? mockClass, Compilation compilation)
    {
        if (Combination.Is(type))
        {
            CheckCombination(type, mockClass, compilation);
            return;
        }

        if (type is ITypeParameterSymbol)
        {
            throw new UnmockableException(MockDiagnostics.TypeParameter, type);
        }

        CheckResolved(type, type.Constituents());
        if (WhyNotInheritable(type) is { } reason)
        {
            throw new UnmockableException(MockDiagnostics.NotInheritable, type, reason);
        }

        var target = (INamedTypeSymbol)type;
        CheckResolved(target, target.WithBaseTypes().SelectMany(static each => each.Interfaces.Append(each))
            .Concat(target.AllInterfaces).SelectMany(SymbolFacts.Constituents));

        var named = target.Constituents().OfType<INamedTypeSymbol>().SelectMany(SymbolFacts.WithContainers);
        if (named.Any(static each => each.IsFileLocal))
        {
            throw new UnmockableException(MockDiagnostics.NotInheritable, target, "is or uses a file-local type");
        }

        if (mockClass is null && !compilation.IsSymbolAccessibleWithin(target, compilation.Assembly))
        {
            throw new UnmockableException(MockDiagnostics.TypeOutOfReach, target);
        }

        if (mockClass is { } mock && WhyNotAMockClass(mock, target) is { } fault)
        {
            throw new UnmockableException(MockDiagnostics.BadMockClass, mock, fault);
        }
    }

    public static void CheckResolved(ITypeSymbol target, IEnumerable<ITypeSymbol> types)
    {
        if (types.FirstOrDefault(static type => type.TypeKind == TypeKind.Error) is { } unknown)
        {
            throw new UnmockableException(MockDiagnostics.UnresolvedType, target, unknown);
        }
    }

    private static void CheckCombination(ITypeSymbol type, INamedTypeSymbol? mockClass, Compilation compilation)
    {
        if (type.Constituents().OfType<ITypeParameterSymbol>().FirstOrDefault() is { } open)
        {
            throw new UnmockableException(MockDiagnostics.TypeParameter, open);
        }

        var parts = Combination.PartsOf(type);
        CheckResolved(type, type.Constituents());
        if (parts.Where((part, index) => part.TypeKind != TypeKind.Interface
            && (index > 0 || part.TypeKind == TypeKind.Delegate)).FirstOrDefault() is { } odd)
        {
            throw new UnmockableException(MockDiagnostics.BadCombination, type, odd);
        }

        Check(parts[0], mockClass, compilation);
        foreach (var part in parts.Skip(1))
        {
            // A declared class may be nested where it sees what generated classes cannot.
            if (mockClass is null || compilation.IsSymbolAccessibleWithin(part, compilation.Assembly))
            {
                Check(part, null, compilation);
            }
        }
    }

    private static string? WhyNotInheritable(ITypeSymbol type) => type switch
    {
        { TypeKind: TypeKind.Interface or TypeKind.Delegate } => null,
        { IsValueType: true } => "is a value type",
        { IsStatic: true } => "is static",
        { IsSealed: true } or not INamedTypeSymbol => "is sealed",
        {
            SpecialType: SpecialType.System_Array or SpecialType.System_Enum or SpecialType.System_ValueType
                or SpecialType.System_Delegate or SpecialType.System_MulticastDelegate,
        } => "is a class that C# cannot derive from",
        _ => null,
    };

    private static string? WhyNotAMockClass(INamedTypeSymbol mock, INamedTypeSymbol target)
    {
        if (mock is not { TypeKind: TypeKind.Class, IsStatic: false } || mock.IsRecord != target.IsRecord)
        {
            return $"declare it as a plain 'partial {(target.IsRecord ? "record" : "class")}'.";
        }

        if (mock.WithContainers().FirstOrDefault(static type => !TypeContainer.IsPartial(type)) is { } whole)
        {
            return $"add 'partial' to the declaration of '{whole.Name}'.";
        }

        if (mock.WithContainers().Any(static type => type.IsFileLocal))
        {
            return "generated code cannot add to a file-local type. Remove 'file'.";
        }

        if (mock.GetAttributes().Count(static attribute => MockRequest.IsMockAttribute(attribute.AttributeClass)) > 1)
        {
            return "it has several [Mock] attributes. Make them one: [Mock<AllOf<A, B>>].";
        }

        if (mock.MemberNames.Intersect(ControlNames).FirstOrDefault() is { } name)
        {
            return $"its member '{name}' has the name of a control member. Rename it.";
        }

        if (mock.InstanceConstructors.Any(static c => !c.IsImplicitlyDeclared && !CallsThis(c)))
        {
            return "its constructors must call a generated one, as in ': this(MockMode.Strict)'.";
        }

        var open = MockPlacer.OpenTypeParameters(target).ToList();
        if (open.Count > 0 && open.Count != mock.Arity)
        {
            return $"give it the type parameters of the mocked type: '{mock.Name}<{string.Join(", ", open)}>'.";
        }

        return target.TypeKind == TypeKind.Class ? WhyNotASubclass(mock, target) : null;
    }

    private static string? WhyNotASubclass(INamedTypeSymbol mock, INamedTypeSymbol target)
    {
        if (mock.BaseType is { SpecialType: not SpecialType.System_Object })
        {
            return $"it will derive from '{target.Name}'. Remove its base class.";
        }

        return mock.IsPublicEverywhere() && !target.IsPublicEverywhere()
            ? $"it is public, and '{target.Name}' is not. Make it internal."
            : null;
    }

    private static bool CallsThis(IMethodSymbol constructor) => constructor.DeclaringSyntaxReferences.Any(
        static reference => reference.GetSyntax() is ConstructorDeclarationSyntax { Initializer: { } initializer }
            && initializer.IsKind(SyntaxKind.ThisConstructorInitializer));
}
