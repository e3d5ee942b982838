namespace Understudy.Tool.Tests.Migration;

public sealed class TextTests
{
    [Fact]
    public void CommentsLayoutAndLineEndsStay()
    {
        var suite = new Suite("""
            // Header
            using Moq;
            using System.Text;

            class Tests
            {
            	void Run(Mock<IStore>   store) // tabs
            	{
            		store
            			.Setup(s => s.Find( 1 /* id */ ))
            			// result
            			.Returns(new Order());
            		store.Verify(s => s.Count(), // why
            			Times.Once);
            		var other = new Mock<IStore>(); // new Mock<IStore>()
            	}
            }
            """.ReplaceLineEndings("\r\n"));

        Assert.Empty(suite.Refusals);
        Assert.Equal("""
            // Header
            using System.Text;
            using Understudy;

            class Tests
            {
            	void Run(IStore   store) // tabs
            	{
            		store
            			.When.Find( 1 /* id */ )
            			// result
            			.Returns(new Order());
            		store.Received(1).Count() // why
            			;
            		IStore other = IStore.Mock(MockMode.Loose).LikeMoq(); // new Mock<IStore>()
            	}
            }
            """.ReplaceLineEndings("\r\n"), suite.Ported.Files[0]);
    }

    [Fact]
    public void AGlobalUsingIsReplacedAndClashingNamesKeepTheirMeaning()
    {
        var suite = new Suite(
            "global using Moq;\n",
            "using Fluent;\n\nclass Tests { object _mail = new Mock<IMail>().Object; int _one = Check.One; }\n",
            "namespace Fluent { static class Check { public const int One = 1; } }\n");

        Assert.Equal("global using Understudy;\n", suite.Ported.Files[0]);
        Assert.StartsWith("using Fluent;\nusing Check = Fluent.Check;\n\n", suite.Ported.Files[1]);
    }

    [Fact]
    public async Task AFileThatStaysOnNSubstituteStillRunsBesideAPortedOne()
    {
        const string Source = """
            using NSubstitute;
            public class Moves
            {
                [Fact] public void Red()
                {
                    var mail = Substitute.For<IMail>();
                    mail.When(m => m.Reset()).Throw(new TimeoutException());
                    mail.Reset();
                }

                [Fact] public void Green()
                {
                    var mail = Substitute.For<IMail>();
                    mail.When(m => m.Reset()).Do(_ => { });
                    mail.Reset();
                    mail.Received().Reset();
                    mail.Received(1).Reset();
                }
            }
            """;
        var staying = Source.Replace("Moves", "Stays")
            .Replace("Substitute.For<IMail>()", "(IMail)Substitute.For([typeof(IMail)], [])");
        var ported = new Suite(Source, staying).Ported;

        Assert.DoesNotContain("NSubstitute;", ported.Files[0]);
        Assert.Empty(await ported.SurprisesAsync());
    }

    [Fact]
    public void MocksStayWhereInactiveCodeMayUseThem()
    {
        var suite = new Suite("""
            using Moq;
            class Tests
            {
                void Run()
                {
                    var mail = new Mock<IMail>();
            #if WINDOWS
                    mail.Verify(m => m.Reset());
            #endif
                }
            }
            """);

        Assert.Empty(suite.Draft.Files);
        Assert.Contains("#if leaves out", Assert.Single(suite.Refusals));
    }
}
