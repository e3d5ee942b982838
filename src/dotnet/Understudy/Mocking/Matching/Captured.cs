namespace Understudy;

/// <summary>The arguments that <c>Arg.Capture</c> has taken. It can be read while calls come in.</summary>
/// <typeparam name="T">The parameter's type.</typeparam>
public sealed class Captured<T>
{
    private readonly List<T> _values = [];

    /// <summary>The latest one.</summary>
    /// <exception cref="UnderstudyException">There is none.</exception>
    public T Value => Values is [.., var last]
        ? last
        : throw new UnderstudyException($"No {TypeNames.Of(typeof(T))} was captured: no call has matched the setup.");

    /// <summary>All so far, oldest first.</summary>
    public IReadOnlyList<T> Values
    {
        get
        {
            lock (_values)
            {
                return [.. _values];
            }
        }
    }

    internal void Add(T value)
    {
        lock (_values)
        {
            _values.Add(value);
        }
    }
}
