using System.Data;
using System.Security.Claims;
using System.Text.Json;
using System.Text.RegularExpressions;
using System.Xml;
using System.Xml.Linq;
using Microsoft.AspNetCore.Http;
using Microsoft.Data.SqlClient;
using Newtonsoft.Json.Linq;

namespace Understudy.Tests.Comparison;

/// <summary>Values of the framework and of common packages that are equal although their fields are not.</summary>
public class FrameworkValueTests
{
    [Fact]
    public void A_claim_is_the_same_in_any_identity_and_at_any_place_in_it()
    {
        static ClaimsPrincipal User(params string[] roles) =>
            new(new ClaimsIdentity(roles.Select(role => new Claim("role", role)), "cookie"));

        Require.Contains(new Claim("role", "a"), User("a").Claims);
        Assert.Contains("found one", FailureOf(() => Require.DoesNotContain(new("role", "a"), User("a").Claims)));

        Alike(User("a", "b"), User("b", "a"));
        Alike(User("a", "b"), User("b", "a"), o => o.PublicMembersOnly().IgnoreOrder());
        Assert.EndsWith("Value: expected \"b\", got \"c\"", Diff(User("a", "b"), User("c", "a")));
    }

    [Fact]
    public async Task Headers_have_no_order_and_their_names_no_case()
    {
        using HttpRequestMessage one = new() { Headers = { { "A", "1" }, { "B", "2" } }, Content = Body() };
        using HttpRequestMessage other = new() { Headers = { { "b", "2" }, { "a", "1" } }, Content = Body() };
        await other.Content.LoadIntoBufferAsync(TestContext.Current.CancellationToken);
        Assert.Equal(3, other.Content.Headers.ContentLength);

        Alike(one, other);

        other.Headers.Add("B", "3");
        Assert.StartsWith("Headers[\"B\"]: expected 1 element, got 2", Diff(one, other));
        Assert.NotEmpty(Diff(Body(), new StringContent("jam")));
        Assert.NotEmpty(Diff(Body(), new StringContent("jam"), o => o.PublicMembersOnly()));
        Alike(new HeaderDictionary { ["A"] = "1" }, new HeaderDictionary { ["a"] = "1" });

        static StringContent Body() => new("tea");
    }

    [Fact]
    public void XML_attributes_have_no_order_and_elements_do()
    {
        static object Dom(string text)
        {
            var document = new XmlDocument();
            document.LoadXml(text);
            return document;
        }

        Assert.All<Func<string, object>>([XElement.Parse, XDocument.Parse, Dom], parse =>
        {
            Alike(parse("<a b='1' c='2'><d e='1' f='2'/></a>"), parse("<a c='2' b='1'><d f='2' e='1'/></a>"));
            Assert.NotEmpty(Diff(parse("<a b='1' c='2'/>"), parse("<a c='1' b='2'/>")));
            Assert.NotEmpty(Diff(parse("<a><b/><c/></a>"), parse("<a><c/><b/></a>")));
        });
    }

    [Fact]
    public void A_dictionary_that_enumerates_its_values_is_still_read_by_key()
    {
        var letter = new Regex("(?<letter>.)");

        Alike(letter.Match("a").Groups, letter.Match("a").Groups);
        Assert.Contains("[\"letter\"]", Diff(letter.Match("a").Groups, letter.Match("b").Groups));
    }

    [Fact]
    public void Binary_data_is_its_content()
    {
        Alike(BinaryData.FromString("hi"), BinaryData.FromBytes("hi"u8.ToArray()));

        Assert.Equal("Content: expected \"hi\", got \"ho\"", Diff(new BinaryData("hi"), new BinaryData("ho")));
        Assert.Equal("Content[0]: expected 255, got 254", Diff(Bytes(255), Bytes(254)));
        Assert.Contains("found one", FailureOf(() => Require.DoesNotContain(Bytes(1), [Bytes(1)])));

        static BinaryData Bytes(params byte[] bytes) => new(bytes);
    }

    [Fact]
    public void A_command_s_parameter_is_its_settings()
    {
        using SqlCommand one = new() { Parameters = { new SqlParameter("@id", 1) } }, other = new();
        other.Parameters.AddWithValue("@id", 1);

        Alike(new SqlParameter("@id", 1), one.Parameters[0]);
        Alike(one.Parameters, other.Parameters);
        Assert.Equal("Value: expected 2, got 1", Diff(new SqlParameter("@id", 2), one.Parameters[0]));
        Assert.StartsWith(
            "SqlDbType:",
            Diff(new SqlParameter("a", SqlDbType.NText), new SqlParameter("a", SqlDbType.NVarChar)));
    }

    [Fact]
    public void A_Json_NET_value_is_no_empty_collection()
    {
        var json = JObject.Parse("{name: 'Ada', age: 36, none: '', tags: []}");

        Assert.NotEmpty(Diff(json["tags"], json["name"]));
        Assert.NotEmpty(Diff(Array.Empty<int>(), json["age"]));
        Alike(new JValue(36.0), json["age"]);

        Require.Empty(json["none"]);
        Require.NotEmpty(json["name"]);
        Assert.EndsWith("expected empty, got \"Ada\"", FailureOf(() => Require.Empty(json["name"])));
        Assert.EndsWith("expected a collection, got 36", FailureOf(() => Require.Count(0, json["age"])));
    }

    [Fact]
    public void A_property_that_is_not_there_is_not_a_JSON_null()
    {
        var json = JsonElement.Parse("""{"a": null}""");
        Assert.False(json.TryGetProperty("b", out var missing));

        Assert.Equal("expected null, got JsonValueKind.Undefined", Diff(json.GetProperty("a"), missing));
        Alike(default(JsonElement), missing);
    }

    [Fact]
    public void A_tolerance_does_not_round_the_large_ids_of_a_document()
    {
        Require.JsonEqual("[1.001, 1e300, 1e-40]", "[1, 1e300, 0]", o => o.WithTolerance(0.01));

        Assert.Contains(
            "expected 1234567890123456789, got 1234567890123456790",
            FailureOf(() => Require.JsonEqual(
                "1234567890123456789", "1234567890123456790", o => o.WithTolerance(0.01))));
    }
}
