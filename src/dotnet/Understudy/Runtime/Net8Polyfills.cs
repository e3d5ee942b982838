#if !NET9_0_OR_GREATER
using System.Diagnostics;
using System.Runtime.CompilerServices;
using System.Text.Json;

namespace Understudy;

/// <summary>The members of .NET 9 that the library uses, for the build for .NET 8.</summary>
internal static class Net8Polyfills
{
    private static readonly JsonSerializerOptions WebOptions = new(JsonSerializerDefaults.Web);
    private static readonly Lock FlagGate = new();

    extension<T>(IEnumerable<T> items)
    {
        public IEnumerable<(int Index, T Item)> Index() => items.Select(static (item, index) => (index, item));

        public IEnumerable<KeyValuePair<TKey, int>> CountBy<TKey>(Func<T, TKey> key) =>
            items.GroupBy(key).Select(static same => KeyValuePair.Create(same.Key, same.Count()));
    }

    extension(Delegate function)
    {
        public bool HasSingleTarget => function.GetInvocationList().Length == 1;

        public static Delegate[] EnumerateInvocationList(Delegate? combined) => combined?.GetInvocationList() ?? [];
    }

    extension(JsonSerializerOptions)
    {
        public static JsonSerializerOptions Web => WebOptions;
    }

    extension(Array)
    {
        public static Array CreateInstanceFromArrayType(Type type, int[] lengths) =>
            Array.CreateInstance(type.GetElementType()!, lengths);
    }

    extension(RuntimeHelpers)
    {
        /// <summary>Only for a fixed-size buffer, whose declaration states its size.</summary>
        public static int SizeOf(RuntimeTypeHandle type) => Type.GetTypeFromHandle(type)!.StructLayoutAttribute!.Size;
    }

    // The enums are ints.
    extension(Interlocked)
    {
        public static T Exchange<T>(ref T location, T value)
            where T : struct, Enum =>
            Unsafe.BitCast<int, T>(Interlocked.Exchange(ref Unsafe.As<T, int>(ref location), Unsafe.BitCast<T, int>(value)));

        public static T CompareExchange<T>(ref T location, T value, T expected)
            where T : struct, Enum => Unsafe.BitCast<int, T>(Interlocked.CompareExchange(
                ref Unsafe.As<T, int>(ref location), Unsafe.BitCast<T, int>(value), Unsafe.BitCast<T, int>(expected)));

        /// <summary>.NET 8 cannot exchange one byte, so all flags share a lock.</summary>
        public static bool Exchange(ref bool location, bool value)
        {
            lock (FlagGate)
            {
                (location, value) = (value, location);
                return value;
            }
        }
    }
}

/// <summary>What .NET 9 has under this name.</summary>
internal sealed record DiagnosticMethodInfo(string Name, string? DeclaringTypeName, string? DeclaringAssemblyName)
{
    public static DiagnosticMethodInfo? Create(StackFrame frame) => frame.GetMethod() is { } method
        ? new(method.Name, method.DeclaringType?.FullName, method.Module.Assembly.FullName)
        : null;
}
#endif
