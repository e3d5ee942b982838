namespace Understudy;

// A hook applies to the whole of its group, wherever in the group it stands.
public abstract partial class SpecBase
{
    /// <summary>Runs before each test of this group, in the test's scope. Outer groups go first.</summary>
    protected void BeforeEach(Action hook) => Walk.Add(SpecHookKind.BeforeEach, hook, SpecCode.Of(hook));

    /// <inheritdoc cref="BeforeEach(Action)"/>
    protected void BeforeEach<TResult>(Func<TResult> hook) =>
        Walk.Add(SpecHookKind.BeforeEach, hook, SpecCode.Of(hook));

    /// <summary>Runs before each test of this group, after every <c>BeforeEach</c> of the inner groups too.</summary>
    protected void JustBeforeEach(Action hook) => Walk.Add(SpecHookKind.JustBeforeEach, hook, SpecCode.Of(hook));

    /// <inheritdoc cref="JustBeforeEach(Action)"/>
    protected void JustBeforeEach<TResult>(Func<TResult> hook) =>
        Walk.Add(SpecHookKind.JustBeforeEach, hook, SpecCode.Of(hook));

    /// <summary>Runs after each test of this group, also a failed one, before its scope is verified.</summary>
    protected void AfterEach(Action hook) => Walk.Add(SpecHookKind.AfterEach, hook, SpecCode.Of(hook));

    /// <inheritdoc cref="AfterEach(Action)"/>
    protected void AfterEach<TResult>(Func<TResult> hook) =>
        Walk.Add(SpecHookKind.AfterEach, hook, SpecCode.Of(hook));

    /// <summary>
    /// Runs once, before the first test of this group, in a scope that ends after the last. Every test sees the
    /// variables and fields that it assigns.
    /// </summary>
    protected void BeforeAll(Action hook) => Walk.Add(SpecHookKind.BeforeAll, hook, SpecCode.Of(hook));

    /// <inheritdoc cref="BeforeAll(Action)"/>
    protected void BeforeAll<TResult>(Func<TResult> hook) =>
        Walk.Add(SpecHookKind.BeforeAll, hook, SpecCode.Of(hook));

    /// <summary>Runs once, after the last test of this group, and sees the variables of <c>BeforeAll</c>.</summary>
    protected void AfterAll(Action hook) => Walk.Add(SpecHookKind.AfterAll, hook, SpecCode.Of(hook));

    /// <inheritdoc cref="AfterAll(Action)"/>
    protected void AfterAll<TResult>(Func<TResult> hook) =>
        Walk.Add(SpecHookKind.AfterAll, hook, SpecCode.Of(hook));
}
