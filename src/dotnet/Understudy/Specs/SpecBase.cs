using System.Runtime.CompilerServices;

namespace Understudy;

/// <summary>
/// The words that every runner's <c>Spec</c> class has. Derive from that one. Each body may be asynchronous: whatever
/// it returns is awaited.
/// </summary>
public abstract partial class SpecBase
{
    private protected SpecBase()
    {
    }

    internal SpecWalk Walk { get; set; } = SpecWalk.None;

    /// <summary>The instance that holds the definition, where the runner was given a stand-in.</summary>
    internal virtual SpecBase Subject => this;

    internal Action Definition => Define;

    /// <summary>
    /// Declares the groups, tests and hooks. It runs again for each test, on a new instance, and enters only the groups
    /// on the way to that test.
    /// </summary>
    protected abstract void Define();

    /// <summary>Declares a group of tests about one thing.</summary>
    /// <param name="name">Its part of the path that names a test.</param>
    /// <param name="body">Declares its tests, hooks and inner groups. It runs again for each test inside it.</param>
    /// <param name="focus">Skips the class's tests that have no focus. On CI it is a failure instead.</param>
    /// <param name="pending">The reason to skip it.</param>
    /// <param name="file">The compiler fills this in.</param>
    /// <param name="line">The compiler fills this in.</param>
    protected void Describe(
        string name,
        Action body,
        bool focus = false,
        string? pending = null,
        [CallerFilePath] string file = "",
        [CallerLineNumber] int line = 0) =>
        Walk.Add(new(SpecKind.Group, name, SpecCode.Of(body), focus, pending, new(file, line)));

    /// <inheritdoc cref="Describe(string, Action, bool, string, string, int)"/>
    protected void Describe<TResult>(
        string name,
        Func<TResult> body,
        bool focus = false,
        string? pending = null,
        [CallerFilePath] string file = "",
        [CallerLineNumber] int line = 0) =>
        Walk.Add(new(SpecKind.Group, name, SpecCode.Of(body), focus, pending, new(file, line)));

    /// <summary>Declares a group of tests about one situation. It works like <c>Describe</c>.</summary>
    /// <param name="name">Its part of the path that names a test.</param>
    /// <param name="body">Declares its tests, hooks and inner groups. It runs again for each test inside it.</param>
    /// <param name="focus">Skips the class's tests that have no focus. On CI it is a failure instead.</param>
    /// <param name="pending">The reason to skip it.</param>
    /// <param name="file">The compiler fills this in.</param>
    /// <param name="line">The compiler fills this in.</param>
    protected void Context(
        string name,
        Action body,
        bool focus = false,
        string? pending = null,
        [CallerFilePath] string file = "",
        [CallerLineNumber] int line = 0) =>
        Walk.Add(new(SpecKind.Group, name, SpecCode.Of(body), focus, pending, new(file, line)));

    /// <inheritdoc cref="Context(string, Action, bool, string, string, int)"/>
    protected void Context<TResult>(
        string name,
        Func<TResult> body,
        bool focus = false,
        string? pending = null,
        [CallerFilePath] string file = "",
        [CallerLineNumber] int line = 0) =>
        Walk.Add(new(SpecKind.Group, name, SpecCode.Of(body), focus, pending, new(file, line)));

    /// <summary>Declares a test. It runs after the groups around it have been defined to their ends.</summary>
    /// <param name="name">Its part of the path that names a test.</param>
    /// <param name="body">The test. If it returns false, it fails.</param>
    /// <param name="focus">Skips the class's tests that have no focus. On CI it is a failure instead.</param>
    /// <param name="pending">The reason to skip it.</param>
    /// <param name="file">The compiler fills this in.</param>
    /// <param name="line">The compiler fills this in.</param>
    protected void It(
        string name,
        Action body,
        bool focus = false,
        string? pending = null,
        [CallerFilePath] string file = "",
        [CallerLineNumber] int line = 0) =>
        Walk.Add(new(SpecKind.Test, name, SpecCode.Of(body), focus, pending, new(file, line)));

    /// <inheritdoc cref="It(string, Action, bool, string, string, int)"/>
    protected void It<TResult>(
        string name,
        Func<TResult> body,
        bool focus = false,
        string? pending = null,
        [CallerFilePath] string file = "",
        [CallerLineNumber] int line = 0) =>
        Walk.Add(new(SpecKind.Test, name, SpecCode.Test(body), focus, pending, new(file, line)));

    /// <summary>Declares a test that is yet to be written. The runner shows it as skipped.</summary>
    /// <param name="name">Its part of the path that names a test.</param>
    /// <param name="pending">The reason.</param>
    /// <param name="file">The compiler fills this in.</param>
    /// <param name="line">The compiler fills this in.</param>
    protected void It(
        string name,
        string? pending = null,
        [CallerFilePath] string file = "",
        [CallerLineNumber] int line = 0) =>
        Walk.Add(new(SpecKind.Test, name, SpecCode.Nothing, false, pending ?? "not written yet", new(file, line)));

    /// <summary>Declares a group with one test for each <see cref="SpecTable{TRow}.Entry"/>.</summary>
    /// <param name="name">Its part of the path that names a test.</param>
    /// <param name="body">The test, which is given an entry's row. If it returns false or null, it fails.</param>
    /// <param name="focus">Skips the class's tests that have no focus. On CI it is a failure instead.</param>
    /// <param name="pending">The reason to skip it.</param>
    /// <param name="file">The compiler fills this in.</param>
    /// <param name="line">The compiler fills this in.</param>
    protected SpecTable<TRow> DescribeTable<TRow>(
        string name,
        Action<TRow> body,
        bool focus = false,
        string? pending = null,
        [CallerFilePath] string file = "",
        [CallerLineNumber] int line = 0) =>
        new(Walk, new(SpecKind.Group, name, SpecCode.Nothing, focus, pending, new(file, line)), SpecCode.Row(body));

    /// <inheritdoc cref="DescribeTable{TRow}(string, Action{TRow}, bool, string, string, int)"/>
    protected SpecTable<TRow> DescribeTable<TRow>(
        string name,
        Func<TRow, Task> body,
        bool focus = false,
        string? pending = null,
        [CallerFilePath] string file = "",
        [CallerLineNumber] int line = 0) =>
        new(Walk, new(SpecKind.Group, name, SpecCode.Nothing, focus, pending, new(file, line)), SpecCode.Row(body));

    /// <inheritdoc cref="DescribeTable{TRow}(string, Action{TRow}, bool, string, string, int)"/>
    protected SpecTable<TRow> DescribeTable<TRow>(
        string name,
        Func<TRow, Task<bool?>> body,
        bool focus = false,
        string? pending = null,
        [CallerFilePath] string file = "",
        [CallerLineNumber] int line = 0) =>
        new(Walk, new(SpecKind.Group, name, SpecCode.Nothing, focus, pending, new(file, line)), SpecCode.Row(body));

    /// <inheritdoc cref="DescribeTable{TRow}(string, Action{TRow}, bool, string, string, int)"/>
    protected SpecTable<TRow> DescribeTable<TRow>(
        string name,
        Func<TRow, object?> body,
        bool focus = false,
        string? pending = null,
        [CallerFilePath] string file = "",
        [CallerLineNumber] int line = 0) =>
        new(Walk, new(SpecKind.Group, name, SpecCode.Nothing, focus, pending, new(file, line)), SpecCode.Row(body));
}
