using Understudy.Go.Diagnostics;
using Understudy.Go.Extraction;
using Understudy.Go.Mocks;
using Understudy.Go.Packages;
using Understudy.Go.Printing;
using Understudy.Go.Types;

namespace Understudy.Go.Generation;

/// <summary>Where generated code goes.</summary>
/// <param name="WorkingDirectory">What a relative path starts from.</param>
/// <param name="Path">The file, with placeholders; null for standard output.</param>
/// <param name="Package">The package name, with placeholders; null to go by the folder.</param>
internal sealed record OutputOptions(string WorkingDirectory, string? Path, string? Package)
{
    public const string DirectoryPlaceholder = "{dir}";
    public const string PackagePlaceholder = "{package}";

    public FileHeader Header { get; init; } = new();

    /// <summary>The import path that the output's package has, when its folder would not tell.</summary>
    public string? ImportPath { get; init; }

    /// <summary>Write the source's types bare wherever the output goes, as if into their own package.</summary>
    public bool LeavesTypesUnqualified { get; init; }

    public bool Force { get; init; }
}

/// <summary>Something to generate. Every command and every config file comes down to these.</summary>
internal abstract record Request(IReadOnlyList<SourcePackage> Sources, OutputOptions Output)
{
    /// <summary>Take on trust the types whose declarations cannot be found, as the tools that copy text do.</summary>
    public bool IsLenient { get; init; }

    /// <summary>A file without declarations, or an interface without methods, is written all the same.</summary>
    public bool AllowsEmpty { get; init; }

    /// <summary>Some of its sources were set aside, so a name that is in none of the rest is no fault.</summary>
    public bool IsPartial { get; init; }

    /// <summary>It comes from a search of folders that need not hold working code, so its faults only warn.</summary>
    public bool IsBestEffort { get; init; }

    /// <summary>The line of a config file or directive that asked for it.</summary>
    public Location? Origin { get; init; }
}

internal sealed record ExtractRequest(
    IReadOnlyList<SourcePackage> Sources, OutputOptions Output, ExtractOptions Options)
    : Request(Sources, Output)
{
    /// <summary>The types asked for by name. With none, <see cref="Selects"/> chooses.</summary>
    public IReadOnlyList<string> Types { get; init; } = [];

    public Func<DeclaredType, bool> Selects { get; init; } = entry =>
        entry is { IsExported: true, Syntax.IsAlias: false, Kind: not (TypeKind.Interface or TypeKind.Constraint) };
}

/// <summary>A type to mock, asked for by name.</summary>
/// <param name="Type">Its name.</param>
/// <param name="MockName">The mock's name, if not the style's default.</param>
internal sealed record MockTarget(string Type, string? MockName = null)
{
    /// <summary>A style for this mock alone.</summary>
    public MockStyle? Style { get; init; }

    /// <summary>Whether this mock alone gets a compile-time check.</summary>
    public bool? WithCheck { get; init; }

    public IReadOnlyList<TypeReplacement> Replacements { get; init; } = [];

    /// <summary>It must be an interface or a func type: no interface is extracted for it.</summary>
    public bool RefusesConcrete { get; init; }

    /// <summary>A rule picked it, not the user, so one that cannot be mocked is only warned of.</summary>
    public bool IsOptional { get; init; }
}

internal sealed record MockRequest(IReadOnlyList<SourcePackage> Sources, OutputOptions Output, MockStyle Style)
    : Request(Sources, Output)
{
    /// <summary>The types asked for by name. With none, <see cref="Selects"/> chooses.</summary>
    public IReadOnlyList<MockTarget> Targets { get; init; } = [];

    public Func<DeclaredType, bool> Selects { get; init; } = entry =>
        entry is { IsExported: true, Kind: TypeKind.Interface, IsEmptyInterface: false };

    /// <summary>Names for the mocks of types that <see cref="Selects"/> chooses.</summary>
    public Func<string, string?> MockNameOf { get; init; } = _ => null;

    /// <summary>What writes the file in place of the style.</summary>
    public Renderer? Renderer { get; init; }

    /// <summary>Packages in which to seek a public alias of an internal type, which then must have one.</summary>
    public Lazy<List<Package>>? AliasHomes { get; init; }

    /// <summary>Have the compiler check each mock against its interface, where that causes no import cycle.</summary>
    public bool WithCheck { get; init; } = true;
}
