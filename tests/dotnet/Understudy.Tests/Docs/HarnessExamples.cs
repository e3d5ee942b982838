using System.Globalization;

namespace Understudy.Tests.Docs;

public interface IJournal
{
    void Open();

    void Write(string line);

    void Close();
}

/// <summary>The examples of docs/dotnet/test-harness.md. Those that need a runner are in tests/dotnet/Runners.</summary>
public class HarnessExamples
{
    [Fact]
    public void Tables()
    {
        var cases = new TestTable<(string Text, int Number)>
        {
            ["zero"] = ("0", 0),
            ["negative"] = ("-7", -7),
            ["padded"] = (" 7 ", 7),
        };

        cases.InParallel().WithTimeout(TimeSpan.FromSeconds(30)).Run(c =>
            Check.Equal(c.Number, int.Parse(c.Text, CultureInfo.InvariantCulture)));
    }

    [Fact]
    public void Isolated_runs()
    {
        var run = IsolatedRun.Of(() => IJournal.Mock().Expect.Close());

        run.ExpectFailure("Close()");
        Require.Count(1, run.Failures);
    }

    [Fact]
    public void Permutations()
    {
        CallPermutations.Verify(
            calls =>
            {
                var journal = IJournal.Mock();
                CallOrder.Chain(
                    journal.Expect.Open(),
                    CallOrder.Parallel(journal.Expect.Write("a"), journal.Expect.Write("b")));

                calls.Add("open", journal.Open);
                calls.Add("a", () => journal.Write("a"));
                calls.Add("b", () => journal.Write("b"));
            },
            "open a b",
            "open b a");
    }

    [Fact]
    public async Task Surroundings()
    {
        using var scope = TestScope.Begin();

        var folder = TempFolder.Create();
        TestEnvironment.Set("CONFIG_FILE", folder.WriteFile("config/app.json", "{}"));

        Require.FileExists(Environment.GetEnvironmentVariable("CONFIG_FILE")!);

        var result = await ChildProcess.Of(Greeter.Program.Main).WithEnvironment("GREETING", "Hello").RunAsync("Ada");
        Require.Equal(new ChildProcessResult(ExitCode: 0, Output: "Hello Ada", Error: ""), result);
    }

    [Fact]
    public void Private_fields()
    {
        var line = PrivateFields.Set(PrivateFields.Create<Line>(), "Sku", "tea");
        Require.Equal("tea", PrivateFields.Get<string>(line, "Sku"));
    }

    [Fact]
    public void Mocks_in_a_graph_are_compared_without_being_called()
    {
        using var scope = TestScope.Begin();
        var (one, other) = (IList<int>.Mock(), IList<int>.Mock());

        Alike(new { Items = one }, new { Items = one });
        Assert.StartsWith("Items: expected ", Diff(new { Items = one }, new { Items = other }));
    }
}
