using Dapper;

namespace Understudy.Doubles.Tests;

public class ChainTests
{
    public static TheoryData<string> WrongOrders => ["hms", "shm", "smh", "mhs", "msh"];

    [Fact]
    public async Task A_request_a_statement_and_a_mock_call_stand_in_one_chain()
    {
        await using var scope = TestScope.Begin();

        Assert.Empty(await RunAsync("hsm"));
    }

    [Theory]
    [MemberData(nameof(WrongOrders))]
    public async Task Any_other_order_fails_even_if_the_failure_is_caught(string order) =>
        Assert.Contains("Call out of order", await Failure.AtEndOfAsync(
            async () => Assert.NotEmpty(await RunAsync(order))));

    [Fact]
    public async Task The_failure_names_the_step_that_was_due() => Assert.Contains(
        "Call out of order: Execute `update orders set paid = 1` It matches Execute `update orders set paid = 1` "
        + "Still due before it: POST /charges",
        string.Join(' ', (await Failure.AtEndOfAsync(() => RunAsync("s"))).Split('\n').Select(line => line.Trim())));

    private static async Task<List<Exception>> RunAsync(string order)
    {
        var (http, db, mailer) = (new HttpMock(), new SqlMock(), IMailer.Mock());
        CallOrder.Chain(
            http.Expect.Post("/charges"),
            db.Expect.Execute("update orders set paid = 1"),
            mailer.Expect.Send("paid"));

        List<Exception?> thrown = [];
        foreach (var step in order)
        {
            thrown.Add(await Record.ExceptionAsync(() => step switch
            {
                'h' => http.CreateClient().PostAsync("/charges", null),
                's' => db.CreateConnection().ExecuteAsync("update orders set paid = 1"),
                _ => Task.Run(() => mailer.Send("paid")),
            }));
        }

        return [.. thrown.OfType<Exception>()];
    }
}
