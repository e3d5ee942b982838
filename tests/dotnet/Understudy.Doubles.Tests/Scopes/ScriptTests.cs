using System.Net;
using Dapper;

namespace Understudy.Doubles.Tests.Scopes;

/// <summary>The rules of a script are the same on every double.</summary>
public class ScriptTests
{
    [Fact]
    public async Task Returns_and_Throws_replace_each_other()
    {
        var (mail, http, db) = (IMail.Mock(), new HttpMock(), new SqlMock());
#pragma warning disable UND205 // The mistake under test.
        mail.When.Count("").Throws<IOException>().Returns(7).Then().Returns(7).Throws<IOException>();
        http.When.Get("/").Throws<IOException>().Returns(201).Then().Returns(201).Throws<IOException>();
        db.When.Execute("q").Throws<IOException>().Returns(7).Then().Returns(7).Throws<IOException>();
#pragma warning restore UND205

        Assert.Equal(7, mail.Count(""));
        Assert.Equal(HttpStatusCode.Created, (await http.CreateClient().GetAsync("/")).StatusCode);
        Assert.Equal(7, db.OpenConnection().Execute("q"));

        Assert.Throws<IOException>(() => mail.Count(""));
        await Assert.ThrowsAsync<IOException>(() => http.CreateClient().GetAsync("/"));
        Assert.Throws<IOException>(() => db.OpenConnection().Execute("q"));
    }

    [Fact]
    public void A_detail_of_a_reply_does_not_replace_Throws()
    {
        var db = new SqlMock();
        db.When.Query("q").Throws<IOException>().Affects(1).SetsParameter("id", 1);

        Assert.Throws<IOException>(() => db.OpenConnection().Query("q"));
    }

    [Fact]
    public void A_stub_s_count_holds_on_a_loose_mock() =>
        Assert.Contains("Expected 1 call, and this is one more.\n", Failure.AtEndOf(() =>
        {
            var mail = IMail.Mock(MockMode.Loose);
            mail.When.Send("ann").Once();

            mail.Send("ann");
            mail.Send("bob");
            Assert.Throws<UnderstudyException>(() => mail.Send("ann"));
        }));

    [Fact]
    public void And_on_a_call_that_needs_no_setup()
    {
        var db = new SqlMock();
        db.When.Open().AtMost(1);
        db.OpenConnection();

        Assert.EndsWith("Expected at most 1 call, and this is one more.", Failure.Of(() => db.OpenConnection()));
    }

    [Fact]
    public void A_used_up_stub_still_steps_aside_for_an_older_one()
    {
        var mail = IMail.Mock(MockMode.Loose);
        mail.When.Count(Arg.Any()).Returns(1);
        mail.When.Count("ann").Returns(2).Once();

        Assert.Equal((2, 1), (mail.Count("ann"), mail.Count("ann")));
    }
}
