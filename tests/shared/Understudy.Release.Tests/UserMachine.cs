using System.Xml.Linq;

namespace Understudy.Release.Tests;

/// <summary>A folder outside the checkout, in which the packed packages can be installed.</summary>
internal sealed class UserMachine : TempTree
{
    private static readonly string[] UsualProperties =
        ["TargetFramework=net10.0", "ImplicitUsings=enable", "NuGetAudit=false", "NoWarn=NU1603"];

    private static readonly string Restored = Shell
        .Run(Repository, null, "dotnet", "nuget", "locals", "global-packages", "--list")
        .Succeeded().Split(": ", 2)[1].Trim();

    public UserMachine()
    {
        // Other packages come from those that the build has restored. Ours go to a cache that dies with the test.
        Directory.CreateDirectory(At("feed"));
        Write("nuget.config", $"""
            <configuration>
              <packageSources>
                <clear />
                <add key="dist" value="{Distribution.Folder}" />
                <add key="own" value="feed" />
                <add key="restored" value="{Restored}" />
              </packageSources>
              <fallbackPackageFolders>
                <add key="unpacked" value=".unpacked" />
              </fallbackPackageFolders>
              <packageSourceMapping>
                <clear />
                <packageSource key="dist"><package pattern="Understudy*" /></packageSource>
                <packageSource key="own"><package pattern="Own.*" /></packageSource>
                <packageSource key="restored"><package pattern="*" /></packageSource>
              </packageSourceMapping>
            </configuration>
            """);

        // Links save unpacking them again. An Understudy that the developer once installed must not hide the new one.
        Directory.CreateDirectory(At(".unpacked"));
        foreach (var package in new DirectoryInfo(Restored).GetDirectories())
        {
            if (!package.Name.StartsWith("understudy", StringComparison.Ordinal))
            {
                Directory.CreateSymbolicLink(At($".unpacked/{package.Name}"), package.FullName);
            }
        }
    }

    /// <summary>Writes a project file.</summary>
    /// <param name="path">Such as <c>Tests/Tests.csproj</c>.</param>
    /// <param name="properties">Those beyond the usual ones, such as <c>OutputType=Exe</c>.</param>
    /// <param name="references">Each is a project's path, a package's name, or <c>NAME@VERSION</c>.</param>
    public void WriteProject(string path, string[]? properties = null, string[]? references = null)
    {
        var settings = UsualProperties.Concat(properties ?? []).Select(property => property.Split('=', 2));
        var project = new XElement(
            "Project",
            new XAttribute("Sdk", "Microsoft.NET.Sdk"),
            new XElement("PropertyGroup", settings.Select(setting => new XElement(setting[0], setting[1]))),
            new XElement("ItemGroup", references?.Select(Reference)));

        Write(path, project.ToString());
    }

    /// <summary>Runs a script that must succeed, and returns its output.</summary>
    public string Bash(string script) =>
        Shell.Run(Root, new Dictionary<string, string> { ["NUGET_PACKAGES"] = At(".cache") }, "bash", "-ec", script)
            .Succeeded();

    private static XElement Reference(string reference) => reference.Split('@') switch
    {
        [var name, var version] => Package(name, version),
        _ when reference.EndsWith(".csproj", StringComparison.Ordinal) =>
            new("ProjectReference", new XAttribute("Include", reference)),
        _ when reference.StartsWith("Understudy", StringComparison.Ordinal) => Package(reference, "*"),
        _ => Package(reference, VersionInRepository(reference)),
    };

    private static XElement Package(string name, string version) =>
        new("PackageReference", new XAttribute("Include", name), new XAttribute("Version", version));

    private static string VersionInRepository(string package) =>
        XDocument.Load(Path.Join(Repository, "Directory.Packages.props")).Descendants()
            .Single(element => element.Attribute("Include")?.Value == package).Attribute("Version")!.Value;
}
