using System.Collections.Concurrent;
using System.Diagnostics;
using System.Reflection;
using System.Xml.Linq;

namespace Understudy.Runners.Tests;

internal sealed record Outcome(string Name, string Result, string Message, string StackTrace);

/// <summary>One run of a runner's fixture project: its TRX report, and what its suite hooks logged.</summary>
internal sealed record FixtureRun(List<Outcome> Outcomes, string[] Log)
{
    private static readonly ConcurrentDictionary<string, Lazy<FixtureRun>> Runs = new();

    public Outcome this[string test] => Assert.Single(Outcomes, outcome => outcome.Name == test);

    public static FixtureRun Of(string runner) => Runs.GetOrAdd(runner, _ => new(() => Run(runner))).Value;

    private static FixtureRun Run(string runner)
    {
        var folder = Directory.CreateTempSubdirectory().FullName;
        var (report, log) = (Path.Combine(folder, "report.trx"), Path.Combine(folder, "hooks.log"));
        var program = typeof(FixtureRun).Assembly.GetCustomAttributes<AssemblyMetadataAttribute>()
            .Single(metadata => metadata.Key == $"Understudy.{runner}.Fixture").Value!;

        string[] options = runner == "Xunit"
            ? ["-maxThreads", "8", "-result-trx", report]
            : ["--report-trx", "--report-trx-filename", "report.trx", "--results-directory", folder];

        try
        {
            using var process = Process.Start(new ProcessStartInfo("dotnet", [program, .. options])
            {
                RedirectStandardOutput = true,
                Environment = { ["FIXTURE_LOG"] = log, ["TESTINGPLATFORM_TELEMETRY_OPTOUT"] = "1" },
            })!;
            var output = process.StandardOutput.ReadToEnd();
            process.WaitForExit();

            Assert.True(File.Exists(report), output);
            return new([.. Named(XDocument.Load(report), "UnitTestResult").Select(Read)], File.ReadAllLines(log));
        }
        finally
        {
            Directory.Delete(folder, recursive: true);
        }
    }

    private static Outcome Read(XElement result) =>
        new(
            string.Concat(result.Attribute("testName")!.Value.Split('.')[^1].Replace("number: ", "").Split(' ')),
            result.Attribute("outcome")!.Value,
            // xunit writes its messages with escaped quotes.
            Named(result, "Message").FirstOrDefault()?.Value.Replace("\\\"", "\"") ?? "",
            Named(result, "StackTrace").FirstOrDefault()?.Value ?? "");

    private static IEnumerable<XElement> Named(XContainer parent, string name) =>
        parent.Descendants().Where(element => element.Name.LocalName == name);
}
