namespace Understudy.Generator.Model.Mocks.Overloads;

/// <summary>One overload of an operation under When, Expect, Received and Calls.</summary>
/// <param name="Parameters">One for each of the operation's arguments.</param>
/// <param name="Priority">Its overload resolution priority.</param>
/// <param name="RequiredArguments">How many of the first arguments lose their default value.</param>
/// <param name="TakesCallSite">Whether it may end in caller-info parameters.</param>
/// <param name="IsFallback">
/// Whether it is better an extension. As a member, its constraint would get the blame for any wrong matcher.
/// </param>
internal sealed record ControlOverload(
    EquatableArray<ControlParameter> Parameters,
    int Priority,
    int RequiredArguments,
    bool TakesCallSite,
    bool IsFallback)
{
    /// <summary>Whether it stands for several operations, which no one setup could answer.</summary>
    public bool IsOnlyForQueries { get; init; }
}

/// <summary>How a control member takes one argument.</summary>
/// <param name="Form">The kind of parameter.</param>
/// <param name="MatcherType">The <c>S</c> of the forms that take an <c>Arg&lt;S&gt;</c>.</param>
/// <param name="IsOverloadedObject">Whether it is an object, where another overload has another type.</param>
/// <param name="LosesTies">Whether it is declared <c>in</c>, so that an equally good parameter wins.</param>
internal sealed record ControlParameter(
    ArgumentForm Form, string? MatcherType = null, bool IsOverloadedObject = false, bool LosesTies = false);

/// <summary>The kinds of parameter that stand for a mocked member's parameter of type <c>T</c>.</summary>
internal enum ArgumentForm
{
    Omitted,
    Out,

    /// <summary>As the declared type.</summary>
    Value,

    /// <summary>As <c>Arg&lt;T&gt;</c>.</summary>
    Matcher,

    /// <summary>As object: a value or a matcher.</summary>
    Untyped,

    /// <summary>As <c>params Arg&lt;TElement&gt;[]</c>.</summary>
    Elements,

    /// <summary>A params collection of objects, passed as one.</summary>
    Whole,

    /// <summary>A params collection of objects, left out.</summary>
    NoElements,

    /// <summary>A params collection of objects, each a value or a matcher.</summary>
    UntypedElements,

    /// <summary>As the covariant <c>IArg&lt;T&gt;</c>: a matcher of a derived reference type.</summary>
    Subtype,

    /// <summary>As <c>params IArg&lt;TElement&gt;[]</c>.</summary>
    SubtypeElements,

    /// <summary>As <c>Arg&lt;TValue&gt; where TValue : struct, T</c>, since variance does not box.</summary>
    Struct,

    /// <summary>As <c>Arg&lt;S&gt;</c>, where <c>T</c> is <c>S?</c>.</summary>
    Underlying,

    /// <summary>As <c>Arg&lt;S&gt;</c>, where an <c>S</c> converts to <c>T</c> and so is no longer an <c>S</c>.</summary>
    Converted,

    /// <summary>As <c>Stated&lt;T&gt;</c>, from which nothing is inferred: the test named the type argument.</summary>
    Stated,

    /// <summary>As <c>Arg</c>, which must be <c>Arg.Rest()</c>: it stands for the later arguments too.</summary>
    Rest,
}
