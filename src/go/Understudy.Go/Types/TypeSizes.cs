using Understudy.Go.Diagnostics;
using Understudy.Go.Syntax;

namespace Understudy.Go.Types;

internal sealed record Layout(long Size, long Alignment);

/// <summary>Lays types out as the gc compiler does, for <c>unsafe.Sizeof</c> in an array length.</summary>
internal sealed class TypeSizes(TypeResolver resolver, string architecture, Func<Expression, Scope, long?> lengthOf)
{
    private readonly Dictionary<object, Layout?> _known = new(ReferenceEqualityComparer.Instance);
    private int _depth;

    public int WordSize { get; } = architecture is "386" or "arm" or "mips" or "mipsle" ? 4 : 8;

    public int OfBasic(string name) => name switch
    {
        "bool" or "byte" or "int8" or "uint8" => 1,
        "int16" or "uint16" => 2,
        "int32" or "uint32" or "rune" or "float32" => 4,
        "int64" or "uint64" or "float64" or "complex64" => 8,
        "complex128" => 16,
        "string" => 2 * WordSize,
        _ => WordSize,
    };

    /// <summary>Null for a type that involves type parameters, C, or itself.</summary>
    public Layout? Of(TypeSyntax syntax, Scope scope)
    {
        if (_known.TryAdd(syntax, null) && _depth < Limits.Nesting)
        {
            _depth++;
            _known[syntax] = Of(resolver.ShapeOf(syntax, scope));
            _depth--;
        }

        return _known[syntax];
    }

    private static long RoundUp(long size, long alignment) => (size + alignment - 1) / alignment * alignment;

    private Layout? Of(Shape shape) => shape switch
    {
        { IsPointer: true } or { Literal: PointerSyntax or MapSyntax or ChannelSyntax or FuncSyntax } => Words(1),
        { Literal: InterfaceSyntax } => Words(2),
        { Literal: SliceSyntax } => Words(3),
        { Scope.Arguments.Length: > 0 } => null,
        { Leaf: NamedType named } when named.Package == Universe.Unsafe => Words(1),
        { Leaf: PredeclaredType { Name: var name } } =>
            new Layout(OfBasic(name), Math.Min(name == "complex64" ? 4 : OfBasic(name), WordSize)),
        { Literal: ArraySyntax { Length: { } length } array }
            when Of(array.Element, shape.Scope) is { } element && lengthOf(length, shape.Scope) is { } count =>
            element with { Size = element.Size * count },
        { Literal: StructSyntax fields } => OfStruct(fields, shape.Scope),
        _ => null,
    };

    private Layout Words(int count) => new(count * WordSize, WordSize);

    private Layout? OfStruct(StructSyntax syntax, Scope scope)
    {
        var (size, alignment, endsEmpty) = (0L, 1L, false);

        foreach (var field in syntax.Fields)
        {
            if (Of(field.Type, scope) is not { } layout)
            {
                return null;
            }

            size = RoundUp(size, layout.Alignment) + layout.Size;
            alignment = Math.Max(alignment, layout.Alignment);
            endsEmpty = layout.Size == 0;
        }

        // A final empty field gets a byte, so that a pointer to it does not point past the struct.
        return new Layout(RoundUp(endsEmpty && size > 0 ? size + 1 : size, alignment), alignment);
    }
}
