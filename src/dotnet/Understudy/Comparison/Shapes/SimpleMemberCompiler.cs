using System.Reflection;
using System.Reflection.Emit;
using System.Runtime.CompilerServices;

namespace Understudy;

/// <summary>Compiles a type's "are all simple fields equal?". It is only a shortcut: "no" is always safe.</summary>
internal static class SimpleMemberCompiler
{
    public static Func<object, object, bool> Compile(Shape shape)
    {
        if (!RuntimeFeature.IsDynamicCodeSupported)
        {
            return static (_, _) => false;
        }

        var method = new DynamicMethod(
            "SimpleMembersMatch",
            typeof(bool),
            [typeof(Shape), typeof(object), typeof(object)],
            typeof(Shape).Module,
            skipVisibility: true);
        var same = typeof(SimpleMemberCompiler).GetMethod(nameof(Same), BindingFlags.Static | BindingFlags.NonPublic)!;
        var il = method.GetILGenerator();
        var differs = il.DefineLabel();

        foreach (var field in shape.Members.Where(member => member.IsSimple).Select(member => member.Field!))
        {
            foreach (var argument in (ReadOnlySpan<OpCode>)[OpCodes.Ldarg_1, OpCodes.Ldarg_2])
            {
                il.Emit(argument);
                il.Emit(shape.Type.IsValueType ? OpCodes.Unbox : OpCodes.Castclass, shape.Type);
                il.Emit(OpCodes.Ldfld, field);
            }

#pragma warning disable IL2060 // Same asks nothing of its type argument.
            il.Emit(OpCodes.Call, same.MakeGenericMethod(field.FieldType));
#pragma warning restore IL2060
            il.Emit(OpCodes.Brfalse, differs);
        }

        il.Emit(OpCodes.Ldc_I4_1);
        il.Emit(OpCodes.Ret);
        il.MarkLabel(differs);
        il.Emit(OpCodes.Ldc_I4_0);
        il.Emit(OpCodes.Ret);

        return method.CreateDelegate<Func<object, object, bool>>(shape);
    }

    private static bool Same<T>(T expected, T actual) => EqualityComparer<T>.Default.Equals(expected, actual);
}
