using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Understudy.Generator.Diagnostics;
using Understudy.Generator.Model.Mocks;

namespace Understudy.Generator.Model;

/// <summary>
/// Tells whether a project's target and language version will do for the library. One that only extracts interfaces
/// needs neither, so it is the first use of the library that gets the error.
/// </summary>
internal static class Prerequisites
{
    private const int OldestRuntime = 8;

    /// <summary>There, release 1.0.0 let a project with an older C# use everything but mocks.</summary>
    private const int LenientRuntime = 10;

    private static readonly string[] MockNames = ["Mock", "MockAttribute", "MockContainer"];

    private static readonly string[] LibraryNames =
        [.. MockNames, "Require", "Check", "TestScope", "UseTestScope", "TestTable", "HttpMock", "SqlMock"];

    /// <summary>The one error of a project that uses the library and cannot, or null.</summary>
    public static Diagnostic? Shortfall(Compilation compilation, CancellationToken cancellation)
    {
        var language = ((CSharpCompilation)compilation).LanguageVersion;
        var runtime = RuntimeOf(compilation);
        if (runtime >= OldestRuntime && language >= LanguageVersion.CSharp14)
        {
            return null;
        }

        if (runtime < OldestRuntime)
        {
            return FirstUse(compilation, LibraryNames, cancellation) is { } missing
                ? Diagnostic.Create(MockDiagnostics.OldFramework, missing, FrameworkOf(compilation))
                : null;
        }

        return HasLibrary(compilation)
            && FirstUse(compilation, runtime < LenientRuntime ? LibraryNames : MockNames, cancellation) is { } use
                ? Diagnostic.Create(MockDiagnostics.OldLanguage, use, language.ToDisplayString())
                : null;
    }

    /// <summary>
    /// Whether it references the library for .NET 8, and another copy of the attribute that this declares.
    /// </summary>
    public static bool IsPriorityAmbiguous(Compilation compilation)
    {
        if (RuntimeOf(compilation) != OldestRuntime
            || ((CSharpCompilation)compilation).LanguageVersion < LanguageVersion.CSharp14
            || !HasLibrary(compilation))
        {
            return false;
        }

        var copies = compilation
            .GetTypesByMetadataName("System.Runtime.CompilerServices.OverloadResolutionPriorityAttribute")
            .Where(type => compilation.IsSymbolAccessibleWithin(type, compilation.Assembly)).ToList();

        return copies.Count > 1
            && !copies.Exists(type => SymbolEqualityComparer.Default.Equals(type.ContainingAssembly, compilation.Assembly));
    }

    private static bool HasLibrary(Compilation compilation) =>
        compilation.ReferencedAssemblyNames.Any(static assembly => assembly.Name == "Understudy");

    // .NET Standard, .NET Framework and .NET Core all have core libraries with versions below 5.
    private static int RuntimeOf(Compilation compilation) =>
        compilation.ObjectType.ContainingAssembly?.Identity.Version.Major ?? 0;

    private static string FrameworkOf(Compilation compilation) => compilation.Assembly.GetAttributes()
        .Where(static attribute => attribute.AttributeClass.Is("System.Runtime.Versioning", "TargetFrameworkAttribute"))
        .SelectMany(static attribute => attribute.NamedArguments).Select(static argument => argument.Value.Value as string)
        .FirstOrDefault(static name => name is { Length: > 0 }) ?? "an older framework";

    private static Location? FirstUse(Compilation compilation, string[] names, CancellationToken cancellation) => (
        from name in NameSearch.Find(compilation.SyntaxTrees, names, cancellation)
        where names.Contains(name.Identifier.ValueText)
            && IsOurs(name, compilation.GetSemanticModel(name.SyntaxTree), cancellation)
        select name.GetLocation()).FirstOrDefault();

    /// <summary>Whether the name means something of the library's, or would if that or the mocks were there.</summary>
    private static bool IsOurs(SimpleNameSyntax name, SemanticModel model, CancellationToken cancellation)
    {
        var found = model.GetSymbolInfo(name, cancellation);
        if ((found.Symbol ?? found.CandidateSymbols.FirstOrDefault()) is { } symbol)
        {
            return symbol.ContainingAssembly?.Name == "Understudy";
        }

        return name.Parent is MemberAccessExpressionSyntax access && access.Name == name
            ? MockRequest.MayBe(access) && MockRequest.Bind(access, model, cancellation) is not null
            : name.Parent is not MemberBindingExpressionSyntax
                && model.GetImportScopes(name.SpanStart, cancellation).SelectMany(static scope => scope.Imports)
                    .Any(static import => import.NamespaceOrType.Name == "Understudy");
    }
}
