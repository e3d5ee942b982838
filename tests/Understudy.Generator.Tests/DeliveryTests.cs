using System.IO.Compression;
using Understudy.Generator.Tests.Support;

namespace Understudy.Generator.Tests;

public class DeliveryTests
{
    private const string Quickly = "-p:RunAnalyzers=false";

    // A folder of its own keeps these builds from disturbing the one that is running the tests.
    private static readonly string Artifacts = Path.Combine(Command.RepositoryRoot, "artifacts", "mock-delivery");

    [Fact]
    public async Task The_sample_runs_when_published_with_NativeAOT()
    {
        var folder = Path.Combine(Artifacts, "sample");
        await Command.RunAsync(
            "dotnet", "publish", "samples/dotnet/NativeAot", "--artifacts-path", Artifacts, "--output", folder, Quickly);

        var output = await Command.RunAsync(Path.Combine(folder, "NativeAot"));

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
        Assert.False(File.Exists(Path.Combine(folder, "Understudy.dll")));
    }

    [Fact]
    public async Task The_package_carries_the_generator_and_does_not_depend_on_it()
    {
        var folder = Directory.CreateTempSubdirectory("understudy-pack").FullName;
        try
        {
            await Command.RunAsync(
                "dotnet", "pack", "src/Understudy", "--artifacts-path", Artifacts, "--output", folder, Quickly);

            using var package = ZipFile.OpenRead(Directory.GetFiles(folder, "*.nupkg").Single());
            using var manifest = new StreamReader(package.GetEntry("Understudy.nuspec")!.Open());

            Assert.NotNull(package.GetEntry("analyzers/dotnet/cs/Understudy.Generator.dll"));
            Assert.NotNull(package.GetEntry("analyzers/dotnet/cs/Understudy.Analyzers.dll"));
            Assert.NotNull(package.GetEntry("analyzers/dotnet/cs/Understudy.CodeFixes.dll"));
            Assert.DoesNotMatch(@"Understudy\.(Generator|Analyzers|CodeFixes)|CodeAnalysis", manifest.ReadToEnd());
        }
        finally
        {
            Directory.Delete(folder, recursive: true);
        }
    }
}
