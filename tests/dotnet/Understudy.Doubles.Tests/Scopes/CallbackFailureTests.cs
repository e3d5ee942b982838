using Dapper;
using Xunit.Sdk;

namespace Understudy.Doubles.Tests.Scopes;

/// <summary>A failed assertion in a callback reaches the scope, whoever made it and whoever catches it.</summary>
public class CallbackFailureTests
{
    private static readonly Dictionary<string, Action> Assertions = new()
    {
        ["Require"] = () => Require.Equal("ann", "bob"),
        ["Check"] = () => Check.Equal("ann", "bob"),
        ["xunit"] = () => Assert.Equal("ann", Bob),
        ["NUnit"] = () => NUnit.Framework.Assert.That(Bob, NUnit.Framework.Is.EqualTo("ann")),
        ["MSTest"] = () => Microsoft.VisualStudio.TestTools.UnitTesting.Assert.AreEqual("ann", Bob),
        ["Shouldly"] = () => Shouldly.ShouldBeTestExtensions.ShouldBe<string>(Bob, "ann"),
        ["AwesomeAssertions"] = () => AwesomeAssertions.AssertionExtensions.Should(Bob).Be("ann"),
        ["wrapped"] = () => Task.Run(() => Assert.Equal("ann", Bob)).Wait(),
    };

    /// <summary>Each sets a callback up, and gives the call that runs it.</summary>
    private static readonly Dictionary<string, Func<Action, Func<Task>>> Callbacks = new()
    {
        ["Does"] = run => Mail(m => m.When.Send(Arg.Any()).Does(run), m => m.Send("")),
        ["Does on a task"] = run => Mail(m => m.Expect.SendAsync(Arg.Any()).Does(run), m => m.SendAsync("")),
        ["async Does"] = run => Mail(m => m.When.SendAsync(Arg.Any()).Does(() => Later(run)), m => m.SendAsync("")),
        ["async Does whose task is dropped"] = run => Mail(
            m => m.When.SendAsync(Arg.Any()).Does(() => Later(run, milliseconds: 5)),
            m => GC.KeepAlive(m.SendAsync(""))),
        ["Does with a task, on a void member"] = run =>
            Mail(m => m.When.Send(Arg.Any()).Does(_ => Later(run, milliseconds: 5)), m => m.Send("")),
        ["Does with a task and no arguments"] = run =>
            Mail(m => m.When.Count(Arg.Any()).Does(() => Later(run)), m => m.Count("")),
        ["Does with a ValueTask, on a void member"] = run =>
            Mail(m => m.When.Send(Arg.Any()).Does(_ => new ValueTask(Later(run))), m => m.Send("")),
        ["Does with a ValueTask and no arguments"] = run =>
            Mail(m => m.When.SendAsync(Arg.Any()).Does(() => new ValueTask(Later(run))), m => m.SendAsync("")),
        ["Does with a ValueTask, in a generated setup"] = run => Mail(
            m => m.When.CountAsync(Arg.Any()).Does(_ => new ValueTask(Later(run))), m => m.CountAsync("").AsTask()),
        ["Does with a task and an out parameter"] = run => Mail(
            m => m.When.Find("", out _).Does((_, out id) => Later(run, id = 1)), m => m.Find("", out _)),
        ["async Returns whose task is dropped"] = run => Mail(
            m => m.When.CountAsync(Arg.Any()).Returns(async _ => await Later(run, milliseconds: 5)),
            m => GC.KeepAlive(m.CountAsync("").AsTask())),
        ["Does after a wait"] = run =>
            Mail(m => m.When.SendAsync(Arg.Any()).Delay(TimeSpan.FromMilliseconds(1)).Does(run), m => m.SendAsync("")),
        ["Returns"] = run => Mail(m => m.When.Count(Arg.Any()).Returns(() => After(run, 1)), m => m.Count("")),
        ["async Returns"] = run =>
            Mail(m => m.When.CountAsync(Arg.Any()).Returns(() => Later(run)), m => m.CountAsync("").AsTask()),
        ["Throws"] = run =>
            Mail(m => m.When.Send(Arg.Any()).Throws(() => After(run, new IOException())), m => m.Send("")),
        ["HTTP Does"] = run => Http(get => get.Does(run)),
        ["HTTP Does with a ValueTask"] = run => Http(get => get.Does(_ => new ValueTask(Later(run)))),
        ["HTTP Returns"] = run => Http(get => get.Returns(_ => After(run, new HttpResponseMessage()))),
        ["HTTP ReturnsJson"] = run => Http(get => get.ReturnsJson(_ => After(run, 1))),
        ["HTTP over loopback"] = run => Http(get => get.Does(run), overLoopback: true),
        ["SQL Does"] = run => Sql(execute => execute.Does(run)),
        ["SQL Returns"] = run => Sql(execute => execute.Returns(_ => After(run, 1))),
    };

    public static MatrixTheoryData<string, string> Pairs => new(Assertions.Keys, Callbacks.Keys);

    public static TheoryData<string> Places => [.. Callbacks.Keys];

    private static string Bob => "bob";

    [Theory]
    [MemberData(nameof(Pairs))]
    public async Task It_is_reported_once_from_any_thread(string assertion, string callback)
    {
        foreach (var hasScope in new[] { true, false })
        {
            var run = await IsolatedRun.OfAsync(() =>
            {
                var call = Callbacks[callback](Assertions[assertion]);
                return hasScope ? Swallow(call) : OnBareThread(() => Swallow(call));
            });

            Assert.Contains("bob", Assert.Single(run.Failures).Message);
        }
    }

    [Theory]
    [MemberData(nameof(Places))]
    public async Task Any_other_exception_is_the_test_s_wish(string callback)
    {
        var run = await IsolatedRun.OfAsync(() => Swallow(Callbacks[callback](() => throw new HttpRequestException())));

        Assert.Empty(run.Failures);
    }

    [Fact]
    public async Task So_is_a_scripted_one_of_an_assertion_s_type()
    {
        var run = await IsolatedRun.OfAsync(async () =>
        {
            var inner = IMail.Mock();
            inner.When.Send(Arg.Any()).Throws(new XunitException("wished for"));
            inner.When.SendAsync(Arg.Any()).Returns(Task.FromException(new UnderstudyException("wished for")));

            await Swallow(() => inner.SendAsync(""));
            await Swallow(Callbacks["Does"](() => inner.Send("")));
            await Swallow(Http(get => get.Throws<UnderstudyException>()));
            await Swallow(Sql(execute => execute.Throws(() => new XunitException("wished for"))));
        });

        Assert.Empty(run.Failures);
    }

    [Fact]
    public void A_void_call_on_a_dynamic_is_still_an_action()
    {
        var (mail, lengths) = (IMail.Mock(), new List<int>());
        mail.When.Send(Arg.Any()).Does(address => lengths.Add(((dynamic)address).Length));

        mail.Send("ann");

        Assert.Equal([3], lengths);
    }

    [Fact]
    public void One_that_also_ends_the_test_is_told_once()
    {
        var thrown = Assert.Throws<EqualException>(() =>
        {
            using var scope = TestScope.Begin();
            Callbacks["Does"](() => Callbacks["Returns"](Assertions["xunit"])())();
        });

        Assert.DoesNotContain("also had", thrown.ToString());
        Assert.Single(IsolatedRun.Of(() => Callbacks["Does"](Assertions["xunit"])()).Failures);
    }

    [Fact]
    public async Task The_failure_names_the_setup_and_the_assertion_s_line()
    {
        var run = await IsolatedRun.OfAsync(() => Swallow(Callbacks["Does"](() => Assert.Fail("no"))));
        var failure = Assert.Single(run.Failures);

        Assert.Matches(@"^A callback of IMail.Send\(.*\) \(set up at .*\) failed an assertion:\n  no$", failure.Message);
        Assert.Contains(nameof(The_failure_names_the_setup_and_the_assertion_s_line), failure.StackTrace);
        Assert.Matches(@"\n  at CallbackFailureTests.cs:\d+$", run.Message);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(5)]
    public async Task Whatever_an_async_lambda_throws_on_a_member_without_a_task_is_reported(int milliseconds)
    {
        var run = await IsolatedRun.OfAsync(() =>
        {
            var mail = IMail.Mock();
            mail.When.Send(Arg.Any()).Does(async address =>
            {
                await Task.Delay(milliseconds);
                Assert.Equal("ann", address);
            });
            mail.When.Count(Arg.Any()).Does(async () => await Task.FromException(new IOException("lost"))).Returns(1);

            return OnBareThread(() =>
            {
                mail.Send("ann");
                mail.Send("bob");
                Assert.Null(SynchronizationContext.Current);
                return Task.FromResult(mail.Count(""));
            });
        });

        Assert.Equal(2, run.ExpectFailure("bob", "lost").Failures.Count);
    }

    [Fact]
    public void A_callback_that_never_ends_does_not_keep_its_scope_open() => IsolatedRun.Of(() =>
    {
        var mail = IMail.Mock();
        mail.When.SendAsync(Arg.Any()).Does(() => new TaskCompletionSource().Task);

        Assert.False(mail.SendAsync("").IsCompleted);
    }).ExpectSuccess();

    private static Func<Task> Mail(Action<MailMock> setUp, Action<IMail> call) => Mail(setUp, mail =>
    {
        call(mail);
        return Task.CompletedTask;
    });

    private static Func<Task> Mail(Action<MailMock> setUp, Func<IMail, Task> call)
    {
        var mail = new MailMock();
        setUp(mail);
        return () => call(mail);
    }

    private static Func<Task> Http(Action<HttpSetup> setUp, bool overLoopback = false)
    {
        var http = new HttpMock();
        setUp(http.When.Get("/"));
        var url = overLoopback ? http.StartServer().BaseAddress : new("http://shop.test/");

        return async () =>
        {
            using var client = new HttpClient(overLoopback ? new SocketsHttpHandler { UseProxy = false } : http);
            await client.GetAsync(url);
        };
    }

    private static Func<Task> Sql(Action<SqlExecuteSetup> setUp)
    {
        var db = new SqlMock();
        setUp(db.When.Execute("vacuum"));
        return () => db.OpenConnection().ExecuteAsync("vacuum");
    }

    private static T After<T>(Action action, T result)
    {
        action();
        return result;
    }

    private static async Task<int> Later(Action action, int milliseconds = 0)
    {
        await Task.Delay(milliseconds).ConfigureAwait(ConfigureAwaitOptions.ForceYielding);
        return After(action, 1);
    }

    private static async Task Swallow(Func<Task> call)
    {
        try
        {
            await call();
        }
        catch (Exception)
        {
            // The code under test logs it and goes on.
        }
    }

    private static Task OnBareThread(Func<Task> work)
    {
        using (ExecutionContext.SuppressFlow())
        {
            return Task.Run(work);
        }
    }
}

[Mock<IMail>]
internal sealed partial class MailMock;
