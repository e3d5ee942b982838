using System.Diagnostics;
using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;
using System.Xml.Linq;

namespace Understudy.Extraction.Tests;

/// <summary>Builds the sample as a user would: outside the repository, from the packed package.</summary>
public sealed class PackageTests : IDisposable
{
    private const string Version = "0.0.0-packed";
    private const string TestAssembly = "Shop.Tests/bin/Debug/net10.0/Shop.Tests.dll";

    private static readonly string Repository = UserProject.Metadata("RepositoryRoot");

    private readonly string _folder = Directory.CreateTempSubdirectory("understudy-").FullName;

    public void Dispose() => Directory.Delete(_folder, recursive: true);

    [Fact]
    public async Task The_sample_passes_and_its_production_project_gains_no_dependency()
    {
        await DotnetAsync(
            "pack", Path.Combine(Repository, "src/dotnet/Understudy"), "--no-build", "-c",
            UserProject.Metadata("Configuration"),
            $"-p:PackageVersion={Version}", "-o", "feed");

        var xunit = XDocument.Load(Path.Combine(Repository, "Directory.Packages.props")).Descendants("PackageVersion")
            .Single(package => (string?)package.Attribute("Include") == "xunit.v3").Attribute("Version")!.Value;

        WriteProject("Shop", "Library", $"""
            <PackageReference Include="Understudy" Version="{Version}" IncludeAssets="analyzers" PrivateAssets="all" />
            <InternalsVisibleTo Include="Shop.Tests" />
            """);
        WriteProject("Shop.Tests", "Exe", $"""
            <PackageReference Include="Understudy" Version="{Version}" />
            <PackageReference Include="xunit.v3" Version="{xunit}" />
            <ProjectReference Include="../Shop/Shop.csproj" />
            """);

        // Both projects now have the attributes, and one sees the other's internals.
        await File.WriteAllTextAsync(
            Path.Combine(_folder, "Shop.Tests/Own.cs"),
            "[assembly: Understudy.Adapt(typeof(Path))] [Understudy.ExtractInterface] partial class Own;");

        // The analyzers come with the package, and see the mocks that the generator makes.
        await File.WriteAllTextAsync(
            Path.Combine(_folder, "Shop.Tests/Mistake.cs"),
            "using Understudy; static class Mistake { static void Check() => IDisposable.Mock().Received(1); }");

        var log = await DotnetAsync("build", "Shop.Tests", "-warnaserror", "-warnnotaserror:UND202", "-tl:off");
        var report = await DotnetAsync(TestAssembly, "-noColor");

        var built = Path.Combine(_folder, "Shop/bin/Debug/net10.0");
        using var image = new PEReader(File.OpenRead(Path.Combine(built, "Shop.dll")));
        var metadata = image.GetMetadataReader();

        // The package's targets tell the generator that this is a build, and nothing sets up Dispose.
        using var tests = new PEReader(File.OpenRead(Path.Combine(_folder, TestAssembly)));
        Assert.Empty(SetupsOf(tests.GetMetadataReader(), "MockOfIDisposable"));

        Assert.Contains("Mistake.cs(1,65): warning UND202", log);
        Assert.Contains("Total: 3, Errors: 0, Failed: 0", report);
        Assert.All(metadata.AssemblyReferences, name =>
            Assert.StartsWith("System.", metadata.GetString(metadata.GetAssemblyReference(name).Name)));
        Assert.DoesNotContain("Understudy.dll", await File.ReadAllTextAsync(Path.Combine(built, "Shop.deps.json")));
        Assert.Equal(["Shop.dll"], Directory.GetFiles(built, "*.dll").Select(Path.GetFileName));
    }

    /// <summary>The members that a mock has under When.</summary>
    private static IEnumerable<string> SetupsOf(MetadataReader metadata, string mock) => metadata.TypeDefinitions
        .Select(metadata.GetTypeDefinition).Single(type => metadata.GetString(type.Name) == mock)
        .GetNestedTypes().Select(metadata.GetTypeDefinition).Single(type => metadata.GetString(type.Name) == "Setups")
        .GetMethods().Select(method => metadata.GetString(metadata.GetMethodDefinition(method).Name));

    private void WriteProject(string name, string outputType, string items)
    {
        var project = Directory.CreateDirectory(Path.Combine(_folder, name)).FullName;

        // The tests that patch need another package, and the release's tests build those.
        foreach (var file in Directory.GetFiles(Path.Combine(Repository, "samples/dotnet", name), "*.cs")
            .Where(file => Path.GetFileName(file) != "UntestableReceiptsTests.cs"))
        {
            File.Copy(file, Path.Combine(project, Path.GetFileName(file)));
        }

        // What the repository has restored serves as a fallback, and the packed package stays out of that cache.
        File.WriteAllText(Path.Combine(project, $"{name}.csproj"), $"""
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup>
                <TargetFramework>net10.0</TargetFramework>
                <OutputType>{outputType}</OutputType>
                <Nullable>enable</Nullable>
                <ImplicitUsings>enable</ImplicitUsings>
                <CopyLocalLockFileAssemblies>true</CopyLocalLockFileAssemblies>
                <NuGetAudit>false</NuGetAudit>
                <NoWarn>NU1603</NoWarn>
                <RestoreAdditionalProjectSources>{_folder}/feed</RestoreAdditionalProjectSources>
                <RestorePackagesPath>{_folder}/packages</RestorePackagesPath>
                <RestoreFallbackFolders>{UserProject.Metadata("PackageRoot")}</RestoreFallbackFolders>
              </PropertyGroup>
              <ItemGroup>{items}</ItemGroup>
            </Project>
            """);
    }

    private async Task<string> DotnetAsync(params string[] arguments)
    {
        using var process = Process.Start(
            new ProcessStartInfo("dotnet", arguments) { WorkingDirectory = _folder, RedirectStandardOutput = true })!;
        var output = await process.StandardOutput.ReadToEndAsync();
        await process.WaitForExitAsync();

        Assert.True(process.ExitCode == 0, output);
        return output;
    }
}
