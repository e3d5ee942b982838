using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using System.Runtime.CompilerServices;

namespace Understudy.Mocking;

/// <summary>
/// Deep-copies arguments field by field, keeping cycles and shared references. What the comparison engine tells by
/// identity (streams, tasks, delegates, mocks) is shared, not copied.
/// </summary>
[UnconditionalSuppressMessage("Trimming", "IL2075", Justification = "A field that is trimmed from view stays shared.")]
internal sealed class Snapshot
{
    private const BindingFlags Declared =
        BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.DeclaredOnly;

    private static readonly Func<object, object> ShallowCopy = typeof(object)
        .GetMethod(nameof(MemberwiseClone), Declared)!.CreateDelegate<Func<object, object>>();

    private readonly Dictionary<object, object> _copies = new(ReferenceEqualityComparer.Instance);
    private readonly Stack<object> _shallow = [];

    public static object?[] Of(object?[] arguments)
    {
        var snapshot = new Snapshot();
        var copies = Array.ConvertAll(arguments, snapshot.Copy);
        while (snapshot._shallow.TryPop(out var copy))
        {
            snapshot.Deepen(copy);
        }

        return copies;
    }

    private object? Copy(object? value)
    {
        // An iterator's elements are what it will give, and not its fields.
        var elements = BufferedIterator.Behind(value)?.TryReadAll();
        if (value is null || (elements is null && IsShared(value)))
        {
            return value;
        }

        // A struct is stored by value, so it must be complete before its holder takes it.
        if (value is ValueType)
        {
            var box = RuntimeHelpers.GetObjectValue(value);
            Deepen(box);
            return box;
        }

        if (!_copies.TryGetValue(value, out var copy))
        {
            _copies[value] = copy = elements ?? ShallowCopy(value);
            _shallow.Push(copy);
            OriginalArguments.Remember(copy, value);
        }

        return copy;
    }

    private void Deepen(object copy)
    {
        if (copy is Array array)
        {
            DeepenElements(array);
            return;
        }

        for (var type = copy.GetType(); type is not null; type = type.BaseType)
        {
            foreach (var field in type.GetFields(Declared).Where(static field => MayHoldState(field.FieldType)))
            {
                field.SetValue(copy, Copy(field.GetValue(copy)));
            }
        }
    }

    private void DeepenElements(Array array)
    {
        if (!MayHoldState(array.GetType().GetElementType()!))
        {
            return;
        }

        var index = new int[array.Rank];
        for (var position = 0; position < array.Length; position++)
        {
            for (int rank = array.Rank - 1, rest = position; rank >= 0; rest /= array.GetLength(rank--))
            {
                index[rank] = array.GetLowerBound(rank) + (rest % array.GetLength(rank));
            }

            array.SetValue(Copy(array.GetValue(index)), index);
        }
    }

    private static bool MayHoldState(Type type) =>
        !type.IsPointer && !type.IsFunctionPointer && !ShapeBuilder.IsSimple(type);

    // A copy of something disposable would own its resources twice, and a comparer is often known by its identity.
    private static bool IsShared(object value) =>
        value is IMock or RefStructArgument or (IDisposable and not ValueType) or System.Collections.IEqualityComparer
            or System.Collections.IComparer or DBNull
        || Shape.Of(value.GetType()).Kind is ShapeKind.Simple or ShapeKind.Identity;
}
