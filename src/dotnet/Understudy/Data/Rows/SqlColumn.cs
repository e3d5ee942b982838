namespace Understudy;

/// <summary>A column of <see cref="SqlRows"/>. A name converts to one by itself.</summary>
/// <param name="name">The name.</param>
/// <param name="type">What its values are converted to. By default it is the type that they have.</param>
public sealed class SqlColumn(string name, Type? type = null)
{
    /// <summary>The name.</summary>
    public string Name { get; } = name ?? throw new ArgumentNullException(nameof(name));

    /// <summary>The type of its values, or null if they decide it.</summary>
    public Type? Type { get; } = type;

    /// <summary>The database's name for the type, such as <c>varchar</c>. By default it is the .NET name.</summary>
    public string? TypeName { get; init; }

    /// <summary>Whether it may hold NULL. By default it may.</summary>
    public bool IsNullable { get; init; } = true;

    /// <summary>Whether it is part of the primary key.</summary>
    public bool IsKey { get; init; }

    /// <summary>The greatest length of a value.</summary>
    public int? Length { get; init; }

    /// <summary>The number of digits.</summary>
    public int? Precision { get; init; }

    /// <summary>The number of digits after the point.</summary>
    public int? Scale { get; init; }

    /// <summary>A column whose values decide its type.</summary>
    public static implicit operator SqlColumn(string name) => new(name);

    internal SqlColumn Named(string other) => new(other, Type)
    {
        TypeName = TypeName,
        IsNullable = IsNullable,
        IsKey = IsKey,
        Length = Length,
        Precision = Precision,
        Scale = Scale,
    };
}
