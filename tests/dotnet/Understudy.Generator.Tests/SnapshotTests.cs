using Understudy.Generator.Tests.Support;

namespace Understudy.Generator.Tests;

/// <summary>
/// Users step into generated code, so a change to it must show in review. UNDERSTUDY_UPDATE=1 accepts one.
/// </summary>
public class SnapshotTests
{
    private static readonly string Folder =
        Path.Join(Command.RepositoryRoot, "tests/dotnet/Understudy.Generator.Tests/Snapshots");

    [Theory]
    [InlineData("Interface")]
    [InlineData("Overloads")]
    [InlineData("Class")]
    [InlineData("Named")]
    public void A_build_generates_the_committed_code(string name)
    {
        var project = new UserProject(File.ReadAllText(Path.Join(Folder, $"{name}.cs"))) { IsBuild = true }.Generate();
        var mocks = project.Files.Where(file => file.FilePath.EndsWith(".Mock.g.cs", StringComparison.Ordinal));
        var (path, text) = (Path.Join(Folder, $"{name}.generated.txt"), string.Join('\n', mocks));

        if (Environment.GetEnvironmentVariable("UNDERSTUDY_UPDATE") == "1")
        {
            File.WriteAllText(path, text);
        }

        Assert.NotEmpty(project.Emit());
        Assert.Equal(File.ReadAllText(path), text);
    }
}
