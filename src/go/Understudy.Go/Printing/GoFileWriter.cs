using Understudy.Go.Packages;
using Understudy.Go.Types;

namespace Understudy.Go.Printing;

/// <summary>
/// One generated file. Its names are settled in order of right: the main types, their type parameters, the imports,
/// and then helpers as they are written.
/// </summary>
internal sealed class GoFileWriter
{
    private static readonly string[] BuiltIns = ["append", "false", "len", "make", "nil", "panic", "true"];

    private readonly FileHeader _header;

    // Names that a declaration in this file may not have, though a parameter may.
    private readonly NameScope _package = new();

    public GoFileWriter(Destination destination, FileHeader header)
    {
        _header = header;
        Destination = destination;
        Imports = new ImportTable(destination.Package, header.Imports);

        Visible.Reserve([.. BuiltIns, "any", "bool", "error", "int", "string"]);
        _package.Reserve(["init", "main"]);
    }

    public Destination Destination { get; }

    public ImportTable Imports { get; }

    public CodeWriter Code { get; } = new();

    /// <summary>The names that generated bodies may use, and that a parameter therefore must not hide.</summary>
    public NameScope Visible { get; } = new();

    public bool IsTaken(string name) =>
        Visible.Has(name) || _package.Has(name) || Universe.Types.Contains(name) || Destination.Names.Contains(name);

    /// <summary>Allocates a top-level name.</summary>
    public string Declare(string wanted, Func<string, bool>? isTakenElsewhere = null) =>
        Visible.Take(wanted, name => IsTaken(name) || isTakenElsewhere?.Invoke(name) == true);

    /// <summary>The names that types use without a qualifier.</summary>
    public IEnumerable<string> BareNames(IEnumerable<GoType> types) => types
        .SelectMany(type => type.Flatten())
        .Select(type => type switch
        {
            PredeclaredType predeclared => predeclared.Name,
            NamedType named when named.Package == Destination.Package || IsDotImported(named.Package) => named.Name,
            _ => null,
        })
        .OfType<string>();

    /// <summary>Names a declaration's type parameters so that they hide nothing that it uses.</summary>
    public string[] NameTypeParameters(Parameter[] parameters, IEnumerable<GoType> usedTypes)
    {
        if (parameters.Length == 0)
        {
            return [];
        }

        var scope = new NameScope(Visible);
        scope.Reserve(BareNames(usedTypes));

        var names = scope.TakeAll(
            [.. parameters.Select(parameter => parameter.Name is null or "_" ? "T" : parameter.Name)]);
        _package.Reserve(names);
        return names;
    }

    public void PlanImports(IEnumerable<PackageRef> runtime, IEnumerable<GoType> types)
    {
        var mentions = types.SelectMany(type => type.Flatten()).OfType<NamedType>().ToList();
        _package.Reserve(mentions.Where(type => type.Package == Destination.Package).Select(type => type.Name));

        Imports.Plan(runtime, mentions, name => Declare(name));
    }

    public TypePrinter Printer(string[] typeParameterNames) => new(Imports, typeParameterNames, Destination.HasAny);

    public byte[] Finish()
    {
        var file = new CodeWriter();
        _header.Write(file, Destination.Clause);
        Imports.Write(file, _header.LocalPrefixes);

        file.Gap();
        file.Lines(_header.Code);

        return file.JoinedWith(Code);
    }

    private bool IsDotImported(PackageRef package) =>
        _header.Imports.Any(hint => hint.Alias == "." && hint.Path == package.Path);
}
