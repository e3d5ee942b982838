using System.Text;
using Understudy.Tool.Migration.Projects;
using Understudy.Tool.Running;

namespace Understudy.Tool.Tests.Migration;

public sealed class ProjectFileTests : Workspace
{
    [Fact]
    public void ItemsAreEditedInPlaceAndNeverAddedUnderACondition()
    {
        var xml = new ProjectXml("""
            <Project>
            	<PropertyGroup>
            		<TargetFramework>net8.0</TargetFramework>
            	</PropertyGroup>
            	<ItemGroup>
            		<!-- <PackageReference Include="Moq" /> -->
            		<PackageReference Include='xunit'   Version='2.9.3'/> <!-- runner -->
            	</ItemGroup>
            	<ItemGroup Condition="'$(A)' == 'b'">
            		<PackageReference Version="4.20.72" Include="moq">
            			<PrivateAssets>all</PrivateAssets>
            		</PackageReference>
            	</ItemGroup>
            </Project>
            """.ReplaceLineEndings("\r\n"));

        xml.Add("PackageReference", "Understudy", "1.0.0", ["Moq"]);
        xml.Add("PackageReference", "Understudy", "1.0.0", ["Moq"]);
        xml.Remove("PackageReference", "Moq");
        xml.SetProperty("LangVersion", "14");
        xml.Add("Using", "Understudy", null, []);

        Assert.Equal("""
            <Project>
            	<PropertyGroup>
            		<TargetFramework>net8.0</TargetFramework>
            		<LangVersion>14</LangVersion>
            	</PropertyGroup>
            	<ItemGroup>
            		<!-- <PackageReference Include="Moq" /> -->
            		<PackageReference Include='xunit'   Version='2.9.3'/> <!-- runner -->
            		<PackageReference Include="Understudy" Version="1.0.0" />
            	</ItemGroup>
            	<ItemGroup Condition="'$(A)' == 'b'">
            	</ItemGroup>
            	<ItemGroup>
            		<Using Include="Understudy" />
            	</ItemGroup>
            </Project>
            """.ReplaceLineEndings("\r\n"), xml.Text);
    }

    [Theory]
    [InlineData(65001, true)]
    [InlineData(65001, false)]
    [InlineData(1200, true)]
    [InlineData(1201, false)]
    [InlineData(28591, false)]
    public void TheEncodingStays(int codePage, bool hasMark)
    {
        var encoding = Encoding.GetEncoding(codePage);
        byte[] Saved(string text) => [.. hasMark ? encoding.GetPreamble() : [], .. encoding.GetBytes(text)];
        File.WriteAllBytes(PathOf("A.cs"), Saved("// Zoë\r\nold"));

        var (changes, file) = (new FileEdits(), new TextFile(PathOf("A.cs")));
        changes.Set(file, file.Text.Replace("old", "new"));
        changes.Write();

        Assert.Equal(Saved("// Zoë\r\nnew"), File.ReadAllBytes(PathOf("A.cs")));
    }

    [Fact]
    public void NothingIsWrittenIfAFileWasEditedMeanwhile()
    {
        var changes = new FileEdits();
        foreach (var name in new[] { "A.cs", "B.cs" })
        {
            Write(name, "old");
            changes.Set(new(PathOf(name)), "new");
        }

        Write("B.cs", "edited");

        Assert.Contains("changed during the run", Assert.Throws<ToolException>(changes.Write).Message);
        Assert.Equal(("old", "edited"), (Read("A.cs"), Read("B.cs")));
    }

    [Theory]
    [InlineData("A.slnx", """<Solution><Project Path="tests/A.csproj" /><Project Path="B.fsproj" /></Solution>""")]
    [InlineData("A.sln", """Project("{FAE04EC0}") = "A.csproj", "tests\A.csproj", "{1}" """)]
    public void ASolutionStandsForItsCSharpProjects(string name, string text)
    {
        Write("tests/A.csproj", "");
        Write(name, text);

        Assert.Equal([PathOf("tests/A.csproj")], Solution.Projects(Root));
    }

    [Theory]
    [InlineData("migrate", 1, "there is no project in this folder")]
    [InlineData("migrate Missing.csproj", 1, "no such file or folder")]
    [InlineData("migrate A.cs", 1, "this is no C# project")]
    [InlineData("migrate --chek", 2, "unknown option --chek")]
    [InlineData("migrate a b", 2, "migrate --help")]
    public void BadInputIsExplained(string line, int code, string message)
    {
        Write("A.cs", "");
        var outcome = Run(line);

        Assert.Equal(code, outcome.Code);
        Assert.Contains(message, outcome.Error);
    }
}
