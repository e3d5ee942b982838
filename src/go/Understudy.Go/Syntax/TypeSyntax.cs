using System.Diagnostics.CodeAnalysis;

namespace Understudy.Go.Syntax;

/// <summary>A type as the source writes it. Offsets are in bytes from the start of the file.</summary>
internal abstract record TypeSyntax;

internal sealed record NameSyntax(int Offset, string? Qualifier, string Name, TypeSyntax[] Arguments) : TypeSyntax
{
    public override string ToString() => Qualifier is null ? Name : $"{Qualifier}.{Name}";
}

internal sealed record PointerSyntax(TypeSyntax Element) : TypeSyntax;

internal sealed record SliceSyntax(TypeSyntax Element) : TypeSyntax;

/// <summary>An array. Its length is null in <c>[...]T</c>.</summary>
internal sealed record ArraySyntax(int Offset, Expression? Length, TypeSyntax Element) : TypeSyntax;

internal sealed record MapSyntax(TypeSyntax Key, TypeSyntax Value) : TypeSyntax;

internal enum ChannelDirection
{
    Both,
    Send,
    Receive,
}

internal sealed record ChannelSyntax(ChannelDirection Direction, TypeSyntax Element) : TypeSyntax;

/// <summary>A signature. When it is variadic, the last parameter has the type of one element.</summary>
internal sealed record FuncSyntax(ParameterSyntax[] Parameters, ParameterSyntax[] Results, bool IsVariadic)
    : TypeSyntax;

/// <summary>
/// A parameter, a result or a type parameter. Those of a group such as <c>a, b int</c> share one Type.
/// </summary>
internal readonly record struct ParameterSyntax(string? Name, TypeSyntax Type);

internal sealed record StructSyntax : TypeSyntax
{
    /// <summary>Where the fields are, when they were only checked at first and are built if someone asks.</summary>
    public Place Deferred { private get; init; }

    [AllowNull]
    public FieldSyntax[] Fields
    {
        get => field ??= Parser.ParseFields(Deferred);
        init;
    }
}

/// <summary>A field. An embedded one is named after its type.</summary>
internal readonly record struct FieldSyntax(string Name, TypeSyntax Type, string? Tag, bool IsEmbedded);

/// <summary>An interface: its methods, and the interfaces, types and unions that it embeds.</summary>
internal sealed record InterfaceSyntax(MethodSyntax[] Methods, TypeSyntax[] Embedded) : TypeSyntax;

internal sealed record UnionSyntax(TypeSyntax[] Terms) : TypeSyntax;

/// <summary>The term <c>~T</c>.</summary>
internal sealed record ApproximationSyntax(TypeSyntax Element) : TypeSyntax;
