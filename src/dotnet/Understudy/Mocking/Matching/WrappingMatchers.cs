using System.Globalization;

namespace Understudy.Mocking;

/// <summary>Hands each value on to another matcher.</summary>
internal abstract class WrappingMatcher(ArgumentMatcher inner) : ArgumentMatcher
{
    internal sealed override bool Captures => inner.Captures;

    internal sealed override bool ReadsElements => inner.ReadsElements;

    internal override bool Matches(object? value) => inner.Matches(Pass(value));

    internal sealed override string Describe() => inner.Describe();

    internal sealed override void Capture(object? value) => inner.Capture(Pass(value));

    protected virtual object? Pass(object? value) => value;

    private protected sealed override Mismatch Compare(object? value, string name) => inner.Explain(Pass(value), name);
}

/// <summary>Was given together with an explicit type argument.</summary>
internal sealed class StatedMatcher(ArgumentMatcher inner) : WrappingMatcher(inner)
{
    private readonly ArgumentMatcher _inner = inner;

    internal override ArgumentMatcher ByEquals() => new StatedMatcher(_inner.ByEquals());
}

/// <summary>Was passed to an object parameter, where other overloads have other types.</summary>
/// <param name="inner">The matcher.</param>
/// <param name="type">The type that it was written for, if any.</param>
internal sealed class BoxedMatcher(ArgumentMatcher inner, Type? type) : WrappingMatcher(inner)
{
    internal override bool MayLeaveOverloadOpen => type != typeof(object);

    // If another overload took a value of exactly that type, C# would have chosen that one.
    internal override bool LeavesOverloadOpen(object? argument) =>
        type is null || (type != typeof(object) && argument?.GetType() == (Nullable.GetUnderlyingType(type) ?? type));
}

/// <summary>Matches the elements of an iterator that the test gave, which is read only once.</summary>
internal sealed class IteratorMatcher(System.Collections.IEnumerable iterator)
    : WrappingMatcher(new EqualMatcher(BufferedIterator.Of(iterator)))
{
    internal override object? PlainValue => iterator;

    internal override bool Matches(object? value) =>
        ReferenceEquals(OriginalArguments.Of(value), iterator) || base.Matches(value);
}

/// <summary>Turns an argument back into the type that a matcher was written for.</summary>
internal sealed class ConvertedMatcher(ArgumentMatcher inner, Type source) : WrappingMatcher(inner)
{
    public static ArgumentMatcher From(ArgumentMatcher matcher, Type source, Type parameter)
    {
        if (matcher.GetType() is { IsGenericType: true } kind && kind.GetGenericTypeDefinition() == typeof(AnyMatcher<>))
        {
            return SimpleMatcher.Unstated;
        }

        // A span is logged as an array.
        var canBeUndone = (IsNumber(source) && IsNumber(parameter)) || parameter == typeof(ReadOnlySpan<char>)
            || (source == typeof(string) && parameter == typeof(char[])) || (source.IsArray && parameter.IsByRefLike);

        return canBeUndone
            ? new ConvertedMatcher(matcher, Nullable.GetUnderlyingType(source) ?? source)
            : throw new UnderstudyException(
                $"This setup could never match: a {TypeNames.Of(source)} reaches the mock as a "
                + $"{TypeNames.Of(parameter)}. Write the matcher for that type.");
    }

    protected override object? Pass(object? value)
    {
        if (value is char[] characters && source == typeof(string))
        {
            return new string(characters);
        }

        if (value is null || !IsNumber(value.GetType()))
        {
            return value;
        }

        // A number that the narrower type cannot hold stays as it is, and so does not match.
        try
        {
            var narrow = ChangeType(value, source == typeof(char) ? typeof(ushort) : source);
            return !ChangeType(narrow, value.GetType()).Equals(value) ? value
                : source == typeof(char) ? (char)(ushort)narrow
                : narrow;
        }
        catch (OverflowException)
        {
            return value;
        }
    }

    private static object ChangeType(object number, Type type) =>
        Convert.ChangeType(number, type, CultureInfo.InvariantCulture);

    private static bool IsNumber(Type type) =>
        Type.GetTypeCode(Nullable.GetUnderlyingType(type) ?? type) is >= TypeCode.Char and <= TypeCode.Decimal;
}
