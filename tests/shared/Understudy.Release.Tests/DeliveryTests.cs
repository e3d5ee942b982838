using System.IO.Compression;

namespace Understudy.Release.Tests;

public sealed class DeliveryTests : IDisposable
{
    private readonly UserMachine _tree = new();

    public void Dispose() => _tree.Dispose();

    [Fact]
    public void The_sample_runs_when_published_with_NativeAOT()
    {
        _tree.Copy(Path.Join(TempTree.Repository, "samples/dotnet/NativeAot"), "sample");
        _tree.WriteProject(
            "sample/NativeAot.csproj",
            [
                "OutputType=Exe", "Nullable=enable", "PublishAot=true", "InvariantGlobalization=true",
                "TrimmerSingleWarn=false", "TreatWarningsAsErrors=true",
            ],
            ["Understudy"]);

        _tree.Bash("dotnet publish sample --output published -p:RunAnalyzers=false");
        var output = _tree.Bash("published/NativeAot");

        Assert.StartsWith(
            """
            Dynamic code: False
            Passed: Buying saves the order and then mails
            Passed: Classes, spans, events and snapshots work
            Failed: This one fails, to show how
            """,
            output);
        Assert.Contains("(set up at Program.cs:", output);
        Assert.Contains("order.Address.City: expected \"Oslo\", got \"Bergen\"", output);
        Assert.False(_tree.Has("published/Understudy.dll"));
    }

    [Fact]
    public void The_package_carries_the_generator_and_does_not_depend_on_it()
    {
        using var package = ZipFile.OpenRead(Directory.GetFiles(Distribution.Folder, "Understudy.?.*.nupkg").Single());
        using var manifest = new StreamReader(package.GetEntry("Understudy.nuspec")!.Open());

        Assert.NotNull(package.GetEntry("analyzers/dotnet/cs/Understudy.Generator.dll"));
        Assert.NotNull(package.GetEntry("analyzers/dotnet/cs/Understudy.Analyzers.dll"));
        Assert.NotNull(package.GetEntry("analyzers/dotnet/cs/Understudy.CodeFixes.dll"));
        Assert.DoesNotMatch(@"Understudy\.(Generator|Analyzers|CodeFixes)|CodeAnalysis", manifest.ReadToEnd());
    }
}
