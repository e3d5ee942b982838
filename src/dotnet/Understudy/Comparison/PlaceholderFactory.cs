using System.Diagnostics.CodeAnalysis;
using System.Linq.Expressions;
using System.Reflection;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Understudy;

/// <summary>Makes a distinct instance of any reference type without running the user's constructors.</summary>
[UnconditionalSuppressMessage("Trimming", "IL2026", Justification = Reason)]
[UnconditionalSuppressMessage("Trimming", "IL2055", Justification = Reason)]
[UnconditionalSuppressMessage("Trimming", "IL2067", Justification = Reason)]
[UnconditionalSuppressMessage("Trimming", "IL2070", Justification = Reason)]
[UnconditionalSuppressMessage("Trimming", "IL2072", Justification = Reason)]
[UnconditionalSuppressMessage("AOT", "IL3050", Justification = Reason)]
internal static class PlaceholderFactory
{
    private const string Reason = "A type that cannot be made here ends in a failure that says so.";

    public static object Create(Type type)
    {
        try
        {
            return TryCreate(type) ?? throw Impossible(type, null);
        }
        catch (Exception exception) when (exception is not UnderstudyException)
        {
            throw Impossible(type, exception);
        }
    }

    private static object? TryCreate(Type type)
    {
        if (type.IsArray)
        {
            return Array.CreateInstanceFromArrayType(type, new int[type.GetArrayRank()]);
        }

        if (type == typeof(Array))
        {
            return TryCreate(typeof(object[]));
        }

        if (type.IsAssignableTo(typeof(Delegate)))
        {
            return EmptyDelegate(type.IsAbstract ? typeof(Action) : type);
        }

        if (type == typeof(Type))
        {
            return new TypeDelegator(typeof(object));
        }

        // Framework collections are made properly, since constructors often count or copy what they are given.
        if (type.IsGenericType && Collection(type) is { } collection)
        {
            return Activator.CreateInstance(collection);
        }

        if (type.IsInterface)
        {
            return new AnyInterface(type);
        }

        return (type.IsAbstract ? Implementation(type) : type) is { } concrete ? Uninitialized(concrete) : null;
    }

    private static Type? Collection(Type type)
    {
        Type[] candidates = type.GenericTypeArguments.Length switch
        {
            1 => [typeof(List<>), typeof(HashSet<>)],
            2 => [typeof(Dictionary<,>)],
            _ => [],
        };

        return type.Namespace == typeof(List<>).Namespace
            ? candidates.Select(open => open.MakeGenericType(type.GenericTypeArguments))
                .FirstOrDefault(type.IsAssignableFrom)
            : null;
    }

    /// <summary>Any loaded class that is a <paramref name="type"/>. It is never called, so any will do.</summary>
    private static Type? Implementation(Type type) =>
        AppDomain.CurrentDomain.GetAssemblies()
            .OrderBy(assembly => assembly != type.Assembly)
            .SelectMany(LoadableTypes)
            .Select(candidate => Closed(candidate, type))
            .FirstOrDefault(candidate => candidate is { IsAbstract: false, IsByRefLike: false }
                && type.IsAssignableFrom(candidate));

    private static Type? Closed(Type candidate, Type wanted)
    {
        if (!candidate.ContainsGenericParameters)
        {
            return candidate;
        }

        var parameters = candidate.GetGenericArguments();
        var fits = parameters.Length == wanted.GenericTypeArguments.Length
            && MemberFinder.Lineage(candidate).Any(parent => parent.Name == wanted.Name);

        try
        {
            return fits ? candidate.MakeGenericType(wanted.GenericTypeArguments) : null;
        }
        catch (ArgumentException)
        {
            return null;
        }
    }

    private static IEnumerable<Type> LoadableTypes(Assembly assembly)
    {
        try
        {
            return assembly.GetTypes();
        }
        catch (ReflectionTypeLoadException partial)
        {
            return partial.Types.OfType<Type>();
        }
    }

    [SuppressMessage("Usage", "CA1816", Justification = "A finalizer must not meet an object that was never built.")]
    private static object Uninitialized(Type type)
    {
        var instance = RuntimeHelpers.GetUninitializedObject(type);
        GC.SuppressFinalize(instance);
        return instance;
    }

    private static Delegate EmptyDelegate(Type type)
    {
        var invoke = type.GetMethod("Invoke")!;
        var parameters = invoke.GetParameters().Select(parameter => Expression.Parameter(parameter.ParameterType));
        return Expression.Lambda(type, Expression.Default(invoke.ReturnType), parameters).Compile();
    }

    private static UnderstudyException Impossible(Type type, Exception? cause) =>
        new(
            $"Placeholder.Of<{TypeNames.Of(type)}>() found no class to make an instance of. Name a class that "
            + "derives from it, or leave the member out with the Ignore option.",
            cause);

    /// <summary>Passes for an interface in casts and assignments, with no code made at run time.</summary>
    private sealed class AnyInterface(Type contract) : IDynamicInterfaceCastable
    {
        public bool IsInterfaceImplemented(RuntimeTypeHandle interfaceType, bool throwIfNotImplemented) =>
            contract.IsAssignableTo(Type.GetTypeFromHandle(interfaceType));

        public RuntimeTypeHandle GetInterfaceImplementation(RuntimeTypeHandle interfaceType) =>
            throw new UnderstudyException(
                $"Placeholder.Of<{TypeNames.Of(contract)}>() can only be compared. To call it, use a mock.");
    }
}
