using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Understudy.Generator.Diagnostics;
using Understudy.Generator.Model.Mocks;

namespace Understudy.Generator.Model.Patches;

/// <param name="Patches">In an order that does not depend on where they were asked for.</param>
/// <param name="Import">Null if there are none.</param>
/// <param name="Diagnostics">One for each request or setup that cannot be met.</param>
internal sealed record DiscoveredPatches(
    EquatableArray<PatchModel> Patches, PatchImport? Import, EquatableArray<Diagnostic> Diagnostics);

/// <summary>Builds one model for each type that a project patches.</summary>
internal sealed class PatchDiscovery(Compilation compilation, PatchSettings settings, CancellationToken cancellation)
{
    private readonly List<Diagnostic> _diagnostics = [];
    private readonly string _namespace =
        $"Understudy.Generated.{NameAllocator.ToIdentifier(compilation.Assembly.Name)}.Patches";

    public static DiscoveredPatches Run(
        ImmutableArray<SyntaxNode> nodes,
        Compilation compilation,
        EquatableArray<GeneratedSource> ownSources,
        PatchSettings settings,
        CancellationToken cancellation)
    {
        if (nodes.IsEmpty)
        {
            return new(default, null, default);
        }

        if (WhatIsMissing(compilation) is { } missing)
        {
            return new(default, null, ReportMissing(missing, nodes, compilation, cancellation).ToEquatableArray());
        }

        var options = (CSharpParseOptions)nodes[0].SyntaxTree.Options;
        var files = compilation.SyntaxTrees.ToList();
        compilation = compilation.AddSyntaxTrees(ownSources.Select(
            source => CSharpSyntaxTree.ParseText(source.Text, options, source.HintName, null, cancellation)));

        return new PatchDiscovery(compilation, settings, cancellation)
            .Run(PatchRequest.Bind(nodes, compilation, cancellation), files);
    }

    private static DiagnosticDescriptor? WhatIsMissing(Compilation compilation) =>
        !compilation.ReferencedAssemblyNames.Any(
            static name => name.Name == "Understudy.Patching") ? PatchDiagnostics.NoPackage
        : ((CSharpCompilation)compilation).LanguageVersion < LanguageVersion.CSharp14 ? MockDiagnostics.OldLanguage
        : null;

    // Another generator may be about to write a Patch method, so this blames only calls that look like ours.
    private static IEnumerable<Diagnostic> ReportMissing(
        DiagnosticDescriptor missing, ImmutableArray<SyntaxNode> nodes, Compilation compilation,
            CancellationToken cancellation) =>
        from request in PatchRequest.Bind(nodes, compilation, cancellation)
        where request.Call.Parent is MemberAccessExpressionSyntax { Name.Identifier.ValueText: "When" or "Expect" }
            || (request.Call.ArgumentList.Arguments.Count == 0 && request.Target.ContainingAssembly?.Name is { } assembly
                && assembly.StartsWith("System.", StringComparison.Ordinal))
        where !request.MeansAnotherMethod(compilation)
        select Diagnostic.Create(
            missing,
            request.Call.GetLocation(),
            missing == PatchDiagnostics.NoPackage
                ? request.Target.Name
                : ((CSharpCompilation)compilation).LanguageVersion.ToDisplayString());

    private DiscoveredPatches Run(IEnumerable<PatchRequest> requests, List<SyntaxTree> files)
    {
        var classes = new NameAllocator([], StringComparer.OrdinalIgnoreCase);
        var types = requests.GroupBy(static request => request.Target, SymbolEqualityComparer.Default)
            .Select(static same => same.ToList()).Where(IsPatchable)
            .GroupBy(static same => TypePrinter.Identity(same[0].Target), static (key, groups) => (key, groups))
            .OrderBy(static group => group.key, StringComparer.Ordinal)
            .Select(static group => group.groups.SelectMany(static same => same).ToList())
            .Select(same => (Requests: same, Class: classes.Allocate(PatchUsage.ClassPrefix + same[0].Target.Name)))
            .ToList();
        if (types.Count == 0)
        {
            return new(default, null, _diagnostics.ToEquatableArray());
        }

        var named = ControlUsage.Scan(files, cancellation);
        var controls = new ProjectUsage(
            settings.IsBuild ? named : ControlUsage.Everything,
            new(compilation, [], isBuild: false, cancellation),
            new(files, settings.IsBuild, cancellation),
            new([], cancellation));
        var usage = new PatchUsage(
            files,
            types.SelectMany(static type => type.Requests.Select(request => (request.Call, type.Class)))
                .ToDictionary(static each => (SyntaxNode)each.Call, static each => each.Class),
            cancellation);

        var patches = types.ConvertAll(
            type => Build(Place(type.Requests[0].Target, type.Class, classes, controls), usage, named));
        var slots = patches.SelectMany(static patch => patch.Hooks.SelectMany(static hook => hook.Slots)
            .Select(slot => $"{slot.Assembly}\t{slot.Key}\t{patch.Receiver}"));

        return new(patches.ToEquatableArray(), new(_namespace, slots.Distinct().ToEquatableArray()),
            _diagnostics.ToEquatableArray());
    }

    private bool IsPatchable(List<PatchRequest> requests)
    {
        var target = requests[0].Target;
        if (PatchableMembers.WhyNot(target, compilation) is not { } reason)
        {
            return true;
        }

        _diagnostics.AddRange(
            requests.Where(request => target.TypeKind != TypeKind.Error && !request.MeansAnotherMethod(compilation))
            .Select(request =>
                Diagnostic.Create(PatchDiagnostics.BadType, request.Call.GetLocation(), Show(target), reason)));
        return false;
    }

    private MockSite Place(ITypeSymbol target, string name, NameAllocator classes, ProjectUsage controls) =>
        new(compilation, (INamedTypeSymbol)target, null, name, new(_namespace, default),
            $"{NameAllocator.ToIdentifier(name)}.Patch.g.cs")
        {
            FactoryClass = classes.Allocate(name + "Factory"),
            Usage = controls,
            IsUsedElsewhere = false,
        };

    private PatchModel Build(MockSite site, PatchUsage usage, ControlUsage named)
    {
        cancellation.ThrowIfCancellationRequested();

        var patchable = new PatchableMembers(site);
        var members = patchable.Collect();
        var mock = new MockModelBuilder(site, members).Build(childFor: null);
        var methods = members.SelectMany(static member => member.Methods)
            .Zip(mock.Members.SelectMany(static member => member.Operations), static (method, operation) =>
                (method, operation))
            .Where(static each => !each.operation.IsAlias).ToList();

        // Checks and modes cover a member's overloads, also those whose controls have another name.
        HashSet<(CallKind, string)> used =
        [
            .. methods.Where(each => usage.Names(site.Name, each.operation, named))
                .Select(static each => (each.operation.Kind, each.operation.DisplayName)),
        ];

        // Nobody means GetType() by "no other calls".
        var seesAll = settings.RedirectsAll || usage.ChecksAllCalls(site.Name);
        var hooks = methods.Where(each => used.Contains((each.operation.Kind, each.operation.DisplayName))
                || (seesAll && each.method.ContainingType.SpecialType != SpecialType.System_Object))
            .Select(each => HookFor(each.method, each.operation, patchable));

        HashSet<string> controls = [.. methods.Select(static each => each.operation.ControlName)];
        _diagnostics.AddRange(usage.Certain
            .Where(use => use.Class == site.Name && !controls.Contains(use.Member.Identifier.ValueText))
            .Select(use => Diagnostic.Create(
                PatchDiagnostics.BadMember,
                use.Member.GetLocation(),
                Show(site.Target),
                use.Member.Identifier.ValueText,
                patchable.WhyMissing(use.Member.Identifier.ValueText))));

        return new(
            mock with { Members = mock.Members.Select(WithoutOrigins).ToEquatableArray() },
            hooks.ToEquatableArray(),
            seesAll,
            HasInstances: site.Target is { IsStatic: false, IsRefLikeType: false, TypeKind: not TypeKind.Interface },
            Receiver: site.Target.SpecialType
                is SpecialType.System_Object or SpecialType.System_ValueType or SpecialType.System_Enum
                ? "*"
                : SlotKey.NameOf(site.Target));
    }

    // No other type's controls are ever used on a patch.
    private static MockedMember WithoutOrigins(MockedMember member) =>
        member with
        {
            Operations =
            member.Operations.Select(static each => each with { Origin = null }).ToEquatableArray()
        };

    private static Hook HookFor(IMethodSymbol method, Operation operation, PatchableMembers patchable) => new(
        operation.Id,
        method.MetadataName,
        ResultOf(operation.Result),
        IsUnsafe: method.MentionedTypes().Any(SymbolFacts.IsPointer),
        method.IsAbstract,
        patchable.SlotsOf(method).Select(SlotKey.Of).Distinct().ToEquatableArray());

    private static string ResultOf(ResultModel result) => result switch
    {
        { Kind: ResultKind.Void } => "void",
        { Kind: ResultKind.Value } => (result.RefKind == RefKind.None ? "" : "ref ") + result.Value!.Declared,
        _ => $"global::System.Threading.Tasks.{result.Kind}{(result.Value is { } value ? $"<{value.Declared}>" : "")}",
    };

    private static string Show(ITypeSymbol type) =>
        type.ToDisplayString(SymbolDisplayFormat.CSharpShortErrorMessageFormat);
}
