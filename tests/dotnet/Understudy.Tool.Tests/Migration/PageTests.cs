using System.Reflection;
using Understudy.Tool.Migration;

namespace Understudy.Tool.Tests.Migration;

/// <summary>What docs/dotnet/from-moq-nsubstitute.md shows, and what it says to write by hand.</summary>
public sealed class PageTests
{
    private static readonly string Page = Suite.Resource("from-moq-nsubstitute");

    [Fact]
    public async Task TheFirstExampleIsPortedAsShown()
    {
        var suite = WithTill(Sample("TillTests.cs"));

        Assert.Empty(await suite.SurprisesAsync());
        Assert.Equal(Sample("TillTests.Ported.cs"), suite.Ported.Files[0]);
        Assert.Empty(await suite.Ported.SurprisesAsync());

        // The project file is the second.
        Assert.Contains(Tally.Of(suite.Draft).Describe(files: 2, isCheck: false), Page);
    }

    [Fact]
    public async Task ThePortedTestFailsAsShown()
    {
        var suite = WithTill(Sample("TillTests.Ported.cs").Replace("Returns(3)", "Returns(4)"));
        var failure = Assert.Single(await suite.SurprisesAsync()).Split(": ", 2)[1];

        Assert.True(Page.Contains($"```text\n{failure}\n```"), failure);
    }

    [Fact]
    public void WhatStaysIsListedAsShown()
    {
        var suite = WithTill(Sample("TillTests.cs")
            .Replace("Setup(p => p.Of(It.IsAny<string>())).Returns(3)", "SetReturnsDefault(3)"));
        var refusal = Assert.Single(suite.Draft.Survey.Sites, site => site.Refusal is not null).Refusal!;

        Assert.Contains($": stays on Moq: {refusal.Reason}; {refusal.Form}\n", Page);
        Assert.Contains(Tally.Of(suite.Draft).Describe(files: 2, isCheck: false), Page);
    }

    [Fact]
    public async Task WhatIsWrittenByHandHasMoqsVerdicts()
    {
        (string Calls, string Moq, string ByHand)[] rows =
        [
            ("store.Saved += (_, _) => { };",
                "VerifyAdd(s => s.Saved += It.IsAny<EventHandler<EventArgs>>(), Times.Once)", "AddSaved(Arg.Any())"),
            ("store.Saved -= (_, _) => { };",
                "VerifyRemove(s => s.Saved -= It.IsAny<EventHandler<EventArgs>>(), Times.Once)", "RemoveSaved(Arg.Any())"),
            ("store.Put(1); store.Put(\"a\");",
                "Verify(s => s.Put(It.IsAny<It.IsValueType>()), Times.Once)",
                "Put(Arg.Where<AnyType>(x => x.Value is ValueType))"),
            ("store.Put(new RushOrder()); store.Put(\"a\");",
                "Verify(s => s.Put(It.IsAny<It.IsSubtype<Order>>()), Times.Once)", "Put(Arg.Any<Order>())"),
        ];

        static string Tests(IEnumerable<string> bodies) => "public class Tests {"
            + string.Concat(bodies.Select((body, i) => $"[Fact] public void Row{i}() {{ {body} }}")) + "}";

        var old = new Suite("using Moq;" + Tests(rows
            .Select(row => $"var mock = new Mock<IStore>(); var store = mock.Object; {row.Calls} mock.{row.Moq};")
            .Append("new Mock<IStore>().SetupAdd(s => s.Saved += It.IsAny<EventHandler<EventArgs>>());")));
        var byHand = new Suite("using Understudy;" + Tests(rows.Select(row =>
            $"IStore store = IStore.Mock(MockMode.Loose).LikeMoq(); {row.Calls} store.Received(1).{row.ByHand};")));

        Assert.Empty(await old.SurprisesAsync());
        Assert.Empty(old.Draft.Ported);
        Assert.Empty(await byHand.SurprisesAsync());
        Assert.All(rows, row => Assert.Contains(row.ByHand, Page));
    }

    [Fact]
    public async Task AnAutomaticMockIsTheSameForEveryTokenOnlyAfterThePort()
    {
        var suite = new Suite("""
            using NSubstitute;
            public interface IHub { IMail Open(CancellationToken token); }
            public class Tests
            {
                [Fact] public void RedSameMock()
                {
                    var hub = Substitute.For<IHub>();
                    Same(hub.Open(default), hub.Open(new CancellationToken(true)));
                }
            }
            """);

        Assert.Empty(await suite.SurprisesAsync());
        Assert.Equal(["RedSameMock: passed"], await suite.Ported.SurprisesAsync());
    }

    private static Suite WithTill(string tests) => new(tests, Sample("Till.cs"), "namespace Xunit;");

    private static string Sample(string name) => File.ReadAllText(Path.Join(
        typeof(PageTests).Assembly.GetCustomAttributes<AssemblyMetadataAttribute>()
            .Single(entry => entry.Key == "RepositoryRoot").Value,
        "samples/dotnet/FromMoq",
        name));
}
