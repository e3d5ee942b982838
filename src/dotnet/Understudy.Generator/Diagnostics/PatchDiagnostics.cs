using Microsoft.CodeAnalysis;

namespace Understudy.Generator.Diagnostics;

/// <summary>Why a patch cannot be made: UND301 to UND310. The rewriter reports those from UND311.</summary>
internal static class PatchDiagnostics
{
    private const string Category = "Understudy";

    public static readonly DiagnosticDescriptor BadType = new(
        "UND301",
        "The type cannot be patched",
        "'{0}' cannot be patched because {1}",
        Category, DiagnosticSeverity.Error, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor BadMember = new(
        "UND302",
        "The member cannot be patched",
        "'{0}.{1}' cannot be patched because {2}",
        Category, DiagnosticSeverity.Error, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor NoPackage = new(
        "UND303",
        "Patches need a package",
        "'{0}.Patch()' needs the package Understudy.Patching. Add it to the test project.",
        Category, DiagnosticSeverity.Error, isEnabledByDefault: true);
}
