using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Understudy.Generator.Diagnostics.Extraction;

namespace Understudy.Generator.Model.Extraction;

/// <summary>Refuses the requests that cannot be met at all.</summary>
internal static class RequestValidator
{
    public static Diagnostic? Check(ExtractionRequest request, Compilation compilation)
    {
        if (compilation is CSharpCompilation { LanguageVersion: < LanguageVersion.CSharp10 and var version })
        {
            return request.Report(ExtractionDiagnostics.OldLanguage, version.ToDisplayString());
        }

        if ((WhyUnsuitable(request.Type) ?? WhyNotThisWay(request, compilation)) is { } reason)
        {
            return request.Report(ExtractionDiagnostics.UnsuitableType, request.Type, reason);
        }

        var type = (INamedTypeSymbol)request.Type;
        if (request.Options.Kind == ExtractionKind.Implemented
            && type.WithContainers().FirstOrDefault(static part => !TypeContainer.IsPartial(part)) is { } whole)
        {
            return request.Report(ExtractionDiagnostics.NotPartial, type, whole.Name);
        }

        if (new[] { request.Options.Name, request.Options.AdapterName }.OfType<string>()
            .FirstOrDefault(name => !Names.IsTypeName(Names.Expand(name, type.Name))) is { } invalid)
        {
            return request.Report(ExtractionDiagnostics.InvalidName, Literals.Text(invalid), "type name", "I{type}");
        }

        return request.Options.Namespace is { } name && !Names.IsNamespace(name)
            ? request.Report(ExtractionDiagnostics.InvalidName, Literals.Text(name), "namespace", "Shop.Contracts")
            : null;
    }

    private static string? WhyUnsuitable(ITypeSymbol type) => type switch
    {
        _ when type.Constituents().Any(static part => part.TypeKind == TypeKind.Error) =>
            "is not a known type; add the missing using or reference (a generator cannot see what another generates)",
        { TypeKind: TypeKind.Interface } => "is already an interface; mock it as it is",
        { TypeKind: TypeKind.Delegate } => "is a delegate; mock it as it is",
        { TypeKind: not (TypeKind.Class or TypeKind.Struct) } or { SpecialType: SpecialType.System_Void } =>
            "has no members of its own to take; name a class, record or struct",
        _ when type.Constituents().OfType<INamedTypeSymbol>().SelectMany(SymbolFacts.WithContainers)
            .Any(static part => part.IsFileLocal) => "is file-local, so generated code cannot see it; remove 'file'",
        _ => null,
    };

    private static string? WhyNotThisWay(ExtractionRequest request, Compilation compilation) => request switch
    {
        { Options.Kind: ExtractionKind.Implemented, Type.IsStatic: true } =>
            "is static, so it cannot implement an interface; use [assembly: Adapt(typeof(...))] instead",
        { Options.Kind: not ExtractionKind.Adapted } => null,
        _ when !compilation.IsSymbolAccessibleWithin(request.Type, compilation.Assembly) =>
            "cannot be seen by an adapter; make it internal or public",
        { Type.IsRefLikeType: true, TakesStatics: false } =>
            "is a ref struct, which an adapter cannot hold; adapt its static members, or a class that uses it",
        { Options.Factory: true, TakesStatics: true } =>
            "is adapted for its static members, so a factory has nothing to return; "
                + "ask for one with the instance members",
        { Options.Factory: true, Type.IsAbstract: true } =>
            "is abstract, so a factory cannot create it; ask for the factory of a derived class",
        _ => null,
    };
}
