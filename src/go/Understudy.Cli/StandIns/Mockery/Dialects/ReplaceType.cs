using Understudy.Cli.Files;
using Understudy.Go.Packages;
using Understudy.Go.Syntax;
using Understudy.Go.Types;

namespace Understudy.Cli.StandIns.Mockery.Dialects;

/// <summary>Checks and looks up the parts of a replace-type rule, however a dialect writes one.</summary>
internal static class ReplaceType
{
    public const string Key = "replace-type";

    public static string Name(string name, YamlNode at) =>
        Identifiers.IsValid(name is ['*', .. var rest] ? rest : name)
            ? name
            : throw at.Error($"{Key} has \"{name}\" where a Go name belongs; correct it");

    public static PackageRef Package(string importPath, SourcePackage source, YamlNode at)
    {
        if (!Identifiers.IsImportPath(importPath))
        {
            throw at.Error($"{Key} has \"{importPath}\" where an import path belongs; correct it");
        }

        var directory = source.Loader.Locator.Find(importPath, source.Directory).Directory;
        return new PackageRef(
            importPath,
            (directory is null ? null : source.Loader.NameOf(directory)) ?? ImportResolver.LikelyName(importPath));
    }

    public static bool IsGeneric(PackageRef package, string name, SourcePackage source) =>
        source.Loader.Locator.Find(package.Path, source.Directory).Directory is { } directory
        && source.Loader.Load(new PackageQuery(directory, package.Path))?.FindType(name.TrimStart('*'))
            is { Syntax.TypeParameters.Length: > 0 };
}
