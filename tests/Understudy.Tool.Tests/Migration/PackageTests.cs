using System.Text.Json;
using Understudy.Tool.Migration;
using Understudy.Tool.Migration.Projects;
using Understudy.Tool.Sources;

namespace Understudy.Tool.Tests.Migration;

public sealed class PackageTests : Workspace
{
    private const string Project = """
        <Project Sdk="Microsoft.NET.Sdk">
          <PropertyGroup>
            <TargetFramework>net8.0</TargetFramework>
          </PropertyGroup>
          <ItemGroup>
            <PackageReference Include="Moq" />
            <Using Include="Moq" />
          </ItemGroup>
        </Project>
        """;

    private const string Versions = """
        <Project>
          <ItemGroup>
            <PackageVersion Include="Moq" Version="4.20.72" />
          </ItemGroup>
        </Project>
        """;

    [Fact]
    public void ThePackageGoesWithItsLastUse()
    {
        Port("class Tests { object _mock = new Mock<System.IDisposable>().Object; }");

        Assert.Equal(
            Project.Replace("Moq", "Understudy")
                .Replace("</TargetFramework>", "</TargetFramework>\n    <LangVersion>14</LangVersion>"),
            Read("A.csproj"));
        Assert.Matches(
            """^<Project>\n  <ItemGroup>\n    <PackageVersion Include="Understudy" Version="[\d.]+" />\n  </I""",
            Read("Directory.Packages.props"));
    }

    [Fact]
    public void ThePackageStaysWhileSomethingUsesIt()
    {
        Port("class Tests { object _mock = new Mock<System.IDisposable>().Object, _order = new MockSequence(); }");

        foreach (var name in new[] { "Moq", "Understudy" })
        {
            Assert.Contains($"<PackageReference Include=\"{name}\" />", Read("A.csproj"));
            Assert.Contains($"<Using Include=\"{name}\" />", Read("A.csproj"));
            Assert.Contains($"<PackageVersion Include=\"{name}\"", Read("Directory.Packages.props"));
        }
    }

    [Fact]
    public void ACentralVersionStaysForOtherProjects()
    {
        Write("other/B.fsproj", Project);
        Port("class Tests { object _mock = new Mock<System.IDisposable>().Object; }");

        Assert.DoesNotContain("Moq", Read("A.csproj"));
        Assert.Contains("Moq", Read("Directory.Packages.props"));
    }

    private void Port(string source)
    {
        Write("A.csproj", Project);
        Write("Directory.Packages.props", Versions);
        Write("A.cs", source);
        Write("obj/A.GlobalUsings.g.cs", "global using global::Moq;\n");

        var references = References.Framework.Value.Values.Select(reference => reference.Display)
            .Append(typeof(Moq.Mock).Assembly.Location);
        var project = new TestProject(PathOf("A.csproj"), new ProjectFacts(JsonSerializer.SerializeToNode(new
        {
            Properties = new
            {
                AssemblyName = "A",
                LangVersion = "12.0",
                ManagePackageVersionsCentrally = "true",
                DirectoryPackagesPropsPath = PathOf("Directory.Packages.props"),
            },
            Items = new
            {
                Compile = new[] { new { FullPath = PathOf("A.cs") }, new { FullPath = PathOf("obj/A.GlobalUsings.g.cs") } },
                ReferencePath = references.Select(path => new { FullPath = path }),
            },
        })!));

        var changes = new Changes();
        Packages.Update(project, Migrator.Port(new(project.Read([project]), _ => { }), _ => { }), changes);
        Packages.Prune([project], changes);
        changes.Write();
    }
}
