using System.Runtime.CompilerServices;

namespace Understudy;

/// <summary>A group of a spec whose tests share one body.</summary>
/// <typeparam name="TRow">What the body is given, often a tuple.</typeparam>
public sealed class SpecTable<TRow>
{
    private readonly SpecWalk _walk;
    private readonly SpecNode _group;
    private readonly Func<TRow, Task> _body;

    internal SpecTable(SpecWalk walk, SpecNode group, Func<TRow, Task> body)
    {
        (_walk, _group, _body) = (walk, group, body);
        walk.Add(group);
    }

    /// <summary>Declares a test that runs the table's body on one row.</summary>
    /// <param name="name">Its part of the path that names a test.</param>
    /// <param name="row">What the body is given.</param>
    /// <param name="focus">Skips the class's tests that have no focus. On CI it is a failure instead.</param>
    /// <param name="pending">The reason to skip it.</param>
    /// <param name="file">The compiler fills this in.</param>
    /// <param name="line">The compiler fills this in.</param>
    /// <returns>This table, for the next entry.</returns>
    public SpecTable<TRow> Entry(
        string name,
        TRow row,
        bool focus = false,
        string? pending = null,
        [CallerFilePath] string file = "",
        [CallerLineNumber] int line = 0)
    {
        _walk.AddEntry(_group, new(SpecKind.Test, name, () => _body(row), focus, pending, new(file, line)));
        return this;
    }
}
