using System.Text.Json;
using Microsoft.CodeAnalysis;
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

    private const string OneMock = "class Tests { object _mock = new Mock<System.IDisposable>().Object; }";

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
        Port(OneMock);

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
        Port("class Tests { object _mock = new Mock<System.IDisposable>().Object, _order = new MockRepository(default); }");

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
        Port(OneMock);

        Assert.DoesNotContain("Moq", Read("A.csproj"));
        Assert.Contains("Moq", Read("Directory.Packages.props"));
    }

    [Fact]
    public void TopLevelStatementsArePorted()
    {
        Port("_ = new Mock<System.IDisposable>().Object;");

        Assert.Contains("IDisposable.Mock(", Read("A.cs"));
    }

    [Fact]
    public void AUsingFromAnImportedFileIsTakenOut()
    {
        Port(OneMock, importsUsing: true);

        Assert.Contains("<Using Remove=\"Moq\" />", Read("A.csproj"));
        Assert.Contains("<Using Include=\"Understudy\" />", Read("A.csproj"));
    }

    [Theory]
    [InlineData("Shared.Held.Object", "new Mock<System.IDisposable>(); public static object Made() => (System")]
    [InlineData("Mock.Get(Shared.Made())", "new Mock<System.IDisposable>(); public static object Made() => Mock.Of")]
    [InlineData("Shared.Made()", ".LikeMoq(); public static object Made() => (System")]
    public void ASharedLibraryKeepsWhatAnotherProjectMayHandle(string use, string result)
    {
        Write("B/B.csproj", """<Project><ItemGroup><ProjectReference Include="..\A.csproj" /></ItemGroup></Project>""");
        Write("B/B.cs", $"class B {{ object _used = {use}; }}");
        Port("public class Shared { public static Mock<System.IDisposable> Held = new Mock<System.IDisposable>(); "
            + "public static object Made() => Mock.Of<System.IDisposable>(); }");

        Assert.Contains(result, Read("A.cs").Replace("=> System", "=> (System"));
        Assert.Equal(use != "Shared.Made()", Read("A.csproj").Contains("<PackageReference Include=\"Moq\""));
    }

    [Fact]
    public void AFileThatAnotherProjectLinksStays()
    {
        Write("B/B.csproj", """<Project><ItemGroup><Compile Include="../*.cs" /></ItemGroup></Project>""");
        Port(OneMock);

        Assert.Equal((OneMock, Project), (Read("A.cs"), Read("A.csproj")));
    }

    [Fact]
    public void TheResultMustCompileForEveryTarget()
    {
        const string Source = "class Tests { Mock<System.IDisposable> _mock = new();\n#if OLD\n"
            + "bool Base => _mock.CallBase;\n#endif\n}";

        Port(Source, otherTarget: "OLD");

        Assert.Equal(Source, Read("A.cs"));
    }

    [Fact]
    public void AMockStaysIfACompiledConstructorCallsAVirtualMember()
    {
        AssertCompiles(
            "public class Eager<T> { public Eager() { Start(); } public virtual void Start() { } }",
            "public class Keen { public Keen() { Start(); } public virtual void Start() { } }",
            "public class Idle { public Idle() { } public virtual void Start() { } }")
            .Emit(PathOf("Vendor.dll"), cancellationToken: TestContext.Current.CancellationToken);

        Port("class Tests { object _a = new Mock<Eager<int>>().Object, _b = new Mock<Keen>().Object, "
            + "_c = new Mock<Idle>().Object; }");

        Assert.Contains("new Mock<Eager<int>>().Object, _b = new Mock<Keen>().Object, _c = Idle.Mock(", Read("A.cs"));
    }

    [Theory]
    [InlineData("net8.0;net9.0;net10.0-windows", "10.0.100", null)]
    [InlineData("net8.0;net472", "10.0.100", "it targets net472")]
    [InlineData("netstandard2.1", "10.0.100", "it targets netstandard2.1")]
    [InlineData("netcoreapp3.1", "10.0.100", "it targets netcoreapp3.1")]
    [InlineData("net7.0", "10.0.100-rc.1", "it targets net7.0")]
    [InlineData("net8.0", "9.0.300", "it is built with SDK 9.0.300")]
    [InlineData("", "", "it is no SDK-style project")]
    public void AProjectNeedsARuntimeAndAnSdkThatTheLibraryRunsOn(string targets, string sdk, string? obstacle) =>
        Assert.Equal(obstacle, SupportedTargets.ObstacleIn(new(JsonSerializer.SerializeToNode(
            new { Properties = new { TargetFrameworks = targets, NETCoreSdkVersion = sdk } })!))?.Split(';')[0]);

    private void Port(string source, bool importsUsing = false, string? otherTarget = null)
    {
        Write("A.csproj", importsUsing ? Project.Replace("<Using Include=\"Moq\" />", "") : Project);
        Write("Directory.Packages.props", Versions);
        Write("A.cs", source);
        Write("obj/A.GlobalUsings.g.cs", "global using global::Moq;\n");

        var references = DefaultReferences.Framework.Value.Values.Select(reference => reference.Display)
            .Append(typeof(Moq.Mock).Assembly.Location).Concat(Directory.GetFiles(Root, "*.dll"));
        var definer = PathOf(importsUsing ? "Directory.Build.props" : "A.csproj");

        ProjectFacts Facts(string symbols) => new(JsonSerializer.SerializeToNode(new
        {
            Properties = new
            {
                AssemblyName = "A",
                LangVersion = "12.0",
                DefineConstants = symbols,
                ManagePackageVersionsCentrally = "true",
                DirectoryPackagesPropsPath = PathOf("Directory.Packages.props"),
            },
            Items = new
            {
                Compile = new[] { new { FullPath = PathOf("A.cs") }, new { FullPath = PathOf("obj/A.GlobalUsings.g.cs") } },
                ReferencePath = references.Select(path => new { FullPath = path }),
                Using = new[] { new { Identity = "Moq", DefiningProjectFullPath = definer } },
            },
        })!);

        var project = new TestProject(PathOf("A.csproj"), Facts(""))
        {
            OtherTargets = otherTarget is null ? [] : [Facts(otherTarget)],
        };
        var changes = new FileEdits();

        new SolutionPort(new([project.Path]), changes, new(Stream.Null, Stream.Null, Stream.Null, () => Root))
            .Run([project]);
        changes.Write();
    }
}
