using System.Text.Json.Nodes;
using Understudy.Generator.Model.Extraction;
using Understudy.Tool.Running;

namespace Understudy.Tool.Sources;

/// <summary>What a project would hand to the compiler. The project itself need not compile.</summary>
internal sealed class ProjectFacts(JsonNode answer)
{
    public IEnumerable<string> Files => Items("Compile").Order(StringComparer.Ordinal);

    public IEnumerable<string> References => Items("ReferencePath");

    public string AssemblyName => Property("AssemblyName");

    public string RootNamespace => Names.ToNamespace(Property("RootNamespace"));

    public bool AllowUnsafe => IsOn("AllowUnsafeBlocks");

    /// <summary>All that the project targets, whichever these facts are about.</summary>
    public IReadOnlyList<string> Frameworks
    {
        get => field ??= [.. $"{Property("TargetFramework")};{Property("TargetFrameworks")}"
            .Split(';', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries).Distinct()];
        private init;
    }

    public NullableContextOptions Nullable =>
        Enum.TryParse<NullableContextOptions>(Property("Nullable"), ignoreCase: true, out var context)
            ? context
            : default;

    public CSharpParseOptions ParseOptions => field ??= new(
        LanguageVersionFacts.TryParse(Property("LangVersion"), out var version) ? version : LanguageVersion.Preview,
        preprocessorSymbols: Property("DefineConstants").Split([';', ',', ' '], StringSplitOptions.RemoveEmptyEntries));

    /// <summary>Restores the project, and builds those that it references.</summary>
    public static ProjectFacts Read(string path, string? wanted)
    {
        const string Remedy = "fix that, or name its folder instead";

        return Restore(path, Remedy).Resolve(path, wanted, Remedy);
    }

    /// <summary>Restoring sees all frameworks, so it runs apart from the query for one.</summary>
    public static ProjectFacts Restore(string path, string remedy) => new(MSBuild.Ask(
        path,
        remedy,
        "-t:Restore",
        "-getProperty:TargetFramework,TargetFrameworks,MSBuildProjectExtensionsPath,NETCoreSdkVersion"));

    /// <summary>
    /// From a restored project, the facts for one framework. This builds the projects that it references.
    /// </summary>
    public ProjectFacts Resolve(string path, string? wanted, string remedy)
    {
        if (Frameworks.Count == 0)
        {
            throw new ToolException(new(path), "this is no SDK-style project; name its folder, or its built .dll");
        }

        if (wanted is not null && !Frameworks.Contains(wanted))
        {
            throw new ToolException(
                new(path), $"the project does not target {wanted}; use {string.Join(" or ", Frameworks)}");
        }

        return new(MSBuild.Ask(
            path,
            remedy,
            $"-p:TargetFramework={wanted ?? Frameworks[0]}",
            "-t:PrepareForBuild,ResolveReferences,AddImplicitDefineConstants,GenerateGlobalUsings",
            "-getProperty:AssemblyName,RootNamespace,AllowUnsafeBlocks,Nullable,LangVersion,DefineConstants",
            "-getProperty:SignAssembly,AssemblyOriginatorKeyFile,NuGetPackageRoot",
            "-getProperty:TreatWarningsAsErrors,NoWarn,WarningsAsErrors,WarningsNotAsErrors",
            "-getProperty:ManagePackageVersionsCentrally,DirectoryPackagesPropsPath",
            "-getItem:Compile,ReferencePath,Using,PackageReference"))
        {
            Frameworks = Frameworks,
        };
    }

    public string Property(string name) => (string?)answer["Properties"]?[name] ?? "";

    public bool IsOn(string name) => bool.TryParse(Property(name), out var isOn) && isOn;

    /// <summary>The project or the imported files that add an item.</summary>
    public IEnumerable<string> Definers(string item, string include) => (answer["Items"]?[item]?.AsArray() ?? [])
        .Where(found => include.Equals((string?)found?["Identity"], StringComparison.OrdinalIgnoreCase))
        .Select(static found => (string?)found!["DefiningProjectFullPath"]).OfType<string>();

    private IEnumerable<string> Items(string name) =>
        (answer["Items"]?[name]?.AsArray() ?? []).Select(static item => (string?)item?["FullPath"]).OfType<string>()
            .Distinct();
}
