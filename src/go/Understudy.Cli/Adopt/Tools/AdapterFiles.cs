using System.Text.RegularExpressions;
using Understudy.Cli.Adopt.Config;
using Understudy.Cli.Adopt.Search;
using Understudy.Go.Diagnostics;
using Understudy.Go.Packages;
using Understudy.Go.Syntax;

namespace Understudy.Cli.Adopt.Tools;

/// <summary>The interface of a package's functions with its adapter: our own, or counterfeiter's shim.</summary>
internal sealed partial class AdapterFiles : ToolFiles
{
    [GeneratedRegex(@"by calling the functions of package (?<package>\w+)\.")]
    private static partial Regex AdapterDoc { get; }

    public override Leads? Follow(InheritedFile file, SourceSearch search)
    {
        if (file.Api.Syntax.Types is not [{ Type: InterfaceSyntax body } face, { Type: StructSyntax } adapter])
        {
            return null;
        }

        // An entry would drop the directives in a shim, and with them its fake.
        if (file.GeneratedBy.Tool == "counterfeiter" || file.Contains("\n//counterfeiter:generate "u8))
        {
            throw new InputException(
                null,
                "it is a package's shim, and no line makes it; add `//go:generate counterfeiter -p IMPORT_PATH` "
                + "to a file in the folder above");
        }

        if (AdapterDoc.Match(string.Join(' ', adapter.Comments.Doc)) is not { Success: true } doc)
        {
            return null;
        }

        var name = doc.Groups["package"].Value;
        var candidates = Packages(file).Where(package => package.PackageName == name).Select(ToCandidate);

        return new Leads($"package {name} with its functions", [[.. candidates]]);

        Candidate ToCandidate(SourcePackage package)
        {
            var raised = Identifiers.UpperFirst(name);
            var entry = search.StartEntry("extract", new SourceType(package, package.Load()!.Files[0], face), file)
                .WithSwitch("functions", true)
                .WithSwitch("no-docs", face.Comments.Doc.Count == 0)
                .With("name", face.Name == $"I{raised}" ? null : face.Name)
                .With("adapter", adapter.Name == $"{raised}Adapter" ? null : adapter.Name);

            ConfigEntry[] forms = [entry, entry with { Types = [.. body.Methods.Select(method => method.Name)] }];
            return new Candidate($"package {package.ImportPath}", forms, () => true);
        }
    }

    private static IEnumerable<SourcePackage> Packages(InheritedFile file) => file.Api.Syntax.Imports
        .Select(import => file.Loader.Locator.Find(import.Path, file.Directory).Directory is { } directory
            ? new SourcePackage(file.Loader, directory, import.Path)
            : null)
        .OfType<SourcePackage>()
        .Append(new SourcePackage(file.Loader, file.Directory, file.Api.Scope.PackagePath));
}
