namespace Understudy.Tests.Testing;

public class SurroundingsTests
{
    private const string Variable = "UNDERSTUDY_TEST_VARIABLE";

    private static string? Value => Environment.GetEnvironmentVariable(Variable);

    [Fact]
    public void Variables_are_restored_scope_by_scope()
    {
        using (TestScope.Begin())
        {
            TestEnvironment.Set(Variable, "outer");
            using (TestScope.Begin())
            {
                TestEnvironment.Set(Variable, "inner");
                TestEnvironment.Set(Variable, null);
                Assert.Null(Value);
            }

            Assert.Equal("outer", Value);
        }

        Assert.Null(Value);
        Assert.Contains("needs a test scope", FailureOf(() => TestEnvironment.Set(Variable, "leak")));
    }

    [Fact]
    public void Parallel_scopes_take_turns_with_the_environment()
    {
        TestTable.From(Enumerable.Range(0, 8), number => $"{number}").InParallel().Run(number =>
        {
            TestEnvironment.Set(Variable, $"{number}");
            Thread.Sleep(5);
            Assert.Equal($"{number}", Value);
        });

        Assert.Null(Value);
    }

    [Fact]
    public void A_temporary_folder_goes_with_its_scope_and_leaves_link_targets_alone()
    {
        using var outside = TempFolder.Create();
        var kept = outside.WriteFile("kept.txt", "");
        string path;

        using (TestScope.Begin())
        {
            var folder = TempFolder.Create();
            var file = folder.WriteFile("a/b.txt", "text");
            path = folder.Path;

            File.SetAttributes(file, FileAttributes.ReadOnly);
            Directory.CreateSymbolicLink(folder.Combine("link"), outside.Path);
            Assert.Equal("text", File.ReadAllText(Path.Combine(path, "a", "b.txt")));
        }

        Assert.False(Directory.Exists(path));
        Assert.True(File.Exists(kept));
        Assert.Contains("leads out", FailureOf(() => outside.Combine("../other")));
    }
}
