namespace Understudy.Go.Extraction;

/// <summary>How an interface is made from a type.</summary>
internal sealed record ExtractOptions
{
    public const string TypePlaceholder = "{type}";

    public string NamePattern { get; init; } = $"I{TypePlaceholder}";

    public bool WithPrivate { get; init; }

    public IReadOnlyList<string> Excluded { get; init; } = [];

    public bool WithPromoted { get; init; } = true;

    /// <summary>
    /// A type with both kinds of receiver gets two interfaces; the value methods' name ends in Value.
    /// </summary>
    public bool SplitsReceivers { get; init; }

    /// <summary>Methods are sorted by name rather than kept in source order.</summary>
    public bool IsSorted { get; init; }

    /// <summary>A file source selects methods too, not only types.</summary>
    public bool OnlyNamedFiles { get; init; }

    public MethodDocs MethodDocs { get; init; } = MethodDocs.Attached;

    public bool WithTypeDoc { get; init; } = true;

    /// <summary>The interface's doc: null for a generated sentence, empty for none.</summary>
    public string? Comment { get; init; }

    /// <summary>A directive that the user asked to have above the interface, without its slashes.</summary>
    public string? Directive { get; init; }

    /// <summary>A list to declare in place of the type's own type parameters.</summary>
    public WrittenTypeParameters? TypeParameters { get; init; }

    /// <summary>Set to take each package's functions, in place of its types.</summary>
    public FunctionOptions? Functions { get; init; }

    public string NameFor(string typeName) => NamePattern.Replace(TypePlaceholder, typeName);
}

/// <summary>How a package's functions are taken. In a name, {type} is the package's, with a capital.</summary>
internal sealed record FunctionOptions
{
    /// <summary>The name of the struct that forwards to the functions.</summary>
    public string AdapterPattern { get; init; } = $"{ExtractOptions.TypePlaceholder}Adapter";

    /// <summary>The functions asked for by name. With none, all exported ones are taken.</summary>
    public IReadOnlyList<string> Only { get; init; } = [];
}

/// <summary>Type parameters that the user wrote out.</summary>
/// <param name="Text">The list, with its brackets.</param>
/// <param name="Names">Which of them stands for each of the type's own.</param>
internal sealed record WrittenTypeParameters(string Text, string[] Names);

internal enum MethodDocs
{
    None,
    Attached,

    /// <summary>Also the comments that a blank line parts from the method.</summary>
    All,
}
