using System.Collections.Immutable;
using Microsoft.CodeAnalysis;

namespace Understudy.Analyzers;

/// <summary>Code that compiles but does not test what it seems to: UND201 to UND299.</summary>
internal static class Descriptors
{
    private const string Category = "Understudy";

    public static readonly DiagnosticDescriptor UndisposedScope = new(
        "UND201",
        "The scope is never disposed",
        "This scope is never disposed, so it never reports its failures or verifies its expectations. {0}.",
        Category, DiagnosticSeverity.Warning, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor MissingMember = new(
        "UND202",
        "No member of the mock is named",
        "'{0}' checks nothing until a mocked member follows it{1}. Name the call, as in '{0}.Save(order)'.",
        Category, DiagnosticSeverity.Warning, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor DroppedResult = new(
        "UND203",
        "The lambda's result is dropped",
        "'{0}' drops this '{1}', so it passes whatever the value is. {2}.",
        Category, DiagnosticSeverity.Warning, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor TaskAsValue = new(
        "UND204",
        "The task is checked instead of its result",
        "'{0}' looks at the task itself, and not at how it ends. Await it.",
        Category, DiagnosticSeverity.Warning, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor ReplacedOutcome = new(
        "UND205",
        "An outcome replaces the one before it",
        "Only one of this '{0}' and the '{1}' before it is ever used. To answer calls in turn, join them with "
            + "'Then()'.",
        Category, DiagnosticSeverity.Warning, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor IgnoredOutValue = new(
        "UND206",
        "The out variable's value is not used",
        "The value of '{0}' is not {1}, and the variable is overwritten. Write 'out _'{2}.",
        Category, DiagnosticSeverity.Warning, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor NotAwaited = new(
        "UND207",
        "The assertion is not awaited",
        "'{0}' is not awaited, so the test goes on without its verdict. Await it.",
        Category, DiagnosticSeverity.Warning, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor Swapped = new(
        "UND208",
        "Expected and actual are swapped",
        "'{0}' is passed as the actual value. '{1}' takes what is expected first, and the actual value after it.",
        Category, DiagnosticSeverity.Warning, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor UncheckedAnswer = new(
        "UND209",
        "The call checks nothing by itself",
        "'{0}' fails no test, and its result is dropped. {1}.",
        Category, DiagnosticSeverity.Warning, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor CannotFail = new(
        "UND210",
        "The check cannot fail",
        "'{0}' cannot fail here, because {1}",
        Category, DiagnosticSeverity.Warning, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor MatcherAsValue = new(
        "UND211",
        "The matcher is used as a value",
        "This matcher matches nothing here: {0}",
        Category, DiagnosticSeverity.Warning, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor ForeignMatcher = new(
        "UND212",
        "The matcher belongs to another library",
        "This is {0}'s matcher. To Understudy it is a plain zero or null, and matches only that. Use Understudy's "
            + "'Arg'.",
        Category, DiagnosticSeverity.Warning, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor AsyncVoidLambda = new(
        "UND213",
        "Nothing awaits the async lambda",
        "'{0}' cannot await this lambda, so it matches any value. Make it synchronous, or await and "
            + "assert after the call.",
        Category, DiagnosticSeverity.Warning, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor LateExpectation = new(
        "UND214",
        "The call is forbidden too late",
        "An expectation sees only later calls, and the test ends here. To check the calls so far, use 'Received(0)'.",
        Category, DiagnosticSeverity.Warning, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor InferredMockClass = new(
        "UND215",
        "The mock is registered under its own class",
        "'{0}' takes the mock's own class for its type argument, so asking for '{1}' will not find it. Write '{0}{2}'.",
        Category, DiagnosticSeverity.Warning, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor StaleInSpec = new(
        "UND216",
        "The group's body ends before its tests run",
        "{0} before any test or hook runs, because the group's body first runs to its end. {1}.",
        Category, DiagnosticSeverity.Warning, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor LatePatch = new(
        "UND217",
        "The patch is made too late to see a call",
        "A patch sees only later calls, so this one has none to check. Call '{0}' before the code under test runs.",
        Category, DiagnosticSeverity.Warning, isEnabledByDefault: true);

    public static ImmutableArray<DiagnosticDescriptor> All { get; } =
    [
        UndisposedScope, MissingMember, DroppedResult, TaskAsValue, ReplacedOutcome, IgnoredOutValue, NotAwaited,
        Swapped, UncheckedAnswer, CannotFail, MatcherAsValue, ForeignMatcher, AsyncVoidLambda, LateExpectation,
        InferredMockClass, StaleInSpec, LatePatch,
    ];
}
