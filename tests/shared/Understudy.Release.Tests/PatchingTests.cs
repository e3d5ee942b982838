namespace Understudy.Release.Tests;

/// <summary>
/// Builds the sample's patching tests from the packed package, optimised and with hard links for copies.
/// </summary>
public sealed class PatchingTests : IDisposable
{
    private const string Output = "Tests/bin/Release/net10.0";
    private const string Original = "Shop/bin/Release/net10.0/Shop.dll";
    private const string Options = "Tests -c Release -tl:off -warnaserror -p:RunAnalyzers=false";

    private readonly UserMachine _machine = new();

    public void Dispose() => _machine.Dispose();

    [Fact]
    public void The_copies_are_rewritten_while_a_test_patches_and_the_original_never_is()
    {
        WriteProjects();

        _machine.Bash($"dotnet publish {Options} -o published");
        var original = Bytes(Original);

        Assert.Contains("Total: 3, Errors: 0, Failed: 0", _machine.Bash($"dotnet {Output}/Tests.dll -noColor"));
        Assert.Contains("Total: 3, Errors: 0, Failed: 0", _machine.Bash("dotnet published/Tests.dll -noColor"));
        Assert.Equal(Bytes("Shop/obj/Release/net10.0/Shop.dll"), original);
        Assert.NotEqual(original, Bytes($"{Output}/Shop.dll"));

        _machine.Bash($"mv Tests/UntestableReceiptsTests.cs .; dotnet publish {Options} --no-restore -o published");

        Assert.Equal(original, Bytes($"{Output}/Shop.dll"));
        Assert.Equal(original, Bytes("published/Shop.dll"));
        Assert.False(_machine.Has($"{Output}/Tests.patches"));

        // The copy is now a link to the original.
        _machine.Bash($"mv UntestableReceiptsTests.cs Tests; dotnet build {Options} --no-restore");

        Assert.Equal(original, Bytes(Original));
        Assert.NotEqual(original, Bytes($"{Output}/Shop.dll"));
    }

    private byte[] Bytes(string path) => File.ReadAllBytes(_machine.At(path));

    private void WriteProjects()
    {
        var sample = Path.Join(TempTree.Repository, "samples/dotnet");

        _machine.Write("Shop/Receipts.cs", File.ReadAllText($"{sample}/Shop/UntestableReceipts.cs"));
        _machine.Write(
            "Tests/UntestableReceiptsTests.cs", File.ReadAllText($"{sample}/Shop.Tests/UntestableReceiptsTests.cs"));

        _machine.WriteProject("Shop/Shop.csproj");
        _machine.WriteProject(
            "Tests/Tests.csproj",
            ["OutputType=Exe", "CreateHardLinksForCopyLocalIfPossible=true"],
            ["../Shop/Shop.csproj", "Understudy.Patching", "xunit.v3"]);
    }
}
