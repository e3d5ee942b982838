using System.Collections;
using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using Understudy.Mocking;

namespace Understudy.CompilerServices;

/// <summary>Keeps the arguments of a call that would not be the same when they are looked at again.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Arguments
{
    /// <summary>In place of an iterator, a sequence that reads it once and remembers what it read.</summary>
    [return: NotNullIfNotNull(nameof(sequence))]
    public static IEnumerable<T>? Replayable<T>(IEnumerable<T>? sequence) =>
        BufferedIterator.IsNeededFor(sequence) ? BufferedIterator<T>.Of(sequence, sequence) : sequence;

    /// <inheritdoc cref="Replayable{T}"/>
    [return: NotNullIfNotNull(nameof(sequence))]
    public static IEnumerable? Replayable(IEnumerable? sequence) =>
        BufferedIterator.IsNeededFor(sequence) ? BufferedIterator.Of(sequence) : sequence;

    /// <summary>Undoes <c>Replayable</c>, unless the iterator has been read since.</summary>
    public static TSequence OriginalIfUnread<TSequence>(TSequence sequence) =>
        BufferedIterator.UnreadOriginalOf(sequence) is TSequence original ? original : sequence;

    /// <summary>A logger's state, or a copy with its message: the caller may change the state, or a value in it.</summary>
    public static object? LogState<TState>(
        TState state, Exception? exception, Func<TState, Exception?, string?>? formatter) =>
        state is IReadOnlyList<KeyValuePair<string, object?>> tags && formatter is not null
            ? KeptLogState.Of(tags, () => formatter(state, exception))
            : state;
}
