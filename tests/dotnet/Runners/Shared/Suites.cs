namespace Fixture;

/// <summary>Writes the order of its hooks to the file that Understudy.Runners.Tests names.</summary>
[TestClass]
public class Hooks : Suite
{
    private static readonly object Writing = new();

    private readonly List<string> _steps = [];
    private TempFolder _folder = null!;
    private IStore _store = null!;

    protected override void SetUpSuite()
    {
        _folder = TempFolder.Create();
        TestEnvironment.Set("FIXTURE_LEVEL", "suite");
        Log($"suite up {_folder}");
    }

    protected override Task SetUpSuiteAsync() => LogLaterAsync("suite up async");

    protected override Task TearDownSuiteAsync() => LogLaterAsync("suite down async");

    protected override void TearDownSuite() => Log($"suite down {Directory.Exists(_folder.Path)}");

    protected override void SetUpTest()
    {
        var store = IStore.Mock();
        store.Expect.Save("in tear-down");
        _store = store;
        Step("up");
    }

    protected override Task SetUpTestAsync() => StepLaterAsync("up async");

    protected override Task TearDownTestAsync() => StepLaterAsync("down async");

    protected override void TearDownTest()
    {
        _store.Save("in tear-down");
        Log($"{TestName}: {string.Join(", ", _steps)}, down");
        _steps.Clear();
    }

    protected override void SetUpSubtest(string name) => Step($"{name} up");

    protected override Task SetUpSubtestAsync(string name) => StepLaterAsync($"{name} up async");

    protected override Task TearDownSubtestAsync(string name) => StepLaterAsync($"{name} down async");

    protected override void TearDownSubtest(string name) => Step($"{name} down");

    [Test]
    public void Sees_the_suite()
    {
        Require.DirectoryExists(_folder.Path);
        Require.Equal("suite", Environment.GetEnvironmentVariable("FIXTURE_LEVEL"));
        Step("test");
    }

    [Test]
    public async Task Fails_in_a_subtest()
    {
        Require.DirectoryExists(_folder.Path);
        TestScope.Current!.Cleanup(() => Step("cleanup"));

        var passed = await SubtestAsync("a", () => throw new IOException("broken subtest"));
        Step($"{passed}");
    }

    private static void Log(string line)
    {
        if (Environment.GetEnvironmentVariable("FIXTURE_LOG") is { } path)
        {
            lock (Writing)
            {
                File.AppendAllLines(path, [line]);
            }
        }
    }

    private static async Task LogLaterAsync(string line)
    {
        await Task.Yield();
        Log(line);
    }

    private void Step(string step) => _steps.Add(step);

    private async Task StepLaterAsync(string step)
    {
        await Task.Yield();
        Step(step);
    }
}

[TestClass]
public class BrokenSuite : Suite
{
    protected override void SetUpSuite() => throw new IOException("no database");

    [Test]
    public void Never_starts() => Require.Fail("the test ran");
}

[TestClass]
public class FolderSuite : Suite
{
    private TempFolder _folder = null!;

    protected override void SetUpSuite() => _folder = TempFolder.Create();

    protected override void SetUpTest() => TestEnvironment.Set("DATA_FOLDER", _folder.Path);

    [Test]
    public void Reports_are_written()
    {
        Subtest("text", () => Require.FileExists(_folder.WriteFile("report.txt", "")));
        Subtest("json", () => Require.FileExists(_folder.WriteFile("report.json", "{}")));
    }
}
