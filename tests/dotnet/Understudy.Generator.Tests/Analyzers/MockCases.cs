using static Understudy.Generator.Tests.Analyzers.Case;

namespace Understudy.Generator.Tests.Analyzers;

/// <summary>Setups and checks of calls that do not mean what they say.</summary>
internal static class MockCases
{
    private const string Http = "var http = new HttpMock(); ";

    public static IEnumerable<Case> All =>
        [.. MissingMembers, .. Outcomes, .. OutValues, .. Matchers, .. Unchecked, .. Registrations];

    private static Case[] Registrations =>
    [
        Registered("all.[|AddSingleton|](IStore.Mock())", "IStore"),
        Registered("all.[|AddSingleton|](store)", "IStore"),
        Registered("all.[|AddScoped|](_ => IStore.Mock(MockMode.Loose))", "IStore"),
        Registered("Registrations.[|AddSingleton|](all, IList<int>.Mock())", "IList<int>"),
        Registered("all.[|RegisterInstance|](TextReader.Mock())", "TextReader"),
        Registered("all.[|AddSingleton|](AllOf<IStore, IDisposable>.Mock())", "IStore"),
        Registered("all.[|AddSingleton|](Func<int>.Mock())", "Func<int>"),
        new("UND215", "new Services().[|Keyed|](1, store);", "new Services().Keyed<int, IStore>(1, store);"),
        Correct("IStore held = store; new Services().AddSingleton(held).AddSingleton<StoreMock>(store).AddSingleton(text);"),
        Correct("new Services().RegisterInstance(store).As<IStore>(); new MockContainer().Use(store); store.Touch();"),
        Correct("Registrations.Same(store); Registrations.Pair(store, store); Registrations.Use(store);"),
        Correct("Require.NotNull(store); _ = Task.FromResult(store); _ = HashCode.Combine(store);"),
    ];

    private static Case[] MissingMembers =>
    [
        new("UND202", "[|store.Received()|];", "Require.NotEmpty(store.AllCalls());") { ThenFails = true },
        new("UND202",
            "var mock = IStore.Mock(); [|mock.Received(1)|];",
            "var mock = IStore.Mock(); Require.Count(1, mock.AllCalls());") { ThenFails = true },
        new("UND202",
            "store.Next(); [|store.Received(0)|];",
            "store.Next(); Require.Empty(store.AllCalls());") { ThenFails = true },
        new("UND202", "_ = [|store.Received(atLeast: 2)|]; var unused = [|store.Received()|]; store?[|.Received()|];"),
        new("UND202",
            "[|store.Received(1).ToString()|]; [|store.Received().Equals(1)|]; [|store.Expect.GetHashCode()|];"),
        new("UND202", "[|store.Received().ShouldNotBeNull()|];") { Usings = "using Other;" },
        new("UND202", "private void Verify(IBell bell) => [|bell.Received(1)|];"),
        Correct("store.Received().Next(); _ = store.Received().Name; var once = store.Received(1); once.Next();"),
        Correct("IInbox inbox = IInbox.Mock(); inbox.Received(1); inbox.Calls.Next(); IInbox.Mock().When.Received(1);"),
        Correct("NSubstitute.Extensions.Received(names); NSubstitute.Extensions.Received(names).ToString();"),
    ];

    private static Case[] Outcomes =>
    [
        new("UND205",
            "store.When.Next().Returns(1).[|Returns|](2).[|Returns|](3); Require.Equal(1, store.Next());",
            "store.When.Next().Returns(1).Then().Returns(2).Then().Returns(3); Require.Equal(1, store.Next());"),
        new("UND205",
            "store.When.FindAsync(1).Throws<IOException>()\n    .[|Returns|](new Order(1));",
            "store.When.FindAsync(1).Throws<IOException>()\n    .Then().Returns(new Order(1));"),
        new("UND205",
            "store.When.TryRead(out int _).Returns(true).SetsNumber(1).[|Returns|](false).SetsNumber(2);",
            "store.When.TryRead(out int _).Returns(true).SetsNumber(1).Then().Returns(false).SetsNumber(2);"),
        new("UND205",
            "store.When.TryRead(out int _).SetsNumber(1).Returns(true).SetsNumber(2).[|Returns|](false);",
            "store.When.TryRead(out int _).SetsNumber(1).Returns(true).Then().SetsNumber(2).Returns(false);"),
        new("UND205",
            "var next = store.When.Next().Returns(1); next.[|Returns|](2); next.[|Returns|](3);",
            "var next = store.When.Next().Returns(1); next.Then().Returns(2); next.Then().Returns(3);"),
        new("UND205",
            "store.When.Name.Returns(\"a\");\nstore.When.Name.[|Returns|](\"b\");\nRequire.Equal(\"a\", store.Name);",
            "store.When.Name.Returns(\"a\").Then().Returns(\"b\");\nRequire.Equal(\"a\", store.Name);"),
        new("UND205",
            "store.When.Find(Arg.Any()).Returns(null); // at first\n"
                + "store.When.Find(Arg.Any()).[|Throws<IOException>|]();"),
        new("UND205",
            Http + "http.When.Get(\"/\").Returns(500).ReturnsText(\"a\").[|Returns|](200).ReturnsText(\"b\");",
            Http + "http.When.Get(\"/\").Returns(500).ReturnsText(\"a\").Then().Returns(200).ReturnsText(\"b\");"),
        new("UND205",
            "new SqlMock().When.Scalar(\"a\").Returns(1).[|Returns|](2);",
            "new SqlMock().When.Scalar(\"a\").Returns(1).Then().Returns(2);"),
        Correct("store.When.Next().Returns(1).Then().Returns(2, 3); store.When.Returns(1).Returns(2);"),
        Correct("store.When.Next().Returns(1); store.When.Next().Returns(2).Once();"),
        Correct("store.Expect.Next().Returns(1); store.Expect.Next().Returns(2);"),
        Correct("store.When.Find(count++).Returns(null); store.When.Find(count++).Returns(null);"),
        Correct("store.When.Find(store.Next()).Returns(null); store.When.Find(store.Next()).Returns(null);"),
        Correct("var next = store.When.Next().Returns(1); store.Next(); next.Returns(2);"),
        Correct(Http + "http.When.Get(\"/\").ReturnsText(\"a\").Returns(404)"
            + ".ReturnsHeader(\"a\", \"b\").ReturnsHeader(\"a\", \"c\");"),
    ];

    private static Case[] OutValues =>
    [
        new("UND206",
            "string? jam = \"jam\"; store.When.TryTake(\"k\", out [|jam|]).Returns(true);\n"
                + "store.TryTake(\"k\", out var got); Require.Equal(\"jam\", got);",
            "string? jam = \"jam\"; store.When.TryTake(\"k\", out _).SetsValue(jam).Returns(true);\n"
                + "store.TryTake(\"k\", out var got); Require.Equal(\"jam\", got);"),
        new("UND206",
            "store.Expect.TryRead(number: out [|count|]); store.TryRead(out int got); Require.Equal(2, got);",
            "store.Expect.TryRead(number: out int _).SetsNumber(count); store.TryRead(out int got); "
                + "Require.Equal(2, got);"),
        new("UND206",
            "string? jam; jam = text; store.Received(0).TryTake(\"k\", out [|jam|]);",
            "string? jam; jam = text; store.Received(0).TryTake(\"k\", out _);"),
        Correct("store.When.TryTake(\"a\", out _); store.When.TryTake(\"b\", out var b); "
            + "store.When.TryTake(\"c\", out b);"),
        Correct("string? a, b = null; store.When.TryTake(\"a\", out a); store.When.TryTake(\"b\", out a); "
            + "store.When.TryTake(\"c\", out b);"),
        Correct("string? jam = text; store.TryTake(\"k\", out jam);"),
    ];

    private static Case[] Matchers =>
    [
        new("UND211", "store.Log([|Arg.Any()|]); ((IStore)store).Log([|Arg.Any<string>()|]);"),
        new("UND211", "new Dispatcher().Handle([|Arg.Any<Order>()|]);"),
        new("UND211", "store.Received(0).Send($\"id {[|Arg.Any<int>()|]}\"); store.When.Send(\"id \" + [|Arg.Any()|]);"),
        Correct("store.When.Log(Arg.Any()); var stubs = store.When; stubs.Log(Arg.Any()); IList<object> all = []; "
            + "all.Add(Arg.Any());"),
        Correct("private void Stub(object value) { } void Run() => Stub(Arg.Any()); string Text => $\"{Arg.Any()}\";"),
        Correct(Http + "var setup = http.When.Get(\"/\"); setup.WithHeader(\"a\", Arg.Any());"),

        new("UND212",
            "store.Find(1); store.Received(0).Find([|It.IsAny<int>()|]);",
            "store.Find(1); store.Received(0).Find(Arg.Any<int>());") { Usings = "using Moq;", ThenFails = true },
        new("UND212",
            "store.When.Find([|Moq.It.Is<int>(id => id > 0)|]); store.When.Send([|FakeItEasy.A<string>.Ignored|]);",
            "store.When.Find(Arg.Where<int>(id => id > 0)); store.When.Send(Arg.Any<string>());"),
        new("UND212",
            "store.When.Find([|Arg.Is(3)|]);",
            "store.When.Find(Understudy.Arg.Is<int>(3));") { Usings = "using Arg = NSubstitute.Arg;" },
        new("UND212", "store.When.Put(new Order([|Moq.It.IsAny<int>()|])); store.When.Find([|Moq.It.IsIn(1, 2)|]);"),
        Correct("store.Find(Moq.It.IsAny<int>()); store.When.Find(Arg.Any<int>());"),
    ];

    private static Case[] Unchecked =>
    [
        new("UND209", "[|store.Calls.Send(\"ann\")|];", "store.Received().Send(\"ann\");") { ThenFails = true },
        new("UND209",
            "await Require.Eventually(() => [|store.Calls.Next()|], Soon);",
            "await Require.Eventually(() => store.Received().Next(), Soon);") { ThenFails = true },
        Correct("Require.Empty(store.Calls.Next()); store.Calls.Send(Arg.Capture(names));"),

        new("UND214",
            "store.Send(text); [|store.Expect.Send(Arg.Any()).Never()|]; Require.Equal(2, count);",
            "store.Send(text); store.Received(0).Send(Arg.Any()); Require.Equal(2, count);") { ThenFails = true },
        new("UND214", Http + "[|http.Expect.Get(\"/\").WithBody(\"a\").Times(0)|];"),
        Correct("store.Expect.Send(Arg.Any()).Never(); store.Next();"),
        Correct("store.Next(); store.Expect.Send(Arg.Any()).Never(); Require.Equal(0, store.Next());"),
        Correct("using var reader = new StringReader(text); store.Expect.Send(Arg.Any()).Never();"),
        Correct("private void Forbid() { store.Next(); store.Expect.Send(Arg.Any()).Never(); }"),
    ];

    /// <summary>The fixed test finds the service, and so passes.</summary>
    private static Case Registered(string call, string service)
    {
        var test = $"var all = new Services(); {call}; Require.NotNull(all.Get<{service}>());";

        return new("UND215", test, test.Replace("[|", "").Replace("|]", $"<{service}>"));
    }
}
