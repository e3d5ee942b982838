using Microsoft.CodeAnalysis;

namespace Understudy.Generator.Diagnostics.Extraction;

/// <summary>What stands in the way of an interface or adapter: UND101 and up. The tool prints these too.</summary>
internal static class ExtractionDiagnostics
{
    private const string Category = "Understudy";

    public static readonly DiagnosticDescriptor UnsuitableType = new(
        "UND101",
        "The type cannot be extracted or adapted",
        "'{0}' {1}",
        Category, DiagnosticSeverity.Error, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor NotPartial = new(
        "UND102",
        "The type must be partial",
        "'{0}' cannot be made to implement its interface; add 'partial' to the declaration of '{1}'",
        Category, DiagnosticSeverity.Error, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor InvalidName = new(
        "UND103",
        "The name is not valid",
        "{0} is not a valid {1}; use letters, digits and underscores, as in '{2}'",
        Category, DiagnosticSeverity.Error, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor NameTaken = new(
        "UND104",
        "The name is taken",
        "'{0}' cannot be generated for '{1}' because {2}; choose another name or namespace",
        Category, DiagnosticSeverity.Error, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor UnknownMember = new(
        "UND105",
        "Include or Exclude names no member",
        "'{0}' has no member {1} to {2}; {3}",
        Category, DiagnosticSeverity.Warning, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor LeftOut = new(
        "UND106",
        "A member is left out",
        "'{0}' is left out of '{1}' because {2}",
        Category, DiagnosticSeverity.Info, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor IncludedButLeftOut = new(
        "UND107",
        "An included member is left out",
        "'{0}' is included by name, but is left out of '{1}' because {2}",
        Category, DiagnosticSeverity.Warning, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor Unresolved = new(
        "UND108",
        "A name is not known",
        "'{0}' is not known, so {1}",
        Category, DiagnosticSeverity.Info, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor OldLanguage = new(
        "UND109",
        "Extraction needs C# 10",
        "Interfaces and adapters need C# 10, and this project uses C# {0}; set <LangVersion>10</LangVersion> or later",
        Category, DiagnosticSeverity.Error, isEnabledByDefault: true);
}
