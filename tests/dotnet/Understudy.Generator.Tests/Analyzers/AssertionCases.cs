using static Understudy.Generator.Tests.Analyzers.Case;

namespace Understudy.Generator.Tests.Analyzers;

/// <summary>Assertions that look at the wrong thing, or at nothing.</summary>
internal static class AssertionCases
{
    public static IEnumerable<Case> All => [.. DroppedResults, .. Tasks, .. Swaps, .. Toothless];

    private static Case[] DroppedResults =>
    [
        new("UND203",
            "store.Send(\"bob\"); store.Received().Send(Arg.Satisfies<string>(to => [|to.StartsWith(\"ann\")|]));",
            "store.Send(\"bob\"); store.Received().Send(Arg.Where<string>(to => to.StartsWith(\"ann\")));")
        { ThenFails = true },
        new("UND203",
            "store.When.Send(Arg.Satisfies<string>(to => { [|to.Contains('a')|]; }));",
            "store.When.Send(Arg.Satisfies<string>(to => { Require.True(to.Contains('a')); }));"),
        new("UND203",
            "store.When.Send(Arg.Satisfies<string?>(to => [|to?.Contains('a')|])!);",
            "store.When.Send(Arg.Satisfies<string?>(to => Require.True(to?.Contains('a')))!);"),
        new("UND203",
            "bool ShouldRetry(int n) => n > 0; _ = Arg.Satisfies<int>(n => [|ShouldRetry(n)|]);",
            "bool ShouldRetry(int n) => n > 0; _ = Arg.Where<int>(n => ShouldRetry(n));"),
        new("UND203", "store.When.Send(Arg.Satisfies<string>(to => [|Task.FromResult(false)|]));"),
        new("UND203",
            "await Require.Eventually(() => [|names.FirstOrDefault()|], Soon);",
            "await Require.Eventually(() => Require.NotNull(names.FirstOrDefault()), Soon);") { ThenFails = true },
        new("UND203",
            "await Check.Eventually(() => [|names.Take(1)|], Soon); "
                + "await Check.Eventually(() => [|names.Count()|], Soon);",
            "await Check.Eventually(() => Require.NotEmpty(names.Take(1)), Soon); "
                + "await Check.Eventually(() => Require.NotZero(names.Count()), Soon);") { ThenFails = true },
        new("UND203",
            "await Require.Eventually(() => [|PeekAsync()|], Soon);",
            "await Require.Eventually(async () => Require.NotNull(await PeekAsync()), Soon);") { ThenFails = true },
        new("UND203",
            "await Require.Eventually(async () => [|await LoadAsync()|], Soon);",
            "await Require.Eventually(async () => Require.NotNull(await LoadAsync()), Soon);") { ThenFails = true },
        new("UND203",
            "await Require.Eventually([|LoadAsync|], Soon);",
            "await Require.Eventually(async () => Require.NotNull(await LoadAsync()), Soon);") { ThenFails = true },
        new("UND203",
            "new TestTable<int> { [\"a\"] = 1 }.Run(n => [|n.Equals(2)|]);",
            "new TestTable<int> { [\"a\"] = 1 }.Run(n => Require.True(n.Equals(2)));") { ThenFails = true },
        Correct("await Require.Eventually(() => names.Any()); await Require.Eventually(() => Task.FromResult(true));"),
        Correct("await Require.Eventually(() => store.Received().Next()); "
            + "await Require.Eventually(() => Require.NotNull(text));"),
        Correct("await Require.Eventually(() => names.Single()); "
            + "await Require.Eventually(() => File.ReadAllTextAsync(text));"),
        Correct("await Require.Eventually(() => store.SaveAsync()); await Require.Eventually(() => _ = store.Next());"),
        Correct("_ = Arg.Satisfies<string>(to => Other.Assert.Single(to)); "
            + "_ = Arg.Satisfies<string>(to => names.Add(to));"),
        Correct("private bool Same(int n) => Check.Equal(1, n); void Run() => new TestTable<int>().Run(n => Same(n));"),
        Correct("await Check.Eventually(() => Check.Empty(names)); await Check.Eventually(() => count++);"),
        Correct("new TestTable<int>().Run(n => store.Find(n)); await Task.Run(() => names.Any());"),
    ];

    private static Case[] Tasks =>
    [
        new("UND204", "Require.NotNull([|LoadAsync()|]);", "Require.NotNull(await LoadAsync());") { ThenFails = true },
        new("UND204",
            "[Fact] public void Run() { var got = LoadAsync(); Check.NotNull([|got|]); "
                + "Check.NotNull([|PeekAsync()|]); }",
            "[Fact] public async Task Run() { var got = LoadAsync(); Check.NotNull(await got); "
                + "Check.NotNull(await PeekAsync()); }")
        { ThenFails = true },
        new("UND204",
            "Require.NotEqual(null, [|LoadAsync()|]); Require.IsNotType<Order>([|LoadAsync()|]);",
            "Require.NotEqual(null, await LoadAsync()); Require.IsNotType<Order>(await LoadAsync());")
        { ThenFails = true },
        new("UND204", "Assert.Null([|LoadAsync()|]);", "Assert.Null(await LoadAsync());")
        { Usings = "using Assert = Understudy.Require;" },
        new("UND204", "Require.NotNull([|store.SaveAsync()|]);"),
        Correct("Require.NotNull(await LoadAsync()); Require.NotNull(Pending); var started = Pending; "
            + "Require.NotNull(started);"),
        Correct("Require.NotSame(LoadAsync(), LoadAsync()); Require.IsNotType<Task>(LoadAsync()); "
            + "Other.Require.NotNull(LoadAsync());"),
    ];

    private static Case[] Swaps =>
    [
        new("UND208",
            "Require.Equal(count, [|2|]); Check.NotEqual(count + 1, [|-1|], \"why\"); "
                + "Check.Equal(text, [|nameof(text)|]);",
            "Require.Equal(2, count); Check.NotEqual(-1, count + 1, \"why\"); Check.Equal(nameof(text), text);")
        { ThenFails = true },
        new("UND208",
            "Require.DoesNotContain(text, [|\"e\"|]);",
            "Require.DoesNotContain(\"e\", text);") { ThenFails = true },
        new("UND208",
            "Equal(new Order(1).Status, [|Status.Open|]);",
            "Equal(Status.Open, new Order(1).Status);") { Usings = "using static Understudy.Require;" },
        new("UND208",
            "var expected = new Order(1); Require.Equal(store.Find(1), [|expected|]); "
                + "Require.Equal(names, [|[\"a\"]|]);",
            "var expected = new Order(1); Require.Equal(expected, store.Find(1)); Require.Equal([\"a\"], names);")
        { ThenFails = true },
        new("UND208", "Require.Equal(actual: [|2|], expected: count);", "Require.Equal(actual: count, expected: 2);"),
        new("UND208", "Require.InRange(count, 1, [|3|]);", "Require.InRange(1, 3, count);"),
        Correct("Require.Equal(2, count); Require.Equal(4, sizeof(int)); Require.Equal(actual: count, expected: 2);"),
        Correct("Require.Greater(count, 1); Require.Contains(count, [1, 2]); Require.Matches(text, \"tea\"); "
            + "Require.True(count > 1, \"a\");"),
        Correct("Require.InDelta(count, names.Count, 2); Require.Equal(count, new Order(2).ExpectedDays); "
            + "Other.Require.Equal(count, 2);"),
        Correct("Require.NotEqual(new Order(1), null);"),
        Correct("var expected = 1; Require.Equal(expected, (int)Status.Paid); Require.InRange(count, count + 1, 3);"),
    ];

    private static Case[] Toothless =>
    [
        new("UND209", "[|Require.Equals(1, count)|];", "Require.Equal(1, count);") { ThenFails = true },
        new("UND209", "[|Check.ReferenceEquals(names, text)|];", "Check.Same(names, text);") { ThenFails = true },
        new("UND209", "[|Equality.AreEqual(1, count)|];", "Require.Equal(1, count);") { ThenFails = true },
        new("UND209",
            "[|IsolatedRun.Of(() => Check.Equal(1, count))|];",
            "IsolatedRun.Of(() => Check.Equal(1, count)).ExpectSuccess();") { ThenFails = true },
        new("UND209", "[|CallPermutations.Passing(calls => { })|];"),
        Correct("Require.True(Equality.AreEqual(2, count)); IsolatedRun.Of(() => { }).ExpectSuccess(); "
            + "object.Equals(1, 2);"),

        new("UND210", "Require.NotNull([|store.Next()|]);", "Require.NotZero(store.Next());") { ThenFails = true },
        new("UND210",
            "Require.NotNull([|store.Calls.Next()|]);",
            "Require.NotEmpty(store.Calls.Next());") { ThenFails = true },
        new("UND210", "var order = new Order(1); Require.Equal(order, [|order|]); Check.Equal(order.Id, [|order.Id|]);"),
        new("UND210", "store.Received([|atLeast: 0|]).Next();"),
        Correct("Require.Equal(store.Next(), store.Next()); Require.Same(store.Name, store.Name); "
            + "Require.NotNull((int?)count);"),
        Correct("store.Received(atLeast: 0, atMost: 1).Next(); Require.NotNull(store.Calls.Put(Arg.Any())[0]);"),
    ];
}
