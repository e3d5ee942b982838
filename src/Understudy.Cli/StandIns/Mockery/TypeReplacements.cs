using Understudy.Cli.Files;
using Understudy.Go.Mocks;
using Understudy.Go.Packages;
using Understudy.Go.Printing;
using Understudy.Go.Syntax;
using Understudy.Go.Types;

namespace Understudy.Cli.StandIns.Mockery;

/// <summary>The replace-type setting: a list of strings in v2, and nested mappings in v3.</summary>
internal sealed record TypeReplacements(List<TypeReplacement> Rules, List<ImportHint> Aliases)
{
    private const string Key = "replace-type";

    public static TypeReplacements Read(MockerySettings settings, Source source)
    {
        var result = new TypeReplacements([], []);

        foreach (var item in settings.IsV3 ? [] : settings[Key]?.AsItems() ?? [])
        {
            result.AddText(item, source);
        }

        foreach (var package in (settings.IsV3 ? settings.Merged(Key) : []).SelectMany(level => level.Entries))
        {
            foreach (var (name, _, value) in package.Value.AsMapping(package.Key).Entries)
            {
                var target = value.AsMapping(name).RequireKeysAmong("pkg-path", "type-name");
                var to = Resolve(target["pkg-path"]?.AsText("pkg-path") ?? "", source, target);
                var toName = Checked(target["type-name"]?.AsText("type-name") ?? "", target);

                result.Rules.Add(new TypeReplacement(package.Key, name, to, toName) { IsWholeOnly = true });
            }
        }

        return result;
    }

    /// <summary>Parts "a.com/b.Type". In "gopkg.in/yaml.v3" the dot belongs to the path.</summary>
    private static (string Path, string? Type) Split(string text) =>
        text.LastIndexOf('.') is var dot && dot > text.LastIndexOf('/')
                                         && text[(dot + 1)..] is not ['v', >= '0' and <= '9', ..]
            ? (text[..dot], text[(dot + 1)..])
            : (text, null);

    private static string Checked(string name, YamlNode at) =>
        Identifiers.IsValid(name is ['*', .. var rest] ? rest : name)
            ? name
            : throw at.Error($"{Key} has \"{name}\" where a Go name belongs; correct it");

    private static PackageRef Resolve(string importPath, Source source, YamlNode at)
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

    private void AddText(YamlNode item, Source source)
    {
        if (item.AsText(Key)?.Split('=', 2, StringSplitOptions.TrimEntries) is not [var left, var right])
        {
            throw item.Error($"{Key} takes pkg[.Type]=[alias:]pkg[.Type]; add the =");
        }

        var parameter = left.Split('[', 2) is [_, [.. var inside, ']']] ? inside : null;
        var (fromPath, fromName) = Split(left.Split('[')[0]);
        var (toPath, toName) = Split(right.Split(':', 2)[^1]);

        if (right.Split(':', 2) is [var alias, _])
        {
            Aliases.Add(new ImportHint(toPath, Checked(alias, item).TrimStart('*')));
        }

        var to = Resolve(toPath, source, item);
        Rules.Add(new TypeReplacement(fromPath, fromName, to, toName is null ? null : Checked(toName, item))
        {
            TypeParameter = parameter?.TrimStart('-'),
            RemovesTypeParameter = parameter is ['-', ..],
        });
    }
}
