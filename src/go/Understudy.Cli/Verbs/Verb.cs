using System.Text.RegularExpressions;
using Understudy.Cli.Files;
using Understudy.Cli.Running;
using Understudy.Go.Generation;
using Understudy.Go.Packages;
using Understudy.Go.Printing;
using Understudy.Go.Syntax;

namespace Understudy.Cli.Verbs;

/// <summary>What <c>extract</c> and <c>mock</c> share: sources, a place to write, and a file header.</summary>
internal abstract partial class Verb
{
    public static readonly Setting Output = new(
        "output",
        "The file to write; may hold {dir}, {package}, {type} and {snake_type}. Default: standard output.",
        "FILE")
    {
        Aliases = ["-o"],
    };

    public static readonly Setting Force = new("force", "Overwrite a file that has no generated-code header.");

    private static readonly Setting Package = new(
        "package", "The output's package; may hold {package}. Default: that of the output's folder.", "NAME");

    private static readonly Setting Tags = new("tags", "Build tags under which to read the source.", "TAG,...")
    {
        IsList = true,
    };

    private static readonly Setting Constraint = new(
        "build-constraint", "A //go:build expression for the output.", "EXPR");

    private static readonly Setting HeaderFile = new(
        "header-file", "A licence to put below the generated-code line.", "FILE");

    private static readonly Setting Header = new("header", "The same, given as text.", "TEXT");

    public static IReadOnlyList<Verb> All { get; } = [new ExtractVerb(), new MockVerb()];

    public abstract string Name { get; }

    public abstract string Summary { get; }

    public abstract string[] Examples { get; }

    public IReadOnlyList<Setting> AllSettings =>
        [Types, Output, Package, .. OwnSettings, Tags, Constraint, HeaderFile, Header, Force];

    protected abstract Setting Types { get; }

    protected abstract IEnumerable<Setting> OwnSettings { get; }

    /// <summary>Checks the settings now; the source is looked at when the job is planned.</summary>
    public Job CreateJob(Settings settings)
    {
        var output = ReadOutput(settings);
        var createRequest = Prepare(settings, output);
        var tags = settings.Text(Tags) is null ? null : string.Join(',', settings.List(Tags));
        List<string> sources = settings.Sources.Count > 0 ? settings.Sources : ["."];

        return new Job(plan =>
        {
            sources.ForEach(source => CSharpInput.RefusePath(source, settings.WorkingDirectory, plan.Codebase));
            var found = plan.Find(sources, LookupDirectory(sources, output, plan.Codebase), tags);

            CSharpInput.RefuseStandardInput(sources, settings.WorkingDirectory, plan.Codebase);
            plan.Diagnostics.AddRange(UnmatchedSources.Among(found, settings.List(Types), output.Path));
            plan.Requests.AddRange(FilePerType.Divide(createRequest(found)));
        });
    }

    protected static void RequireName(Settings settings, Setting setting, string name, string shown)
    {
        if (!Identifiers.IsValid(name))
        {
            throw settings.Invalid(
                setting.Name, $"gives \"{shown}\", which is not a Go name; use letters, digits and _");
        }
    }

    protected abstract Func<List<SourcePackage>, Request> Prepare(Settings settings, OutputOptions output);

    [GeneratedRegex(@"\{(?!(dir|package|type|snake_type)\})\w*\}")]
    private static partial Regex UnknownPlaceholder { get; }

    /// <summary>For output in a nested module, an import path means what that module's go.mod says.</summary>
    private static string LookupDirectory(List<string> sources, OutputOptions output, Codebase codebase)
    {
        var start = output.WorkingDirectory;
        var areImportPaths = sources.TrueForAll(source =>
            source.Split('/')[0] is [not ('.' or '-'), ..] first && !Path.Exists(Path.Join(start, first))
            && !Path.IsPathRooted(source));

        return areImportPaths
               && output.Path is { } path && !path.Contains('\0')
               && codebase.ModuleRoot(Paths.Absolute(path, start)) is { } module
               && Paths.Below(start, module) is not null
            ? module
            : start;
    }

    private static OutputOptions ReadOutput(Settings settings)
    {
        var (path, package) = (settings.Text(Output), settings.Text(Package));
        if (path?.Contains('{') == true && UnknownPlaceholder.Match(path) is { Success: true } unknown)
        {
            throw settings.Invalid(
                Output.Name,
                $"has the unknown placeholder {unknown.Value}; use {{dir}}, {{package}}, {{type}} or {{snake_type}}");
        }

        if (package is not null)
        {
            RequireName(settings, Package, package.Replace(OutputOptions.PackagePlaceholder, "p"), package);
        }

        if (settings.Text(Header) is not null && settings.Text(HeaderFile) is not null)
        {
            throw settings.Invalid(Header.Name, $"and {HeaderFile.Name} both give the licence; drop one");
        }

        var header = new FileHeader
        {
            Constraint = settings.Text(Constraint) is not { } expression ? null
                : BuildConstraint.Parse(expression)
                  ?? throw settings.Invalid(Constraint.Name, "is malformed; write tags joined by &&, || and !"),
            Licence = settings.Text(HeaderFile) is { } file
                ? TextFile.ReadExactly(Paths.Absolute(file, settings.WorkingDirectory))
                : settings.Text(Header),
        };

        return new OutputOptions(settings.WorkingDirectory, path == "-" ? null : path, package)
        {
            Header = header,
            Force = settings.IsOn(Force),
        };
    }
}
