using System.Collections;
using System.Diagnostics.CodeAnalysis;
using System.Reflection;

namespace Understudy.Mocking;

[RequiresDynamicCode(NeedsReflection)]
[RequiresUnreferencedCode(NeedsReflection)]
internal sealed class NSubstituteHabits : Habits
{
    public override bool AssignmentsOutrankStubs => true;

    // A predicate that throws does not match, even in a check for no calls.
    public override bool Matches(ArgumentMatcher matcher, object? value, bool ifUndecided) =>
        matcher.MatchesSafely(value);

    public override bool Covers(Type wanted, Type actual) =>
        wanted.IsAssignableFrom(actual) || actual.IsAssignableFrom(wanted);

    protected override object? DefaultOf(Type type, Func<Type, object?> child) =>
        type == typeof(string) ? ""
        : ElementOf(type, typeof(IObservable<>)) is { } item
            ? Activator.CreateInstance(typeof(OneValue<>).MakeGenericType(item), [DefaultOf(item, child)])
            : Empty(type) ?? (type.IsInterface ? child(type) ?? EmptyCollection(type) : null);

    // A collection is the same only if Equals says so, unless it holds params arguments.
    protected override ArgumentMatcher Adapt(ArgumentMatcher matcher, Type mocked, MockMember member, int index)
    {
        var adapted = matcher.ByEquals();

        return matcher.PlainValue is IEnumerable and not string and var expected && !IsParams(mocked, member, index)
            ? new SimpleMatcher(value => Equals(expected, value) || Equals(expected, Originals.Of(value)), Describe)
            : adapted;

        string Describe() => $"this very {adapted.Describe()}";
    }

    /// <summary>What a mock of a collection interface would amount to.</summary>
    private static object? EmptyCollection(Type type)
    {
        Type[] candidates = type.GenericTypeArguments switch
        {
            [] => [typeof(ArrayList), typeof(Hashtable)],
            [{ IsByRefLike: false } item] =>
                [typeof(List<>).MakeGenericType(item), typeof(HashSet<>).MakeGenericType(item)],
            [{ IsByRefLike: false } key, { IsByRefLike: false } value] =>
                [typeof(Dictionary<,>).MakeGenericType(key, value)],
            _ => [],
        };

        return type.IsAssignableTo(typeof(IEnumerable)) && Array.Find(candidates, type.IsAssignableFrom) is { } found
            ? Activator.CreateInstance(found)
            : null;
    }

    private static bool IsParams(Type mocked, MockMember member, int index) =>
        mocked.GetInterfaces().Append(mocked)
            .SelectMany(
                static type => type.GetMethods(BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic))
            .Any(method => method.Name == member.Name
                && method.GetParameters().ElementAtOrDefault(index) is { } parameter
                && parameter.Name == member.NameOf(index)
                && parameter.IsDefined(typeof(ParamArrayAttribute)));

    /// <summary>Gives one value and completes.</summary>
    private sealed class OneValue<T>(object? value) : IObservable<T>, IDisposable
    {
        public IDisposable Subscribe(IObserver<T> observer)
        {
            observer.OnNext(value is T given ? given : default!);
            observer.OnCompleted();

            return this;
        }

        public void Dispose()
        {
        }
    }
}
