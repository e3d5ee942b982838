using System.ComponentModel;

namespace Understudy.CompilerServices;

/// <summary>
/// A value or matcher from which the compiler infers nothing. An overload that takes one is therefore chosen only when
/// the test names the type argument, which then means exactly that type.
/// </summary>
/// <typeparam name="T">The parameter's type.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct Stated<T>
    where T : allows ref struct
{
    /// <inheritdoc cref="Arg{T}()"/>
    [Obsolete("Name the type, as in new Order(): here new() would create the matcher instead.", error: true)]
    public Stated()
    {
    }

    private Stated(Arg<T> argument) => Argument = argument;

    internal Arg<T> Argument { get; }

    /// <summary>Matches an equal value.</summary>
    public static implicit operator Stated<T>(T value) => new(Arg.Is(value));

    /// <summary>Matches as the matcher does.</summary>
    public static implicit operator Stated<T>(Arg<T> matcher) => new(matcher);

    /// <summary>Matches as the matcher does.</summary>
    public static implicit operator Stated<T>(Arg matcher) => new(new Arg<T>(matcher.Matcher));
}
