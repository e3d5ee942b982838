using Microsoft.CodeAnalysis;

namespace Understudy.Generator.Diagnostics;

/// <summary>Why a mock cannot be made: UND001 to UND099.</summary>
internal static class MockDiagnostics
{
    private const string Category = "Understudy";

    /// <summary>After an error that nobody can turn off, the compiler does not go on to the bodies of methods.</summary>
    private const string EndsTheBuild = WellKnownDiagnosticTags.NotConfigurable;

    public static readonly DiagnosticDescriptor NotInheritable = new(
        "UND001",
        "The type cannot be mocked",
        "'{0}' cannot be mocked because it {1}. Mock an interface instead: generate one with [ExtractInterface] on "
            + "a type of yours, or with [assembly: Adapt(typeof(...))] for any other.",
        Category, DiagnosticSeverity.Error, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor TypeOutOfReach = new(
        "UND002",
        "Generated code cannot see the type",
        "'{0}' cannot be mocked here because generated code cannot see it. Make it internal or public, or declare "
            + "a nested '[Mock<{0}>] partial class' beside it.",
        Category, DiagnosticSeverity.Error, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor MemberOutOfReach = new(
        "UND003",
        "A member cannot be implemented from this assembly",
        "'{0}' cannot be mocked because {1} is not accessible here. Add [assembly: InternalsVisibleTo(\"{2}\")] to "
            + "the assembly that declares it, or mock an interface instead.",
        Category, DiagnosticSeverity.Error, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor NeedsUnsafe = new(
        "UND004",
        "The mock needs unsafe code",
        "'{0}' cannot be mocked because '{1}' uses pointers. Set <AllowUnsafeBlocks>true</AllowUnsafeBlocks> in "
            + "the project.",
        Category, DiagnosticSeverity.Error, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor UnsupportedMember = new(
        "UND005",
        "A member cannot be mocked",
        "'{0}' cannot be mocked because '{1}' {2}. Implement that member by hand in a '[Mock<{0}>] partial class'.",
        Category, DiagnosticSeverity.Error, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor UnresolvedType = new(
        "UND006",
        "The mock depends on a type that is not known",
        "'{0}' cannot be mocked because the type '{1}' is not known. Add the missing using directive or reference. If "
            + "another source generator makes that type, move it to a referenced project: generators cannot see each "
            + "other's output.",
        Category, DiagnosticSeverity.Error, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor BadMockClass = new(
        "UND007",
        "The class cannot be made a mock",
        "'{0}' cannot be made a mock: {1}",
        Category, DiagnosticSeverity.Error, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor TypeParameter = new(
        "UND008",
        "A type parameter cannot be mocked",
        "'{0}' is a type parameter, and mocks are made at compile time. Create the mock where the type is known, "
            + "and pass it in; or use MockContainer's Get<{0}>(), which follows type arguments.",
        Category, DiagnosticSeverity.Error, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor OldLanguage = new(
        "UND009",
        "Mocks need C# 14",
        "Understudy needs C# 14, and this project uses C# {0}. Set <LangVersion>14</LangVersion> or later.",
        Category, DiagnosticSeverity.Error, isEnabledByDefault: true, customTags: EndsTheBuild);

    public static readonly DiagnosticDescriptor MissingArguments = new(
        "UND010",
        "The mock needs constructor arguments",
        "A mock of '{0}' runs its constructor. Pass the arguments to Mock, after the mode if you give one: {1}.",
        Category, DiagnosticSeverity.Error, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor RestIsNotLast = new(
        "UND011",
        "Arguments after Arg.Rest() are ignored",
        "Arg.Rest() stands for all remaining arguments, so those after it are ignored. Use Arg.Any() for one.",
        Category, DiagnosticSeverity.Warning, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor UnknownTypeArgument = new(
        "UND012",
        "The container's type argument cannot be followed",
        "This project does not show what '{0}' of '{1}' stands for, so the container will not know those types. Name "
            + "them with [assembly: MockTypes(typeof(...))] in the project that has them. Any such attribute here, even "
            + "an empty one, ends this warning.",
        Category, DiagnosticSeverity.Warning, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor NotForContainer = new(
        "UND013",
        "The container cannot make the type",
        "A container cannot make '{0}': {1}",
        Category, DiagnosticSeverity.Warning, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor OldFramework = new(
        "UND014",
        "The library needs .NET 8",
        "Understudy's mocks, assertions and doubles need .NET 8 or later, and this project targets {0}. Set "
            + "<TargetFramework>net10.0</TargetFramework>, or net8.0 or net9.0 with <LangVersion>14</LangVersion>.",
        Category, DiagnosticSeverity.Error, isEnabledByDefault: true, customTags: EndsTheBuild);

    public static readonly DiagnosticDescriptor BadCombination = new(
        "UND016",
        "The types cannot be one mock",
        "'{0}' cannot be mocked because of '{1}': one object can be interfaces and at most one class. Mock that "
            + "type by itself.",
        Category, DiagnosticSeverity.Error, isEnabledByDefault: true);
}
