using System.Collections;
using System.Diagnostics.CodeAnalysis;
using System.Linq.Expressions;
using System.Reflection;

namespace Understudy.Mocking;

[RequiresDynamicCode(NeedsReflection)]
[RequiresUnreferencedCode(NeedsReflection)]
internal sealed class NSubstitutePolicy : PortedPolicy
{
    public override bool AssignmentsOutrankStubs => true;

    // A predicate that throws does not match, even in a check for no calls.
    public override bool Matches(ArgumentMatcher matcher, object? value, bool ifUndecided) =>
        matcher.MatchesSafely(value);

    public override bool FillsValueTasks => false;

    // The two methods must have the very same result type.
    public override bool Covers(Type mocked, MockMember wanted, int index, Type actual) =>
        wanted.TypeArguments[index] is var type && (type.IsAssignableFrom(actual) || actual.IsAssignableFrom(type))
        && !Overloads(mocked, wanted).Any(method => method.GetParameters().Length == wanted.Parameters.Length
            && method.GetGenericArguments().ElementAtOrDefault(index) is { } parameter
            && Mentions(method.ReturnType, parameter));

    protected override object? DefaultOf(Type type, Func<Type, object?> child) =>
        type == typeof(string) ? ""
        : ElementOf(type, typeof(IObservable<>)) is { } item
            ? Activator.CreateInstance(typeof(OneValue<>).MakeGenericType(item), [DefaultOf(item, child)])
        : type.IsSubclassOf(typeof(MulticastDelegate)) ? IdleDelegate(type)
        : type.IsValueType ? null
        : Empty(type) ?? Completed(type, child) ?? child(type) ?? (type.IsInterface ? EmptyCollection(type) : null);

    // A collection is the same only if Equals says so, unless it holds params arguments.
    protected override ArgumentMatcher Adapt(ArgumentMatcher matcher, Type mocked, MockMember member, int index)
    {
        var adapted = matcher.ByEquals();

        return matcher.PlainValue is IEnumerable and not string and var expected && !IsParams(mocked, member, index)
            ? new SimpleMatcher(
                value => Equals(expected, value) || Equals(expected, OriginalArguments.Of(value)), Describe)
            : adapted;

        string Describe() => $"this very {adapted.Describe()}";
    }

    private static IEnumerable<MethodInfo> Overloads(Type mocked, MockMember member) => mocked.GetInterfaces()
        .Append(mocked)
        .SelectMany(static type => type.GetMethods(BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic))
        .Where(method => method.Name == member.Name);

    private static bool Mentions(Type type, Type parameter) => type == parameter
        || (type.GetElementType() is { } element && Mentions(element, parameter))
        || type.GetGenericArguments().Any(argument => Mentions(argument, parameter));

    private Delegate IdleDelegate(Type type)
    {
        var signature = type.GetMethod(nameof(Action.Invoke))!;
        var result = signature.ReturnType;

        return Expression.Lambda(
            type,
            result != type && DefaultOf(result, static _ => null) is { } value
                ? Expression.Constant(value, result)
                : Expression.Default(result),
            signature.GetParameters().Select(static each => Expression.Parameter(each.ParameterType))).Compile();
    }

    /// <summary>What a mock of a collection interface would amount to, where none was generated.</summary>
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
        Overloads(mocked, member).Any(method => method.GetParameters().ElementAtOrDefault(index) is { } parameter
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
