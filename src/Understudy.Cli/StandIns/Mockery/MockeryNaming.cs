using Understudy.Cli.StandIns.Templates;
using Understudy.Go.Diagnostics;
using Understudy.Go.Generation;
using Understudy.Go.Packages;
using Understudy.Go.Syntax;
using Understudy.Go.Types;

namespace Understudy.Cli.StandIns.Mockery;

/// <summary>Expands the templated settings that give a mock its file, package and name.</summary>
internal static class MockeryNaming
{
    private const int MaxRounds = 20;

    public static MockeryMock Place(CatalogEntry entry, Source source, MockerySettings settings, MockeryConfig config)
    {
        var isV3 = settings.IsV3;
        var fields = Fields(entry, source, settings, config);
        var functions = new TemplateFunctions(config.Call, isV3);

        // The mock's name is a variable of the others, and may be one of itself.
        var (nameKey, nameField) = isV3 ? ("structname", "StructName") : ("mockname", "MockName");
        fields[nameField] = settings.Text(nameKey) ?? (isV3 ? "{{.Mock}}{{.InterfaceName}}" : "Mock{{.InterfaceName}}");
        var name = fields[nameField] = Expand(nameKey, fields[nameField]);

        var directory = Expand("dir", isV3 ? "{{.InterfaceDir}}" : "mocks/{{.PackagePath}}");
        var file = Expand("filename", isV3 ? "mocks_test.go" : "mock_{{.InterfaceName}}.go");
        var sourceName = entry.Declaration.Package.Ref.Name;
        var package = !isV3 && settings.IsOn("inpackage") && !settings.IsOn("issue-845-fix")
            ? sourceName
            : Expand(isV3 ? "pkgname" : "outpkg", sourceName);

        var path = settings.IsOn("print")
            ? null
            : Paths.Absolute(Path.Join(directory, file), config.Call.WorkingDirectory);
        return new MockeryMock(source, new MockTarget(entry.Name, name), path, package, settings);

        string Expand(string key, string otherwise)
        {
            var text = settings.Text(key) ?? otherwise;

            try
            {
                for (var round = 0; text.Contains("{{"); round++)
                {
                    text = round < MaxRounds
                        ? Template.Render(text, fields, functions)
                        : throw new TemplateException("it keeps expanding");
                }

                return text.Contains('\0') ? throw new TemplateException("it holds a NUL character") : text;
            }
            catch (TemplateException error)
            {
                throw new InputException(
                    settings[key]?.Location, $"cannot expand the template of {key}: {error.Message}");
            }
        }
    }

    private static Dictionary<string, string> Fields(
        CatalogEntry entry, Source source, MockerySettings settings, MockeryConfig config)
    {
        var (name, package) = (entry.Name, entry.Declaration.Package.Ref);
        var relative = Paths.Below(config.Call.WorkingDirectory, source.Directory);

        var fields = new Dictionary<string, string>
        {
            ["ConfigDir"] = Slashed(Path.GetDirectoryName(config.Path) ?? "."),
            ["InterfaceDir"] = Slashed(source.Directory),
            ["InterfaceDirRelative"] = relative == "" ? "." : relative ?? package.Path,
            ["InterfaceFile"] = Slashed(entry.File.Path),
            ["InterfaceName"] = name,
            ["Mock"] = entry.IsExported ? "Mock" : "mock",
            [settings.IsV3 ? "SrcPackageName" : "PackageName"] = package.Name,
            [settings.IsV3 ? "SrcPackagePath" : "PackagePath"] = package.Path,
        };

        if (settings.IsV3)
        {
            fields["Template"] = settings.Text("template") ?? "testify";
        }
        else
        {
            fields["InterfaceNameCamel"] = Casing.CamelVariable(name);
            fields["InterfaceNameLowerCamel"] = Identifiers.LowerFirst(Casing.CamelVariable(name));
            fields["InterfaceNameSnake"] = Casing.SnakeVariable(name);
            fields["InterfaceNameLower"] = name.ToLowerInvariant();
        }

        return fields;

        static string Slashed(string path) => path.Replace(Path.DirectorySeparatorChar, '/');
    }
}
