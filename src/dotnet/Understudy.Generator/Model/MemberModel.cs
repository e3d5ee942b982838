using Microsoft.CodeAnalysis;

namespace Understudy.Generator.Model;

internal enum MemberKind
{
    Method,
    Operator,
    Conversion,
    Constructor,
    Property,
    Indexer,
    Event,
}

/// <summary>A member's signature. Names are escaped and types are fully qualified, ready to be written.</summary>
internal sealed record MemberModel
{
    public required MemberKind Kind { get; init; }

    /// <summary>The identifier; for an operator its token ("checked +"); for a conversion its keyword.</summary>
    public required string Name { get; init; }

    public required string DeclaringType { get; init; }

    /// <summary>The return type, or the type of the property or event.</summary>
    public required string Type { get; init; }

    public RefKind RefKind { get; init; }

    public Accessibility Accessibility { get; init; }

    public bool IsStatic { get; init; }

    public bool IsRequired { get; init; }

    public bool IsChecked { get; init; }

    /// <summary>Whether the signature has a pointer.</summary>
    public bool IsUnsafe { get; init; }

    /// <summary>Whether it was declared with nullable annotations off.</summary>
    public bool IsOblivious { get; init; }

    public EquatableArray<TypeParameterModel> TypeParameters { get; init; }

    public EquatableArray<ParameterModel> Parameters { get; init; }

    /// <summary>Attributes that matter to callers, without brackets, and with their target ("return: ...").</summary>
    public EquatableArray<string> Attributes { get; init; }

    public AccessorModel? Getter { get; init; }

    public AccessorModel? Setter { get; init; }
}

/// <summary>A property accessor. Its keyword is get, set or init.</summary>
internal sealed record AccessorModel(string Keyword, Accessibility Accessibility, EquatableArray<string> Attributes);

internal sealed record ParameterModel(string Name, string Type)
{
    public RefKind RefKind { get; init; }

    public bool IsParams { get; init; }

    public bool IsScoped { get; init; }

    /// <summary>The default value as a C# expression.</summary>
    public string? DefaultValue { get; init; }

    public EquatableArray<string> Attributes { get; init; }
}

internal sealed record TypeParameterModel(string Name)
{
    public VarianceKind Variance { get; init; }

    public EquatableArray<string> Constraints { get; init; }

    /// <summary>All that an override or explicit implementation may say: class, struct or default.</summary>
    public string InheritedConstraint { get; init; } = "default";

    public EquatableArray<string> Attributes { get; init; }
}
