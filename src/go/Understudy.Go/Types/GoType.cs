using Understudy.Go.Diagnostics;
using Understudy.Go.Packages;
using Understudy.Go.Syntax;

namespace Understudy.Go.Types;

/// <summary>A type whose names have been looked up. Aliases stay as the source wrote them.</summary>
internal abstract record GoType
{
    /// <summary>The types that this one is directly made of.</summary>
    public virtual IEnumerable<GoType> Parts => [];

    /// <summary>This type and every type in it.</summary>
    public IEnumerable<GoType> Flatten()
    {
        var pending = new Stack<GoType>();
        pending.Push(this);

        while (pending.TryPop(out var type))
        {
            yield return type;

            foreach (var part in type.Parts.Reverse())
            {
                pending.Push(part);
            }
        }
    }
}

/// <summary>A type of the universe block, such as int, error or any.</summary>
internal sealed record PredeclaredType(string Name) : GoType;

/// <summary>A type parameter of the type being extracted or mocked.</summary>
internal sealed record TypeParameter(int Index) : GoType;

/// <summary>A type or alias that a package declares.</summary>
internal sealed record NamedType(PackageRef Package, string Name, GoType[] Arguments) : GoType
{
    /// <summary>
    /// Null for unsafe and C types, for types about to be generated, and when <see cref="Absence"/> is set.
    /// </summary>
    public Declared<TypeDeclarationSyntax>? Declaration { get; init; }

    /// <summary>Why the declaration could not be read. It is a fault only once the declaration is needed.</summary>
    public InputException? Absence { get; init; }

    /// <summary>The import that brought it into the file that mentions it.</summary>
    public ImportedPackage? Import { get; init; }

    public bool IsAlias => Declaration?.Syntax.IsAlias == true;

    public override IEnumerable<GoType> Parts => Arguments;

    public override string ToString() => $"{Package.Name}.{Name}";
}

internal sealed record PointerType(GoType Element) : GoType
{
    public override IEnumerable<GoType> Parts => [Element];
}

internal sealed record SliceType(GoType Element) : GoType
{
    public override IEnumerable<GoType> Parts => [Element];
}

/// <summary>An array.</summary>
/// <param name="Length">
/// Its length, worked out only if it has to be written as a number. Null when it cannot be.
/// </param>
/// <param name="Constant">The constant that gives the length, when the source names just one.</param>
/// <param name="Element">The type of its elements.</param>
internal sealed record ArrayType(Func<long?> Length, NamedType? Constant, GoType Element) : GoType
{
    public override IEnumerable<GoType> Parts => Constant is null ? [Element] : [Constant, Element];
}

internal sealed record MapType(GoType Key, GoType Value) : GoType
{
    public override IEnumerable<GoType> Parts => [Key, Value];
}

internal sealed record ChannelType(ChannelDirection Direction, GoType Element) : GoType
{
    public override IEnumerable<GoType> Parts => [Element];
}

/// <summary>A signature. When it is variadic, the last parameter has the type of one element.</summary>
internal sealed record FuncType(Parameter[] Parameters, Parameter[] Results, bool IsVariadic) : GoType
{
    public override IEnumerable<GoType> Parts => Parameters.Concat(Results).Select(parameter => parameter.Type);
}

/// <summary>A parameter, a result or the declaration of a type parameter.</summary>
/// <param name="Name">Null when it has none.</param>
/// <param name="Type">Its type, or its constraint.</param>
/// <param name="SharesNextType">It is the "a" of <c>a, b int</c>.</param>
internal sealed record Parameter(string? Name, GoType Type, bool SharesNextType = false);

/// <summary>A struct literal. Its unexported field names belong to <paramref name="Home"/>.</summary>
internal sealed record StructType(PackageRef Home, Member[] Fields) : GoType
{
    public override IEnumerable<GoType> Parts => Fields.Select(member => member.Type);
}

/// <summary>An interface literal. Its unexported method names belong to <paramref name="Home"/>.</summary>
internal sealed record InterfaceType(PackageRef Home, Member[] Members) : GoType
{
    public override IEnumerable<GoType> Parts => Members.Select(member => member.Type);
}

/// <summary>A field, a method or an embedded type.</summary>
internal sealed record Member(string Name, GoType Type, bool IsEmbedded, string? Tag = null);

internal sealed record UnionType(GoType[] Terms) : GoType
{
    public override IEnumerable<GoType> Parts => Terms;
}

/// <summary>The term <c>~T</c>.</summary>
internal sealed record ApproximationType(GoType Element) : GoType
{
    public override IEnumerable<GoType> Parts => [Element];
}
