using System.Collections;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using System.Runtime.ExceptionServices;

namespace Understudy.Mocking;

/// <summary>
/// Reads an iterator once, and only as far as it is asked to, for all who want its elements: each setup that is tried,
/// the callbacks, and the checks afterwards. It is handed around as a plain iterator, so that it compares and prints as
/// one.
/// </summary>
internal abstract class BufferedIterator
{
    private static readonly ConditionalWeakTable<object, BufferedIterator> ByIterator = [];
    private static readonly ConditionalWeakTable<IEnumerable, IEnumerable> ByOriginal = [];

    protected abstract bool HasBeenRead { get; }

    /// <summary>Both <c>yield</c> and LINQ make hidden objects that are their own enumerator.</summary>
    public static bool IsNeededFor([NotNullWhen(true)] object? value) =>
        value is IEnumerable and not (string or ICollection or IMock)
        && ((value is IEnumerator && !value.GetType().IsVisible) || BareSequences.Include(value.GetType()))
        && Behind(value) is null;

    public static IEnumerable Of(IEnumerable iterator) =>
        BufferedIterator<object?>.Of(iterator.Cast<object?>(), iterator);

    /// <summary>For an iterator in a parameter of another type, which must keep its own type for the callbacks.</summary>
    public static object? ForMatching(object? argument) =>
        IsNeededFor(argument) ? ByOriginal.GetValue((IEnumerable)argument, ReplayIfOneShot) : argument;

    public static BufferedIterator? Behind(object? value) =>
        value is IEnumerator && ByIterator.TryGetValue(value, out var replay) ? replay : null;

    public static object? UnreadOriginalOf(object? value) =>
        Behind(value) is { HasBeenRead: false } ? OriginalArguments.Of(value) : null;

    /// <summary>Reads it to its end, or gives null if it throws or seems to have none.</summary>
    public abstract Array? TryReadAll();

    protected void Register(object iterator, object original)
    {
        ByIterator.Add(iterator, this);
        OriginalArguments.Remember(iterator, original);
    }

    /// <summary>The answer is kept, so a class that can be read again must stay itself: its elements may change.</summary>
    private static IEnumerable ReplayIfOneShot(IEnumerable sequence)
    {
        var replay = Of(sequence);
        if (sequence is IEnumerator || Behind(replay)!.TryReadAll() is not { } first)
        {
            return replay;
        }

        return first.Length == 0 || Behind(Of(sequence))!.TryReadAll()?.Length == first.Length ? sequence : replay;
    }
}

/// <inheritdoc/>
internal sealed class BufferedIterator<T>(IEnumerable<T> source) : BufferedIterator
{
    private const int MostReadAtOnce = 1_000_000;

    private readonly List<T> _read = [];
    private IEnumerator<T>? _reader;
    private ExceptionDispatchInfo? _failure;
    private bool _hasEnded;

    protected override bool HasBeenRead => _reader is not null;

    public static IEnumerable<T> Of(IEnumerable<T> source, object original)
    {
        var replay = new BufferedIterator<T>(source);
        var iterator = replay.Elements();

        replay.Register(iterator, original);
        return iterator;
    }

    public override Array? TryReadAll()
    {
        try
        {
            return TryGet(MostReadAtOnce, out _) ? null : Elements().ToArray();
        }
        catch (Exception)
        {
            // Whoever reads it next gets the exception.
            return null;
        }
    }

    private IEnumerable<T> Elements()
    {
        for (var index = 0; TryGet(index, out var element); index++)
        {
            yield return element;
        }
    }

    private bool TryGet(int index, out T element)
    {
        lock (_read)
        {
            while (_read.Count <= index && !_hasEnded)
            {
                ReadNext();
            }

            element = index < _read.Count ? _read[index] : default!;
            if (index >= _read.Count)
            {
                _failure?.Throw();
            }

            return index < _read.Count;
        }
    }

    private void ReadNext()
    {
        try
        {
            _reader ??= source.GetEnumerator();
            if (_reader.MoveNext())
            {
                _read.Add(_reader.Current);
                return;
            }
        }
        catch (Exception exception)
        {
            _failure = ExceptionDispatchInfo.Capture(exception);
        }

        _hasEnded = true;
        _reader?.Dispose();
    }
}
