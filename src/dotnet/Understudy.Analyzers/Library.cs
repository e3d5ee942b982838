using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Understudy.Analyzers;

/// <summary>
/// Recognises Understudy, and the libraries used beside it, in a user's code. It goes by public types and by the names
/// that users type, never by the names of generated classes. What starts with "May" reads only syntax.
/// </summary>
internal sealed class Library
{
    private const string Namespace = "Understudy";

    // For each name that stands for one of the library's classes, that class. An empty name is a static import.
    private readonly Lazy<ILookup<string, string>> _imports;
    private readonly Lazy<ILookup<string, InvocationExpressionSyntax>> _patches;

    private Library(Compilation compilation)
    {
        _imports = new(() => Imports(compilation));
        _patches = new(() => Patches(compilation));
        HasNSubstitute = compilation.ReferencedAssemblyNames.Any(static name => name.Name == "NSubstitute");
    }

    private bool HasNSubstitute { get; }

    /// <summary>Null for a project that takes only the generator from the package.</summary>
    public static Library? Find(Compilation compilation) =>
        compilation.GetTypeByMetadataName("Understudy.TestScope") is null ? null : new(compilation);

    /// <summary>Whether it is declared by the library, or by one of its adapters.</summary>
    public static bool Owns(ISymbol? symbol) =>
        symbol is { DeclaringSyntaxReferences.IsEmpty: true }
        && symbol.RootNamespace() == Namespace
        && symbol.ContainingAssembly.Name.StartsWith(Namespace, StringComparison.Ordinal)
        && !symbol.ContainingAssembly.Name.EndsWith(".UnderstudyMocks", StringComparison.Ordinal);

    public static bool Is(ITypeSymbol? type, string name) => type?.Name == name && Owns(type);

    public static bool IsScope(ITypeSymbol? type) => Is(type, "TestScope");

    public static bool IsMatcher(ITypeSymbol? type) => Is(type, "Arg");

    public static bool IsHttpSetup(ITypeSymbol? type) => Is(type, "HttpSetup");

    public static bool IsMock(ITypeSymbol? type) => type?.AllInterfaces.Any(static each => Is(each, "IMock")) == true;

    /// <summary>What a mock's class mocks, or null for any other type. Of several types it is the first.</summary>
    public static ITypeSymbol? MockedType(ITypeSymbol type)
    {
        if (type is not INamedTypeSymbol { TypeKind: TypeKind.Class } mock || !IsMock(mock))
        {
            return null;
        }

        if (mock.GetAttributes().FirstOrDefault(static each => Is(each.AttributeClass, "MockAttribute"))
            is { AttributeClass.TypeArguments: [var named] } && !Is(named, "AllOf"))
        {
            return named;
        }

        // A mock of a class may have a generated layer above that class, which holds its state.
        var parent = mock.BaseType;
        while (parent?.GetMembers().Any(static each => each is IFieldSymbol field && Is(field.Type, "MockEngine")) == true
            && !IsMock(parent))
        {
            parent = parent.BaseType;
        }

        return parent is { SpecialType: not SpecialType.System_Object } && !Owns(parent)
            ? IsMock(parent) ? MockedType(parent) : parent
            : mock.Interfaces.FirstOrDefault(static each => !Owns(each))
                ?? mock.GetMembers(WellKnownMemberNames.ImplicitConversionName).OfType<IMethodSymbol>()
                    .FirstOrDefault()?.ReturnType;
    }

    /// <summary>A stub or an expectation, of a mock, an HTTP request or an SQL call.</summary>
    public static bool IsSetup(ITypeSymbol? type) =>
        type is not null && (Is(type, "Expectation") || IsSetup(type.BaseType));

    /// <summary>A method of Check or Require, or one that a package adds to them.</summary>
    public static bool IsAssertion(IMethodSymbol? method) =>
        method is { ContainingType: var type }
        && (type.ExtensionParameter?.Type ?? type) is { Name: "Check" or "Require" } owner && Owns(owner);

    public static bool MayBeControl(SyntaxNode? link) =>
        link.Name() is "When" or "Expect" or "Calls" ? link is not InvocationExpressionSyntax
        : link is InvocationExpressionSyntax && link.Name() == "Received";

    /// <summary>
    /// When, Expect, Received or Calls. They may be a mock's own members or extensions of the mocked type, so they are
    /// told by their company: a When and an Expect of one type, which no other library has.
    /// </summary>
    public static bool IsControl(ISymbol? symbol) =>
        symbol is { Name: "When" or "Expect" or "Calls" or "Received", IsAbstract: false, IsVirtual: false }
        && symbol.ContainingType is { } owner
        && (IsMock(owner) || Owns(owner) || HasWhenAndExpect(owner));

    /// <summary>Whether it names what a call ends with, where a step has room for one.</summary>
    public static bool IsOutcome(string name) => name is "Returns" or "ReturnsSequence" or "Throws" or "CallsBase"
        or "ReturnsJson" or "ReturnsText" or "ReturnsBytes" or "ReturnsFile" or "ReturnsStream" or "ForwardsTo"
        or "ReturnsRows" or "ReturnsResultSets" or "ThrowsAtOnce";

    /// <summary>Whether it names something else that belongs to one step.</summary>
    public static bool IsEffect(string name) => name is "Does" or "Delay" or "WaitUntil" or "ReturnsHeader"
        || name.StartsWith("Sets", StringComparison.Ordinal);

    /// <summary>The method of a setup that assigns an out parameter.</summary>
    public static string SetterOf(IParameterSymbol parameter) =>
        $"Sets{char.ToUpperInvariant(parameter.Name[0])}{parameter.Name.Substring(1)}";

    /// <summary>Whether test libraries and users' helpers give such a name to what fails by throwing.</summary>
    public static bool SoundsLikeAssertion(string name) =>
        name is "Check" or "Require" or "Received" or "DidNotReceive" or "MustHaveHappened"
        || name.StartsWith("Should", StringComparison.Ordinal)
        || name.StartsWith("Verify", StringComparison.Ordinal)
        || name.StartsWith("Ensure", StringComparison.Ordinal)
        || name.Contains("Assert");

    /// <summary>A method of the user's that asserts. Tested code throws too, so a throw does not count.</summary>
    public static bool IsAssertingHelper(IMethodSymbol method) => method.DeclaringSyntaxReferences
        .SelectMany(static declared => declared.GetSyntax().DescendantNodes().OfType<InvocationExpressionSyntax>())
        .Any(static call => call.Links().Any(static link => SoundsLikeAssertion(link.Name())));

    public static bool IsTestAttribute(AttributeSyntax attribute) =>
        attribute.Name.Name().Replace("Attribute", "") is "Fact" or "Theory" or "Test" or "TestCase" or "TestCaseSource"
            or "TestMethod" or "DataTestMethod";

    /// <summary>The library whose matcher this is, if it is not ours.</summary>
    public static string? ForeignMatcherOwner(ISymbol? symbol) =>
        (symbol?.RootNamespace(), symbol?.ContainingType?.Name) switch
        {
            ("Moq", "It") => "Moq",
            ("NSubstitute", "Arg") => "NSubstitute",
            ("FakeItEasy", _) => "FakeItEasy",
            _ => null,
        };

    public bool MayBeForeignMatcher(ExpressionSyntax value) => value.Links().Skip(1).Any(link =>
        link.Name() == "It" || link.NameSyntax() is GenericNameSyntax { Identifier.ValueText: "A" or "An" }
        || (HasNSubstitute && MayName(link, "Arg")));

    public bool MayBeAssertion(InvocationExpressionSyntax call) =>
        MayBeMemberOf(call, "Require") || MayBeMemberOf(call, "Check");

    /// <summary>Whether a call names a static class: itself, by an alias or through a static import.</summary>
    public bool MayBeMemberOf(InvocationExpressionSyntax call, string type) =>
        call.Receiver() is { } receiver ? MayName(receiver, type) : _imports.Value[""].Contains(type);

    /// <summary>Every call of <c>Patch</c> on a type of this name. The first use reads the whole project.</summary>
    public IEnumerable<InvocationExpressionSyntax> PatchesOf(string type) => _patches.Value[type];

    private bool MayName(ExpressionSyntax expression, string type) =>
        expression.Name() is { Length: > 0 } name
        && (name == type || (_imports.Value.Count > 0 && _imports.Value[name].Contains(type)));

    private static bool HasWhenAndExpect(INamedTypeSymbol owner) =>
        owner.GetMembers("When") is [IPropertySymbol { Type: { SpecialType: SpecialType.None } stubs }]
        && owner.GetMembers("Expect") is [IPropertySymbol expectations]
        && SymbolEqualityComparer.Default.Equals(stubs, expectations.Type);

    private static ILookup<string, InvocationExpressionSyntax> Patches(Compilation compilation) => compilation.SyntaxTrees
        .SelectMany(static tree => tree.GetRoot().DescendantNodes().OfType<InvocationExpressionSyntax>())
        .Where(static call => call.Name() == "Patch")
        .ToLookup(static call => call.Receiver().Name());

    private static ILookup<string, string> Imports(Compilation compilation) => compilation.SyntaxTrees
        .SelectMany(static tree => tree.GetRoot()
            .DescendantNodes(static node => node is CompilationUnitSyntax or BaseNamespaceDeclarationSyntax))
        .OfType<UsingDirectiveSyntax>()
        .Where(static directive =>
            directive.Alias is not null || directive.StaticKeyword.IsKind(SyntaxKind.StaticKeyword))
        .ToLookup(
            static directive => directive.Alias?.Name.Identifier.ValueText ?? "",
            static directive => directive.NamespaceOrType.Name());
}
