using Understudy.Cli.Templates.Language;
using Understudy.Go.Mocks.Styles;
using Understudy.Go.Packages;
using Understudy.Go.Printing;
using Understudy.Go.Syntax;

namespace Understudy.Cli.Templates.Data;

/// <summary>The imports of one file: those that its signatures need, and those that the template adds.</summary>
internal sealed class ImportRegistry(Package source, Destination destination, bool isInPackage)
{
    private readonly Dictionary<string, Import> _imports = [];

    private readonly HashSet<string> _taken = isInPackage
        ? [.. source.Files.Where(file => !BuildContext.IsTest(file.Path)).SelectMany(file => file.Syntax!.Names)]
        : [];

    public Package Source => source;

    public Destination Destination => destination;

    public bool IsInPackage => isInPackage;

    /// <summary>The names that a method's own must avoid.</summary>
    public NumberedNames NewScope() => new(_imports.Values.Select(import => import.Qualifier));

    /// <summary>Imports a package if need be. Empty for the file's own.</summary>
    public string QualifierOf(PackageRef package) => Add(package.Name, package.Path).Qualifier;

    public ListValue List() => new(
        "template.Packages",
        _imports.Values.OrderBy(import => import.Path, StringComparer.Ordinal).Select(import => import.Value))
    {
        Methods = new ObjectValue("list of imports")
        {
            ["PkgQualifier"] = () => TemplateFunction.Of((string path) => _imports.GetValueOrDefault(path)?.Qualifier
                ?? throw new TemplateException($"{path} is not imported; add it with .Registry.AddImport first")),
        },
    };

    public ObjectValue ToValue() => new("Registry")
    {
        ["SrcPkgName"] = () => source.Ref.Name,
        ["SrcPkg"] = () => GoTypes.Of(source),
        ["Imports"] = List,
        ["AddImport"] = () => TemplateFunction.Of((string name, string path) => Add(name, path).Value),
        ["AddImportWithAlias"] = () => TemplateFunction.Of((string alias, string path) => AddAs(alias, path).Value),
        ["MethodScope"] = () => MethodData.ScopeValue(NewScope()),
        ["LookupInterface"] = () => throw new TemplateException(GoTypes.Refusal("LookupInterface")),
    };

    private bool IsOwn(string path) => path == source.Ref.Path ? isInPackage : path == destination.Package.Path;

    private Import Add(string name, string path)
    {
        if (IsOwn(path))
        {
            return new Import("", "", HasAlias: false);
        }

        if (!_imports.TryGetValue(path, out var import))
        {
            var qualifier = name;
            for (var number = 0; !_taken.Add(qualifier); number++)
            {
                qualifier = $"{name}{number}";
            }

            _imports[path] = import = new Import(path, qualifier, HasAlias: qualifier != name);
        }

        return import;
    }

    private Import AddAs(string alias, string path)
    {
        var known = _imports.GetValueOrDefault(path);
        var fault = alias == "_" || !Identifiers.IsValid(alias) ? "that is not a Go name; choose another"
            : path == "" ? "the path is empty; give one"
            : IsOwn(path) ? "that is the file's own package; use .SrcPkgQualifier"
            : known is not null ? known.Qualifier == alias ? null : $"it is {known.Qualifier} already; use AddImport"
            : _taken.Add(alias) ? null
            : "that name is in use; choose another, or let AddImport choose";

        return fault is null
            ? _imports[path] = known ?? new Import(path, alias, HasAlias: true)
            : throw new TemplateException($"cannot import \"{path}\" as {alias}: {fault}");
    }

    private sealed record Import(string Path, string Qualifier, bool HasAlias)
    {
        public ObjectValue Value => field ??= new ObjectValue("Import")
        {
            IsNil = Path == "" && Qualifier == "",
            ["Path"] = () => Path,
            ["Alias"] = () => HasAlias ? Qualifier : "",
            ["Qualifier"] = () => Qualifier,
            ["ImportStatement"] = () => $"{(HasAlias ? $"{Qualifier} " : "")}\"{Path}\"",
        };
    }
}
