using static Understudy.Generator.Tests.Analyzers.Case;

namespace Understudy.Generator.Tests.Analyzers;

/// <summary>Scopes that never end, and verdicts that nothing waits for.</summary>
internal static class ScopeCases
{
    public static IEnumerable<Case> All => [.. Undisposed, .. NotAwaited];

    private static Case[] Undisposed =>
    [
        new("UND201",
            "var scope = [|TestScope.Begin()|]; Check.Equal(1, count);",
            "using var scope = TestScope.Begin(); Check.Equal(1, count);") { ThenFails = true },
        new("UND201",
            "TestScope scope = [|TestScope.Begin()|]; scope.Cleanup(() => { }); await scope.WaitAsync(Soon);",
            "using TestScope scope = TestScope.Begin(); scope.Cleanup(() => { }); await scope.WaitAsync(Soon);"),
        new("UND201",
            "var scope = 1; [|TestScope.Begin()|]; _ = [|TestScope.Begin()|];",
            "var scope = 1; using var scope2 = TestScope.Begin(); using var scope3 = TestScope.Begin();"),
        new("UND201", "[|Begin()|];", "using var scope = Begin();") { Usings = "using static Understudy.TestScope;" },
        new("UND201", "[|TestScope.Begin()|].Cleanup(() => { });"),
        new("UND201", "if (count > 0) [|TestScope.Begin()|];"),
        new("UND201", "TestScope scope; scope = [|TestScope.Begin()|];"),
        new("UND201", "private readonly TestScope _scope = [|TestScope.Begin()|]; bool Failed => _scope.HasFailed;"),
        new("UND201", "private TestScope? Scope { get; set; } void SetUp() => Scope = [|TestScope.Begin()|];"),
        Correct("using var a = TestScope.Begin(); await using var b = TestScope.Begin(); using (TestScope.Begin()) { }"),
        Correct("using (var scope = TestScope.Begin()) { } TestScope.Begin().Dispose();"),
        Correct("var scope = TestScope.Begin(); try { } finally { await scope.DisposeAsync(); }"),
        Correct("var scope = TestScope.Begin(); Require.DoesNotThrow(scope.Dispose);"),
        Correct("var scope = TestScope.Begin(); using (scope) { } List<IDisposable> all = [TestScope.Begin()];"),
        Correct("private TestScope Open() => TestScope.Begin(); TestScope Again() { var s = TestScope.Begin(); "
            + "return s; }"),
        Correct("private TestScope? _scope; void Up() { _scope = TestScope.Begin(); "
            + "} void Down() => this._scope?.Dispose();"),
        Correct("var scope = TestScope.Begin(); scope.Finish();") with { Usings = "using static Other.Endings;" },
        Correct("public TestScope Scope { get; } = TestScope.Begin();"),
        Correct("Other.TestScope.Begin(); new SqlMock().When.Begin();"),
    ];

    private static Case[] NotAwaited =>
    [
        new("UND207",
            "[|Require.Eventually(() => false, Soon)|];",
            "await Require.Eventually(() => false, Soon);") { ThenFails = true },
        new("UND207",
            "_ = [|Check.Never(() => true, Soon)|]; var error = [|Require.ThrowsAsync<IOException>(LoadAsync)|];",
            "await Check.Never(() => true, Soon); await Require.ThrowsAsync<IOException>(LoadAsync);")
        { ThenFails = true },
        new("UND207",
            "[|Require.DoesNotThrowAsync(LoadAsync).ConfigureAwait(false)|];",
            "await Require.DoesNotThrowAsync(LoadAsync).ConfigureAwait(false);"),
        new("UND207",
            "[Fact] public void Run() { using var s = TestScope.Begin(); [|s.WaitAsync(Soon)|]; [|s.DisposeAsync()|]; }",
            "[Fact] public async Task Run() { using var s = TestScope.Begin(); await s.WaitAsync(Soon); "
                + "await s.DisposeAsync(); }"),
        new("UND207",
            "[Fact] public void Run() => [|Require.ThrowsAsync<IOException>(LoadAsync)|];",
            "[Fact] public async Task Run() => await Require.ThrowsAsync<IOException>(LoadAsync);") { ThenFails = true },
        new("UND207",
            "[Fact] public Task Run() { [|Require.DoesNotThrowAsync(LoadAsync)|]; return Task.CompletedTask; }",
            "[Fact] public async Task Run() { await Require.DoesNotThrowAsync(LoadAsync); }"),
        new("UND207",
            "[|new TestTable<int> { [\"a\"] = 1 }.RunAsync(n => Task.Delay(n))|];",
            "await new TestTable<int> { [\"a\"] = 1 }.RunAsync(n => Task.Delay(n));"),
        new("UND207",
            "async ValueTask<int> Inspect(string to) { Require.Equal(await LoadAsync(), to); return 0; }\n"
                + "store.When.Send(text).Does(to => [|Inspect(to)|]); store.Send(text);",
            "async ValueTask<int> Inspect(string to) { Require.Equal(await LoadAsync(), to); return 0; }\n"
                + "store.When.Send(text).Does(async to => await Inspect(to)); store.Send(text);") { ThenFails = true },
        new("UND207", "names.ForEach(name => [|Require.Eventually(() => false)|]);"),
        new("UND207", "lock (names) { [|Require.Eventually(() => false)|]; }"),
        new("UND207",
            "private void Wait() { [|Require.Eventually(() => false)|]; } [Fact] public void Run() => Wait();"),
        Correct("var waiting = Require.Eventually(() => true); count++; await waiting;"),
        Correct("await Task.WhenAll(Require.Eventually(() => true)); Require.Never(() => false, Soon).Wait();"),
        Correct("public Task Run() => Require.Eventually(() => true); "
            + "Func<Task> Later => () => Check.Eventually(() => true);"),
        Correct("async Task Inspect() => Require.Null(await LoadAsync());\n"
            + "store.When.SaveAsync().Does(() => Inspect()); store.When.Next().Does(() => Inspect());"),
        Correct("store.When.SaveAsync(); store.Received(0).SaveAsync(); _ = new MemoryStream().DisposeAsync();"),

        new("UND213",
            "store.Received().Send(Arg.Satisfies<string>([|async to => Require.NotNull(await LoadAsync())|]));"),
        Correct("store.When.Send(text).Does(async () => await LoadAsync());"),
    ];
}
