using Dapper;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Mvc.Testing;
using Microsoft.Extensions.Hosting;

namespace Understudy.Doubles.Tests.Scopes;

/// <summary>Doubles that a class fixture made before any scope, called from the threads of a test server.</summary>
public class FixtureTests(FixtureTests.ShopFactory shop) : IClassFixture<FixtureTests.ShopFactory>
{
    [Theory]
    [InlineData("/mail", "Unexpected call: IMail.Send(\"bob\")")]
    [InlineData("/http", "Unexpected call: GET http://understudy.invalid/rates")]
    [InlineData("/sql", "Unexpected call: Execute `vacuum`")]
    public async Task An_adopted_double_fails_the_test_that_adopted_it(string path, string failure)
    {
        var message = await Failure.AtEndOfAsync(async () =>
        {
            TestScope.Adopt(shop.Mail, shop.Http, shop.Db);
            (await shop.CreateClient().GetAsync(path)).EnsureSuccessStatusCode();
        });

        Assert.StartsWith(failure, message);
    }

    [Fact]
    public async Task Resetting_a_double_adopts_it_too() =>
        Assert.StartsWith("Unexpected call", await Failure.AtEndOfAsync(async () =>
        {
            shop.Mail.Reset();
            await shop.CreateClient().GetAsync("/mail");
        }));

    [Fact]
    public async Task So_does_setting_it_up() =>
        Assert.Contains("expected \"ann\", got \"bob\"", await Failure.AtEndOfAsync(async () =>
        {
            shop.Mail.Expect.Send(Arg.Any()).Does(address => Check.Equal("ann", address));
            await shop.CreateClient().GetAsync("/mail");
        }));

    [Fact]
    public async Task A_server_that_preserves_the_context_needs_no_tie()
    {
        await using var flowing = new ShopFactory();
        flowing.Server.PreserveExecutionContext = true;

        Assert.StartsWith("Unexpected call", await Failure.AtEndOfAsync(() => flowing.CreateClient().GetAsync("/mail")));
    }

    [Fact]
    public void Adopting_verifies_a_count_that_was_given_before_the_scope()
    {
        var mail = IMail.Mock();
        mail.When.Send("ann").AtLeast(1);

        Assert.StartsWith("Missing call", Failure.AtEndOf(() => TestScope.Adopt(mail)));
    }

    [Fact]
    public void Adopting_needs_a_scope_and_doubles()
    {
        Assert.StartsWith("TestScope.Adopt needs a test scope", Failure.Of(() => TestScope.Adopt(shop.Mail)));

        using var scope = TestScope.Begin();
        Assert.Throws<ArgumentException>(() => TestScope.Adopt());
        Assert.StartsWith(
            "HttpClient is not a mock",
            Assert.Throws<ArgumentException>(() => TestScope.Adopt(shop.Http.CreateClient())).Message);
    }

    public sealed class ShopFactory : WebApplicationFactory<ShopFactory>
    {
        public HttpMock Http { get; } = new();

        public SqlMock Db { get; } = new();

        internal MailMock Mail { get; } = new();

        protected override IHostBuilder CreateHostBuilder() => new HostBuilder();

        protected override void ConfigureWebHost(IWebHostBuilder builder) => builder
            .UseContentRoot(AppContext.BaseDirectory)
            .Configure(app => app.Run(async context =>
            {
                try
                {
                    await ServeAsync(context.Request.Path);
                }
                catch (Exception)
                {
                    // The app logs it and goes on.
                }
            }));

        private async Task ServeAsync(string path)
        {
            switch (path)
            {
                case "/mail":
                    Mail.Send("bob");
                    break;
                case "/http":
                    await Http.CreateClient().GetAsync("/rates");
                    break;
                default:
                    await Db.OpenConnection().ExecuteAsync("vacuum");
                    break;
            }
        }
    }
}
