namespace Understudy.Release.Tests;

/// <summary>One project through a series of edits, built from the packed package each time.</summary>
public sealed class EditLoopTests : IDisposable
{
    private const string Precompiled = "Tests.UnderstudyMocks";
    private const string Quietly = "--nologo --verbosity quiet -warnaserror -p:RunAnalyzers=false";

    private readonly UserMachine _tree = new();

    public EditLoopTests()
    {
        _tree.WriteProject("Own.Clocks/Own.Clocks.csproj");
        _tree.WriteProject("Shop/Shop.csproj");

        PackClocks("1.0.0", "int Now();");
        PackClocks("2.0.0", "long Now(); void Stop();");
        WriteProject(clocks: "2.0.0");
        WriteShop("");
        WriteTests("1");
    }

    public void Dispose() => _tree.Dispose();

    [Fact]
    public void Mocks_are_compiled_once_and_are_never_stale()
    {
        // A clean build precompiles nothing, and nor does one that follows no edit.
        Assert.Equal("Tests Tests 1", BuildAndRun());
        Assert.Equal("Tests Tests 1", BuildAndRun());

        WriteTests("2");
        Assert.Equal($"{Precompiled} {Precompiled} 2", BuildAndRun());
        var compiled = CompiledAt();

        // A first use of a member: only that mock is compiled again.
        WriteTests("store.Count()", "store.When.Count().Returns(3);");
        Assert.Equal($"Tests {Precompiled} 3", BuildAndRun());
        Assert.Equal(compiled, CompiledAt());

        WriteShop("int Added();");
        WriteTests("store.Added()", "store.When.Added().Returns(4);");
        Assert.Equal($"{Precompiled} {Precompiled} 4", BuildAndRun());

        // The older package's files are older than everything that was built.
        WriteProject(clocks: "1.0.0");
        WriteTests("clock.Now().GetType().Name");
        Assert.Equal($"{Precompiled} {Precompiled} Int32", BuildAndRun());

        _tree.Bash($"dotnet publish Tests --no-build --configuration Debug --output published {Quietly}");
        Assert.Equal($"{Precompiled} {Precompiled} Int32", _tree.Bash("dotnet published/Tests.dll"));

        var editor = _tree.Bash(
            "dotnet msbuild Tests -t:Compile -p:DesignTimeBuild=true -p:SkipCompilerExecution=true"
            + " -p:ProvideCommandLineArgs=true -p:NonExistentFile=absent -getItem:CscCommandLineArgs");
        Assert.Contains("Understudy.Generator.dll", editor);
        Assert.DoesNotMatch("UnderstudyMocks|UsedControls|ReuseMocks", editor);

        // Hot reload compares the assembly with what the editor would compile, so its build has to be like that.
        Assert.Contains("Tests Tests Int32", FirstRunUnderWatch());
    }

    private string FirstRunUnderWatch() => _tree.Bash("""
        set -m
        dotnet watch --project Tests --non-interactive run >watch.log 2>&1 &
        for _ in $(seq 600); do grep -qE 'Int32|error' watch.log && break; sleep 0.2; done
        kill -- -$!
        wait
        cat watch.log
        """);

    private string BuildAndRun()
    {
        _tree.Bash($"dotnet build Tests {Quietly}");

        return _tree.Bash("dotnet Tests/bin/Debug/net10.0/Tests.dll");
    }

    private DateTime CompiledAt() =>
        File.GetLastWriteTimeUtc(_tree.At($"Tests/obj/Debug/net10.0/understudy/{Precompiled}.dll"));

    private void PackClocks(string version, string members)
    {
        _tree.Write("Own.Clocks/IClock.cs", $"public interface IClock {{ {members} }}");
        _tree.Bash($"dotnet pack Own.Clocks -p:Version={version} --output feed {Quietly}");
    }

    private void WriteProject(string clocks) => _tree.WriteProject(
        "Tests/Tests.csproj",
        ["OutputType=Exe", "IsTestProject=true"],
        ["../Shop/Shop.csproj", $"Own.Clocks@{clocks}", "Understudy"]);

    // IWide makes the mocks large enough to be worth precompiling.
    private void WriteShop(string more) => _tree.Write("Shop/Shop.cs", $$"""
        public interface IStore { int Count(); {{more}} }
        public interface IWide { {{string.Concat(Enumerable.Range(0, 150).Select(i => $"void Step{i}(); "))}} }
        """);

    private void WriteTests(string result, string setup = "") => _tree.Write("Tests/Program.cs", $$"""
        using Understudy;

        var store = IStore.Mock();
        var clock = IClock.Mock(MockMode.Loose);
        IWide.Mock();
        {{setup}}
        Console.Write($"{Home(store)} {Home(clock)} {{{result}}}");

        static string Home(object mock) => mock.GetType().Assembly.GetName().Name;
        """);
}
