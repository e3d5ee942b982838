using System.Buffers;
using System.Collections;
using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Text;
using System.Text.RegularExpressions;
using System.Text.Unicode;

namespace Understudy;

/// <summary>Framework types whose fields are buffers and caches, and what each of them really holds.</summary>
[UnconditionalSuppressMessage("Trimming", "IL2075", Justification = Reason)]
internal static class WrapperModel
{
    private const string Reason = "The members are kept by DynamicDependency, and a missing one is reported.";

    [DynamicDependency("get_Value", typeof(Lazy<>))]
    [DynamicDependency("get_UnorderedItems", typeof(PriorityQueue<,>))]
    public static Func<object, object?>? For(Type type) => type switch
    {
        _ when type == typeof(StringBuilder) => value => value.ToString(),
        _ when type == typeof(MemoryStream) => value => ((MemoryStream)value).ToArray(),
        _ when type.IsValueType && type.IsDefined(typeof(UnsafeValueTypeAttribute), inherit: false) => FixedBytes,
        _ when type.IsAssignableTo(typeof(FileSystemInfo)) => value => ((FileSystemInfo)value).FullName,
        _ when type.IsAssignableTo(typeof(Regex)) => value => (value.ToString(), ((Regex)value).Options),
        _ when ShapeBuilder.Is(type, typeof(Lazy<>)) => value => Call(value, "get_Value"),
        _ when ShapeBuilder.Is(type, typeof(PriorityQueue<,>)) =>
            value => new UnorderedList<object>(((IEnumerable)Call(value, "get_UnorderedItems")!).Cast<object>()),
        _ when type.FullName == "System.BinaryData" => BinaryContent,
        _ when DataModel.TypeNames.Any(name => ShapeBuilder.Descends(type, name)) => DataModel.From,
        _ when ShapeBuilder.Descends(type, "System.Data.Common.DbParameterCollection") => Elements.Of,
        _ when ShapeBuilder.Descends(type, "System.Xml.Linq.XObject") => XmlModel.FromLinq,
        _ when ShapeBuilder.Descends(type, "System.Xml.XmlNode") => XmlModel.FromDom,
        _ => null,
    };

    /// <summary>Whether it holds elements without being enumerable.</summary>
    public static bool IsBuffer(Type type) =>
        ShapeBuilder.Is(type, typeof(Memory<>))
        || ShapeBuilder.Is(type, typeof(ReadOnlyMemory<>))
        || ShapeBuilder.Is(type, typeof(ReadOnlySequence<>))
        || (type.IsValueType && type.IsDefined(typeof(InlineArrayAttribute), inherit: false));

    [DynamicDependency("ToArray", typeof(Memory<>))]
    [DynamicDependency("ToArray", typeof(ReadOnlyMemory<>))]
    [UnconditionalSuppressMessage("Trimming", "IL2060", Justification = Reason)]
    [UnconditionalSuppressMessage("AOT", "IL3050", Justification = Reason)]
    public static IList BufferElements(object buffer)
    {
        var type = buffer.GetType();
        var inline = type.GetCustomAttribute<InlineArrayAttribute>();

        return buffer switch
        {
            ReadOnlyMemory<byte> bytes => bytes.ToArray(),
            Memory<byte> bytes => bytes.ToArray(),
            ReadOnlySequence<byte> bytes => bytes.ToArray(),
            _ when inline is not null =>
                Copy(nameof(CopyInline), [type, MemberFinder.Fields(type).First().FieldType], buffer, inline.Length),
            _ when ShapeBuilder.Is(type, typeof(ReadOnlySequence<>)) =>
                Copy(nameof(CopySequence), type.GenericTypeArguments, buffer),
            _ => (IList)Call(buffer, "ToArray")!,
        };

        static IList Copy(string method, Type[] types, params object[] arguments) =>
            (IList)typeof(WrapperModel).GetMethod(method, BindingFlags.Static | BindingFlags.NonPublic)!
                .MakeGenericMethod(types)
                .Invoke(null, arguments)!;
    }

    /// <summary>A fixed-size buffer declares a field for its first element only.</summary>
    private static byte[] FixedBytes(object buffer) =>
        HiddenFields.Bytes(buffer, RuntimeHelpers.SizeOf(buffer.GetType().TypeHandle)).ToArray();

    private static T[] CopyInline<TBuffer, T>(TBuffer buffer, int length) =>
        MemoryMarshal.CreateReadOnlySpan(ref Unsafe.As<TBuffer, T>(ref buffer), length).ToArray();

    private static T[] CopySequence<T>(ReadOnlySequence<T> sequence) => sequence.ToArray();

    /// <summary>Most of it is text, whose differences read better than those of bytes.</summary>
    private static DocumentObject BinaryContent(object data)
    {
        var bytes = (byte[])Call(data, "ToArray")!;
        return new(
        [
            ("Content", Utf8.IsValid(bytes) ? Encoding.UTF8.GetString(bytes) : bytes),
            ("MediaType", data.GetType().GetProperty("MediaType")?.GetValue(data)),
        ]);
    }

    public static object? Call(object target, string method) =>
        (target.GetType().GetMethod(method, Type.EmptyTypes) ?? throw new NotSupportedException(HiddenFields.Remedy))
            .Invoke(target, null);
}
