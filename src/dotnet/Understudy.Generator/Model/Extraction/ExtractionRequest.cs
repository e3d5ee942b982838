using Microsoft.CodeAnalysis;

namespace Understudy.Generator.Model.Extraction;

/// <summary>One attribute, or one type named on the command line.</summary>
internal sealed record ExtractionRequest(ITypeSymbol Type, Location Location, ExtractionOptions Options)
{
    /// <summary>Whether the static members are taken, in place of the instance members.</summary>
    public bool TakesStatics => Options.Static || Type.IsStatic;

    public Diagnostic Report(DiagnosticDescriptor problem, params object[] arguments) =>
        Diagnostic.Create(problem, Location, arguments);
}

internal enum ExtractionKind
{
    /// <summary>An interface, and a part of the type that implements it.</summary>
    Implemented,

    /// <summary>An interface alone.</summary>
    Detached,

    /// <summary>An interface and a forwarding adapter.</summary>
    Adapted,
}

internal sealed record ExtractionOptions(ExtractionKind Kind)
{
    /// <summary>The interface's name, in which {type} stands for the type's.</summary>
    public string? Name { get; init; }

    public string? AdapterName { get; init; }

    /// <summary>Null for beside the type, and empty for the global namespace.</summary>
    public string? Namespace { get; init; }

    /// <summary>Null for all members.</summary>
    public EquatableArray<string>? Include { get; init; }

    public EquatableArray<string> Exclude { get; init; }

    public bool IncludeInternal { get; init; }

    /// <summary>Null to follow the type.</summary>
    public bool? Public { get; init; }

    public bool Static { get; init; }

    public bool Factory { get; init; }

    public bool WithDocs { get; init; } = true;

    /// <summary>Whether the result is meant to replace a type of the same name, or to go to another project.</summary>
    public bool MayReplace { get; init; }

    public bool Selects(ISymbol member) =>
        Include?.Any(member.IsCalled) != false && !Exclude.Any(member.IsCalled);
}
