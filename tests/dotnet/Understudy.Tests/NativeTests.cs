using System.Diagnostics;

namespace Understudy.Tests;

/// <summary>Publishes tests/dotnet/Understudy.Native.Fixture with NativeAOT, and judges what it prints.</summary>
public class NativeTests
{
    [Fact]
    public async Task With_the_package_s_settings_everything_is_compared_as_usual()
    {
        var results = await PublishAndRunAsync();

        NothingPassesWrongly(results);
        Assert.All(
            results.Where(result => result.Key.StartsWith("equal ", StringComparison.Ordinal)),
            result => Assert.Equal("passed", result.Value));
        Assert.Equal("passed", results["placeholder"]);
        Assert.Equal("passed", results["matcher"]);
        Assert.Contains("Address.City: expected \"city 1\", got \"city 2\"", results["unequal nested"]);
    }

    [Fact]
    public async Task With_trimmed_metadata_the_failure_names_the_remedy()
    {
        var results = await PublishAndRunAsync("-p:IlcTrimMetadata=true");

        NothingPassesWrongly(results);
        Assert.Equal("passed", results["equal record"]);
        Assert.Contains("<IlcTrimMetadata>false</IlcTrimMetadata>", results["unequal class"]);
    }

    private static void NothingPassesWrongly(Dictionary<string, string> results)
    {
        var unequal = results.Keys.Where(name => name.StartsWith("unequal ", StringComparison.Ordinal)).ToList();

        Assert.Equal(19, unequal.Count);
        Assert.All(
            [.. unequal, "public only", "by members", "across types", "not equal", "async void"],
            name => Assert.StartsWith("UnderstudyException Require.", results[name]));
        Assert.Matches("^IOException boom.*soft", results["unwinding"]);
        Assert.Matches(@"^UnderstudyException soft +at Program.cs:\d+$", results["caught"]);
        Assert.Matches("soft.*boom", results["await using"]);
    }

    private static async Task<Dictionary<string, string>> PublishAndRunAsync(params string[] settings)
    {
        const string fixture = "Understudy.Native.Fixture";
        var project = Path.Combine(Repository.Root, "tests/dotnet", fixture);
        var output = Path.Combine(AppContext.BaseDirectory, "native");

        await RunAsync(
            "dotnet",
            ["publish", project, "-o", output, "-nodeReuse:false", "-p:RunAnalyzers=false", .. settings]);

        return (await RunAsync(Path.Combine(output, fixture), []))
            .Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries)
            .Select(line => line.Split(": ", 2))
            .ToDictionary(parts => parts[0], parts => parts[1]);
    }

    private static async Task<string> RunAsync(string program, string[] arguments)
    {
        using var process = Process.Start(new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true })!;
        var output = await process.StandardOutput.ReadToEndAsync(TestContext.Current.CancellationToken);
        await process.WaitForExitAsync(TestContext.Current.CancellationToken);

        Assert.True(process.ExitCode == 0, output);
        return output;
    }
}
