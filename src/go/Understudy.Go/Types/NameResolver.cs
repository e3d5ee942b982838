using Understudy.Go.Diagnostics;
using Understudy.Go.Packages;
using Understudy.Go.Syntax;

namespace Understudy.Go.Types;

/// <summary>Looks a name up through Go's scopes: type parameters, the package, dot imports, the universe.</summary>
internal sealed class NameResolver(PackageLoader loader, ResolverOptions options)
{
    private readonly ImportResolver _imports = new(loader, options);

    /// <summary>
    /// The interfaces that this job is about to declare, each with a way to get its methods. The source may
    /// already use them.
    /// </summary>
    public Dictionary<string, Func<IEnumerable<Method>>> Upcoming { get; } = [];

    /// <summary>What was taken on trust, for the user to hear of.</summary>
    public List<InputException> Trusted { get; } = [];

    public bool IsUpcoming(NamedType type) =>
        type.Declaration is null && type.Package == options.Output && Upcoming.ContainsKey(type.Name);

    /// <summary>The type that a name denotes, without its type arguments.</summary>
    public GoType FindType(NameSyntax name, Scope scope)
    {
        if (name.Offset == Universe.Nowhere)
        {
            return new PredeclaredType(name.Name);
        }

        return name.Qualifier is null ? FindUnqualified(name, scope) : FindQualified(name, scope);
    }

    /// <summary>
    /// The constant or variable that an expression names, with its qualified name. Null for anything else.
    /// </summary>
    public FoundValue? FindValue(Expression expression, Scope scope)
    {
        switch (expression)
        {
            case NameExpression { Name: var name } when scope.Package.FindValue(name) is { } local:
                return new FoundValue(new NamedType(scope.Package.Ref, name, []), local);

            case NameExpression { Name: var name } when Identifiers.IsExported(name):
                return _imports.DotImports(scope).Select(import => ValueIn(import, name))
                    .FirstOrDefault(found => found.Declaration is not null);

            case SelectorExpression { Operand: NameExpression { Name: var qualifier }, Name: var name }
                when scope.Package.FindValue(qualifier) is null && _imports.Find(scope, qualifier) is { } import:
                var found = ValueIn(import, name);
                return import.Lookup.Directory is null
                    ? found with { Name = found.Name with { Absence = Absence(scope, import) } }
                    : found.Declaration is null ? null : found;

            default:
                return null;
        }
    }

    /// <summary>Whether a qualifier in this scope stands for the package unsafe.</summary>
    public bool IsUnsafe(string qualifier, Scope scope) => _imports.Find(scope, qualifier)?.Ref == Universe.Unsafe;

    private static NamedType Named(Declared<TypeDeclarationSyntax> declaration, ImportedPackage? import = null) =>
        new(declaration.Package.Ref, declaration.Syntax.Name, []) { Declaration = declaration, Import = import };

    private static IEnumerable<string> TypeNames(Package package) => package.Types.Select(type => type.Syntax.Name);

    private FoundValue ValueIn(ImportedPackage import, string name) =>
        new(new NamedType(import.Ref, name, []) { Import = import }, _imports.Load(import)?.FindValue(name));

    private GoType FindUnqualified(NameSyntax name, Scope scope)
    {
        if (scope.FindParameter(name.Name) is { } argument)
        {
            return argument;
        }

        if (scope.Package.FindType(name.Name) is { } local)
        {
            return Named(local);
        }

        if (Universe.Types.Contains(name.Name))
        {
            return new PredeclaredType(name.Name);
        }

        var undeclared = new NamedType(scope.Package.Ref, name.Name, []);
        if (IsUpcoming(undeclared))
        {
            return undeclared;
        }

        if (Identifiers.IsExported(name.Name) && FindDotImported(name, scope) is { } imported)
        {
            return imported;
        }

        if (scope.Package.Widened?.Value.FindType(name.Name) is { } outsideBuild)
        {
            return Named(outsideBuild);
        }

        var hint = DidYouMean.Hint(
            name.Name, TypeNames(scope.Package).Concat(Universe.Types), "declare it, or check --tags, GOOS and GOARCH");
        var unknown = scope.Package.Error
            ?? scope.Package.ForgivenError
            ?? scope.Error(name.Offset, $"unknown type {name.Name}; {hint}");

        return options.IsLenient ? undeclared with { Absence = unknown } : throw unknown;
    }

    private NamedType? FindDotImported(NameSyntax name, Scope scope)
    {
        var missing = new List<ImportedPackage>();

        foreach (var import in _imports.DotImports(scope))
        {
            if (import.Ref == Universe.Unsafe && name.Name == "Pointer")
            {
                return new NamedType(import.Ref, name.Name, []);
            }

            if (_imports.Load(import)?.FindType(name.Name) is { } declaration)
            {
                return Named(declaration, import);
            }

            missing.AddRange(import.Lookup.Directory is null && import.Ref != Universe.Unsafe ? [import] : []);
        }

        return missing switch
        {
            [] => null,
            [var only] => new NamedType(only.Ref, name.Name, []) { Absence = Absence(scope, only) },
            [var first, ..] => throw ImportResolver.Missing(scope, first),
        };
    }

    private NamedType FindQualified(NameSyntax name, Scope scope)
    {
        if (_imports.Find(scope, name.Qualifier!) is not { } import)
        {
            var known = scope.File.Imports.Select(each => each.Alias ?? ImportResolver.LikelyName(each.Path));
            var hint = DidYouMean.Hint(name.Qualifier!, known, "add the import");
            throw scope.Error(name.Offset, $"{name} needs an import of package {name.Qualifier}; {hint}");
        }

        var package = _imports.Load(import);
        if (package?.FindType(name.Name) is { } declaration && Identifiers.IsExported(name.Name))
        {
            return Named(declaration, import);
        }

        var type = new NamedType(import.Ref, name.Name, []) { Import = import };
        if (import.Ref == Universe.C || import.Ref == Universe.Unsafe || IsUpcoming(type))
        {
            return type;
        }

        if (package is null)
        {
            return type with { Absence = Absence(scope, import) };
        }

        if (IsFromNewerGo(package))
        {
            var tooOld = scope.Error(
                name.Offset,
                $"the standard library of {loader.Locator.Toolchain!.Version} has no {name}; install a newer Go");
            return type with { Absence = new AbsentStandardLibraryException(tooOld) };
        }

        var exported = TypeNames(package).Where(Identifiers.IsExported);
        var unknown = package.Error ?? scope.Error(
            name.Offset,
            $"unknown type {name}: {import.Ref.Path} exports no such type; "
            + DidYouMean.Hint(name.Name, exported, "check the name and the package's version"));

        return options.IsLenient ? type with { Absence = unknown } : throw unknown;
    }

    /// <summary>The module is written for a later Go than the installed one, whose library may lack a type.</summary>
    private bool IsFromNewerGo(Package package) =>
        loader.Locator is { IsAheadOfToolchain: true, Toolchain: { } toolchain }
        && Paths.Below(toolchain.SourceDirectory, package.Directory) is not null;

    /// <summary>Throws for a missing package, unless its names may be used without their declarations.</summary>
    private InputException Absence(Scope scope, ImportedPackage import)
    {
        var absence = ImportResolver.Missing(scope, import);
        if (!import.Lookup.IsAbsentStandard)
        {
            Trusted.Add(options.IsLenient ? absence : throw absence);
        }

        return import.Lookup.IsAbsentStandard ? new AbsentStandardLibraryException(absence) : absence;
    }
}

internal sealed record FoundValue(NamedType Name, Declared<ValueSyntax>? Declaration);

/// <summary>A declaration of the standard library is needed, and this machine does not have it.</summary>
internal sealed class AbsentStandardLibraryException(InputException cause)
    : InputException(cause.Location, cause.Message);
