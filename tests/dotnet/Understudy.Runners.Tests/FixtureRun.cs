using System.Collections.Concurrent;
using System.Diagnostics;
using System.Xml.Linq;

namespace Understudy.Runners.Tests;

/// <summary>A test's result.</summary>
/// <param name="Class">The full name of its class.</param>
/// <param name="Title">Its name as the runner shows it.</param>
/// <param name="Result">Passed, Failed or NotExecuted.</param>
/// <param name="Message">The runner's message.</param>
/// <param name="StackTrace">The runner's stack trace.</param>
internal sealed record Outcome(string Class, string Title, string Result, string Message, string StackTrace)
{
    /// <summary>A method's name with its arguments, spelled alike for every runner.</summary>
    public string Name => string.Concat(Title.Split('.')[^1].Replace("number: ", "").Split(' '));
}

/// <summary>One run of a runner's fixture project: its TRX report, and what its suite hooks logged.</summary>
internal sealed record FixtureRun(List<Outcome> All, string[] Log, bool IsOnCi)
{
    private static readonly ConcurrentDictionary<string, Lazy<FixtureRun>> Runs = new();

    public List<Outcome> Outcomes => All.FindAll(outcome => !outcome.Class.Contains("Spec"));

    public List<Outcome> Specs => All.FindAll(outcome => outcome.Class.Contains("Fixture.Specs."));

    public Outcome this[string test] => Assert.Single(Outcomes, outcome => outcome.Name == test);

    public Outcome Spec(string path) => Assert.Single(All, outcome => outcome.Title == path);

    public static FixtureRun Of(string fixture) => Runs.GetOrAdd(fixture, _ => new(() => Run(fixture))).Value;

    private static FixtureRun Run(string fixture)
    {
        var folder = Directory.CreateTempSubdirectory().FullName;
        var (report, log) = (Path.Combine(folder, "report.trx"), Path.Combine(folder, "hooks.log"));
        var program = BuildPaths.Program(fixture);

        // The fixtures for older versions pretend to be on CI, and the newest do not, wherever this runs.
        var isOnCi = !fixture.EndsWith(".Fixture", StringComparison.Ordinal);
        var command = Command(fixture, program, folder);

        try
        {
            using var process = Process.Start(new ProcessStartInfo(command[0], command[1..])
            {
                RedirectStandardOutput = true,
                RedirectStandardError = true,
                WorkingDirectory = folder,
                Environment =
                {
                    ["FIXTURE_LOG"] = log,
                    ["CI"] = isOnCi ? "true" : "",
                    ["GITHUB_ACTIONS"] = "",
                    ["TESTINGPLATFORM_TELEMETRY_OPTOUT"] = "1",
                    ["TUNIT_DISABLE_HTML_REPORTER"] = "true",
                },
            })!;
            var errors = process.StandardError.ReadToEndAsync();
            var output = process.StandardOutput.ReadToEnd() + errors.Result;
            process.WaitForExit();

            Assert.True(File.Exists(report), output);
            Assert.NotEqual(0, process.ExitCode);
            return new(Read(XDocument.Load(report)), File.Exists(log) ? File.ReadAllLines(log) : [], isOnCi);
        }
        finally
        {
            Directory.Delete(folder, recursive: true);
        }
    }

    private static string[] Command(string fixture, string program, string folder)
    {
        var (executable, report) = (Path.ChangeExtension(program, null), Path.Combine(folder, "report.trx"));
        string[] onPlatform =
            ["dotnet", program, "--report-trx", "--report-trx-filename", "report.trx", "--results-directory", folder];
        string[] onVSTest = ["dotnet", "vstest", program, $"--logger:trx;LogFileName={report}"];

        return fixture switch
        {
            "Xunit.Fixture" => ["dotnet", program, "-maxThreads", "8", "-result-trx", report],
            "Xunit.Fixture.V3_2" or "Xunit.Fixture.V2_0" => [executable, "-maxThreads", "8", "-trx", report],
            "NUnit.Fixture" => [.. onPlatform, "--filter", "Name!~Unwanted"],
            "NUnit.Fixture.V3_14" => [.. onVSTest, "--TestCaseFilter:Name!~Unwanted"],
            "MSTest.Fixture" or "TUnit.Fixture" or "TUnit.Fixture.V1_56" => onPlatform,
            _ => onVSTest,
        };
    }

    private static List<Outcome> Read(XDocument report)
    {
        var classes = Named(report, "UnitTest").DistinctBy(test => test.Attribute("id")!.Value).ToDictionary(
            test => test.Attribute("id")!.Value,
            test => Named(test, "TestMethod").Single().Attribute("className")!.Value);

        return
        [
            .. Named(report, "UnitTestResult").Select(result => new Outcome(
                classes[result.Attribute("testId")!.Value],
                result.Attribute("testName")!.Value,
                result.Attribute("outcome")!.Value,
                // xunit writes its messages with escaped quotes.
                Named(result, "Message").FirstOrDefault()?.Value.Replace("\\\"", "\"") ?? "",
                Named(result, "StackTrace").FirstOrDefault()?.Value ?? "")),
        ];
    }

    private static IEnumerable<XElement> Named(XContainer parent, string name) =>
        parent.Descendants().Where(element => element.Name.LocalName == name);
}
