using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using Understudy.Mocking;
using RegularExpression = System.Text.RegularExpressions.Regex;

namespace Understudy;

/// <summary>
/// Makes argument matchers. A value of this type is one that fits a parameter of any type; where it decides a
/// generic method's type argument, that too matches any type.
/// </summary>
public readonly partial struct Arg : IHasMatcher, IAnyType
{
    private readonly ArgumentMatcher? _matcher;

    internal Arg(ArgumentMatcher matcher) => _matcher = matcher;

    ArgumentMatcher IHasMatcher.Matcher => Matcher;

    internal ArgumentMatcher Matcher => _matcher ?? SimpleMatcher.Any;

    /// <summary>Matches anything, null included.</summary>
    public static Arg Any() => new(SimpleMatcher.Any);

    /// <summary>Matches any <typeparamref name="T"/>, null included. The type chooses among overloads.</summary>
    public static Arg<T> Any<T>()
        where T : allows ref struct => new(AnyMatcher<T>.Instance);

    /// <summary>Matches an equal value, as passing the value itself does.</summary>
    public static Arg<T> Is<T>(T value)
        where T : allows ref struct => new(Match.Value(value));

    /// <summary>Matches a value that is equal under options, such as <c>o => o.IgnoreOrder()</c>.</summary>
    public static Arg<T> Is<T>(T value, Func<EqualityOptions, EqualityOptions> options)
    {
        var settings = EqualityOptions.From(options);

        return Structural.Objection(value, settings) is { } objection
            ? throw new UnderstudyException($"This matcher could never match: {objection}")
            : new(new SimilarMatcher(value, settings));
    }

    /// <summary>Matches this very instance, and no equal one.</summary>
    public static Arg Same(object? instance) =>
        Test(
            value => ReferenceEquals(value, instance) || ReferenceEquals(OriginalArguments.Of(value), instance),
            () => $"the same instance as {ValuePrinter.Print(instance)}");

    /// <summary>Matches a value that passes a test. If the test throws, the failure shows what it threw.</summary>
    /// <param name="predicate">The test. It may be called more than once for a call.</param>
    /// <param name="description">What is wanted; by default the test's source text.</param>
    public static Arg<T> Where<T>(
        Func<T, bool> predicate, [CallerArgumentExpression(nameof(predicate))] string description = "")
        where T : allows ref struct
    {
        ArgumentNullException.ThrowIfNull(predicate);

        return new(new PredicateMatcher<T>(predicate, description));
    }

    /// <summary>Matches a value for which assertions do not throw. The failure shows the one that did.</summary>
    /// <param name="assertions">Assertions that throw, such as those of <c>Require</c>.</param>
    /// <param name="description">What is wanted.</param>
    public static Arg<T> Satisfies<T>(Action<T> assertions, string description = "a value that passes the assertions")
        where T : allows ref struct
    {
        ArgumentNullException.ThrowIfNull(assertions);

        return new(new AssertingMatcher<T>(assertions, description));
    }

    /// <summary>Matches an instance of <typeparamref name="T"/> or a subtype, and not null.</summary>
    public static Arg OfType<T>() =>
        Test(
            static value => value is T || OriginalArguments.Of(value) is T,
            static () => $"an instance of {TypeNames.Of(typeof(T))}");

    /// <summary>Matches an instance of <typeparamref name="T"/> that passes a test, in a wider parameter.</summary>
    /// <param name="predicate">The test.</param>
    /// <param name="description">What is wanted; by default the test's source text.</param>
    public static Arg OfType<T>(
        Func<T, bool> predicate, [CallerArgumentExpression(nameof(predicate))] string description = "") =>
        OfType<T>() & new Arg(Where(predicate, description).Matcher);

    /// <summary>Matches null.</summary>
    public static Arg Null() => Test(static value => value is null, static () => "null");

    /// <summary>Matches a null <typeparamref name="T"/>. The type chooses among overloads.</summary>
    public static Arg<T> Null<T>() => Null();

    /// <summary>Matches anything but null.</summary>
    public static Arg NotNull() => Not(Null());

    /// <summary>Matches a string in which the pattern is found.</summary>
    public static Arg<string> Regex([StringSyntax(StringSyntaxAttribute.Regex)] string pattern) =>
        Regex(new RegularExpression(pattern));

    /// <inheritdoc cref="Regex(string)"/>
    public static Arg<string> Regex(RegularExpression pattern)
    {
        ArgumentNullException.ThrowIfNull(pattern);

        return Test(value => value is string text && pattern.IsMatch(text), () => $"text matching /{pattern}/");
    }

    /// <summary>Matches a value that equals one of these.</summary>
    public static Arg<T> OneOf<T>(params T[] values)
    {
        ArgumentNullException.ThrowIfNull(values);

        var any = new OrMatcher(Array.ConvertAll(values, static value => Match.Value(value)));
        return Test(any.Matches, () => $"one of {ValuePrinter.Print(values)}");
    }

    /// <summary>Matches a string, a collection or a span of this length.</summary>
    /// <param name="length">A number, or a matcher of one.</param>
    public static Arg Length(Arg<int> length) => new(new LengthMatcher(length.Matcher));

    /// <summary>Matches a collection that has these elements, as often each, in any order.</summary>
    public static Arg InAnyOrder<T>(params IEnumerable<T> elements) =>
        new(new AnyOrderMatcher([.. elements.Cast<object?>()]));

    /// <inheritdoc cref="InAnyOrder{T}"/>
    public static Arg InAnyOrder(params string?[] elements) => InAnyOrder<string?>(elements);

    /// <summary>Matches a collection element by element. Each is a value or a matcher.</summary>
    public static Arg Elements(params object?[] elements) =>
        new(new ElementsMatcher(Array.ConvertAll(elements ?? [null], Match.Boxed)));

    /// <summary>
    /// As the last argument, or the last of <see cref="Elements"/>, matches all that remain. In a check it covers every
    /// overload.
    /// </summary>
    public static Arg Rest() => new(SimpleMatcher.Rest);

    /// <summary>Matches any value, and keeps those of the calls that match as a whole.</summary>
    public static Arg<T> Capture<T>(out Captured<T> captured) => Capture(captured = new());

    /// <inheritdoc cref="Capture{T}(out Captured{T})"/>
    public static Arg<T> Capture<T>(Captured<T> into)
    {
        ArgumentNullException.ThrowIfNull(into);

        return new(new CaptureMatcher<T>(into.Add));
    }

    /// <inheritdoc cref="Capture{T}(out Captured{T})"/>
    public static Arg<T> Capture<T>(ICollection<T> into)
    {
        ArgumentNullException.ThrowIfNull(into);

        return new(new CaptureMatcher<T>(value =>
        {
            lock (into)
            {
                into.Add(value);
            }
        }));
    }

    /// <summary>What it wants, as failure messages say it.</summary>
    public override string ToString() =>
        Matcher is EqualMatcher { Expected: var value } ? $"{value}" : Matcher.Describe();

    private static Arg Test(Func<object?, bool> test, Func<string> describe) => new(new SimpleMatcher(test, describe));
}
