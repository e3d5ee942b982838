using Understudy.Cli.Templates.Language;
using Understudy.Go.Packages;
using Understudy.Go.Types;

namespace Understudy.Cli.Templates.Data;

/// <summary>What templates get of go/types and go/packages: a type's text, name and package, and no more.</summary>
internal static class GoTypes
{
    public static string Refusal(string member) =>
        $"{member} is not supported: of go/types there are only a type's String, Obj.Name and Obj.Pkg, and a "
        + "package's name, path and files; test TypeString, Var.IsSlice or Var.Nillable, or pass it in template-data";

    public static ObjectValue Of(Package package) => new("*packages.Package")
    {
        Text = () => package.Ref.Path,
        Lack = Refusal,
        ["String"] = () => package.Ref.Path,
        ["ID"] = () => package.Ref.Path,
        ["PkgPath"] = () => package.Ref.Path,
        ["Name"] = () => package.Ref.Name,
        ["Dir"] = () => package.Directory,
        ["GoFiles"] = () =>
            MockeryFunctions.Strings(package.Files.Select(file => file.Path).Where(path => !BuildContext.IsTest(path))),
        ["Types"] = () => Of(package.Ref),
    };

    public static ObjectValue Of(GoType type, TypeText text)
    {
        var kind = KindOf(type);
        var value = new ObjectValue($"*types.{kind}")
        {
            Text = () => text.WithPaths.Of(type),
            Lack = name => name == "Obj"
                ? $"{text.WithPaths.Of(type)} has no name, and so no Obj; test printf \"%T\" first"
                : Refusal(name),
            ["String"] = () => text.WithPaths.Of(type),
        };

        var (name, package) = type is NamedType named ? (named.Name, named.Package) : (null, null);
        if (kind is "Named" or "Alias" or "TypeParam")
        {
            value["Obj"] = () => new ObjectValue("*types.TypeName")
            {
                Lack = Refusal,
                ["Name"] = () => name ?? text.Of(type),
                ["Pkg"] = () => Of(package),
            };
        }
        else if (kind == "Basic")
        {
            value["Name"] = () => name ?? text.Of(type);
        }

        return value;
    }

    private static ObjectValue Of(PackageRef? package) => new("*types.Package")
    {
        IsNil = package is null,
        Text = () => $"package {package?.Name} (\"{package?.Path}\")",
        Lack = Refusal,
        ["Name"] = () => package?.Name ?? throw Predeclared(),
        ["Path"] = () => package?.Path ?? throw Predeclared(),
    };

    private static TemplateException Predeclared() => new("this type is in no package; test Obj.Pkg with `with`");

    private static string KindOf(GoType type) => type switch
    {
        PredeclaredType { Name: "any" } or NamedType { IsAlias: true } => "Alias",
        PredeclaredType { Name: "error" or "comparable" } => "Named",
        NamedType named => named.Package == Universe.Unsafe ? "Basic" : "Named",
        PredeclaredType => "Basic",
        TypeParameter => "TypeParam",
        PointerType => "Pointer",
        SliceType => "Slice",
        ArrayType => "Array",
        MapType => "Map",
        ChannelType => "Chan",
        FuncType => "Signature",
        StructType => "Struct",
        _ => "Interface",
    };
}
