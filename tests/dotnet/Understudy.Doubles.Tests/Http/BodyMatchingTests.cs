using System.IO.Compression;
using System.Net.Http.Json;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;
using System.Text.RegularExpressions;
using static Understudy.Doubles.Tests.Http.Requests;

namespace Understudy.Doubles.Tests.Http;

[JsonSourceGenerationOptions(JsonSerializerDefaults.Web)]
[JsonSerializable(typeof(Line))]
internal sealed partial class ShopJson : JsonSerializerContext;

public class BodyMatchingTests
{
    private const string Tea = """{"customer":"Ann","lines":[{"sku":"tea","quantity":2}]}""";

    [Fact]
    public void Text_is_read_in_its_charset()
    {
        Matches(when => when.Post("/").WithBody("blåbær"), Post(new StringContent("blåbær", Encoding.Latin1)));
        Matches(when => when.Post("/").WithBody("blåbær"), Post(new StringContent("blåbær", Encoding.Unicode)));
        Matches(when => when.Post("/").WithBody(Arg.Regex("^bl")), Post("blåbær", "text/plain"));
        Matches(when => when.Get("/").WithBody(""), Get("/"));
        Assert.Equal("body: expected \"a\", got \"b\"", Differences(when => when.Post("/").WithBody("a"), Post("b")));
    }

    [Fact]
    public void Bytes_differ_by_index() => Assert.Equal(
        "body[1]: expected 2, got 9",
        Differences(when => when.Post("/").WithBytes(new byte[] { 1, 2 }), Post(new ByteArrayContent([1, 9]))));

    [Theory]
    [InlineData("gzip", "gzip")]
    [InlineData("br", "br")]
    [InlineData("deflate", "zlib")]
    [InlineData("deflate", "raw")]
    [InlineData("identity", "none")]
    public void A_compressed_body_is_matched_by_what_it_holds(string header, string format)
    {
        var packed = new MemoryStream();
        using (Stream packer = format switch
        {
            "gzip" => new GZipStream(packed, CompressionMode.Compress),
            "br" => new BrotliStream(packed, CompressionMode.Compress),
            "zlib" => new ZLibStream(packed, CompressionMode.Compress),
            "raw" => new DeflateStream(packed, CompressionMode.Compress),
            _ => packed,
        })
        {
            packer.Write(Encoding.UTF8.GetBytes(Tea));
        }

        var content = new ByteArrayContent(packed.ToArray()) { Headers = { { "Content-Encoding", header } } };
        Matches(when => when.Post("/").WithJson(Tea), Post(content));
    }

    [Fact]
    public void Json_is_compared_by_structure()
    {
        var order = new Order("Ann", [new("tea", 2)]);
        const string Reordered = """{ "lines": [{ "quantity": 2.0, "sku": "\u0074ea" }], "customer": "Ann" }""";
        var keyed = new Dictionary<string, string> { ["Key"] = "v" };

        Matches(when => when.Post("/").WithJson(Reordered), Post(Tea));
        Matches(when => when.Post("/").WithJson(order), Post(JsonContent.Create(order)));
        Matches(when => when.Post("/").WithJson(JsonNode.Parse(Tea)), Post(Tea));
        Matches(when => when.Post("/").WithJson(keyed), Post("""{"Key":"v"}"""));
        Matches(when => when.Post("/").WithJson(order.Lines[0], ShopJson.Default.Line), Post(
            """{"sku":"tea","quantity":2}"""));
        Matches(when => when.Post("/").WithJson(new { Id = 1 }, JsonSerializerOptions.Default), Post("""{"Id":1}"""));
    }

    [Theory]
    [InlineData("""{"customer":"Ann","lines":[{"sku":"tea","quantity":3}]}""", "$.lines[0].quantity: expected 2, got 3")]
    [InlineData("""{"lines":[{"sku":"tea","quantity":2}]}""", "$.customer: missing, expected \"Ann\"")]
    [InlineData("""{"customer":"Ann","lines":[{"sku":"tea","quantity":2}],"x":null}""", "$.x: unexpected null")]
    [InlineData(
        """{"customer":"Ann","lines":[{"sku":"tea","quantity":"2"}]}""", "$.lines[0].quantity: expected 2, got \"2\"")]
    [InlineData("<order/>", "body: expected JSON, got \"<order/>\"")]
    [InlineData("", "body: expected JSON, got \"\"")]
    public void Json_differs_by_path(string body, string difference) =>
        Assert.Equal(difference, Differences(when => when.Post("/").WithJson(Tea), Post(body)));

    [Fact]
    public void Matchers_stand_anywhere_in_json()
    {
        object[] matching =
        [
            new { customer = Arg.Any(), lines = Arg.Length(1) },
            new { customer = new Regex("^A"), lines = new[] { new { sku = "tea", quantity = Arg.Not(1) } } },
            new { customer = Arg.OfType<string>(), lines = new object[] { Arg.Is(new Line("tea", 2)) } },
            new Dictionary<string, object> { ["customer"] = Arg.OneOf("Ann", "Bo"), ["lines"] = Arg.NotNull() },
            new Order(Placeholder.Of<string>(), [new("tea", 2)]),
            new Order("Ann", Placeholder.Of<Line[]>()),
            new Order("Ann", [Placeholder.Of<Line>()]),
            Arg.Where<Order>(order => order.Lines[0].Sku == "tea"),
        ];

        Assert.All(matching, wanted => Matches(when => when.Post("/").WithJson(wanted), Post(Tea)));
    }

    [Fact]
    public void A_matcher_in_json_fails_with_its_path()
    {
        Assert.Equal("$[\"a b\"][0]: expected n => n > 1, got 1", Try(
            new Dictionary<string, object> { ["a b"] = new[] { Arg.Where<int>(n => n > 1) } },
            """{"a b":[1]}"""));
        Assert.Equal("$.id: expected any int, got \"1\", which cannot be read as int", Try(
            new { id = Arg.Any<int>() },
            """{"id":"1"}"""));
        Assert.Equal("$.id: missing, expected any", Try(new { id = Arg.Any() }, "{}"));
        Assert.Contains("$[1]", Try(new[] { Arg.Any(), Arg.Any() }, "[1]"));
        Assert.Contains("$[1]", Try(new[] { Arg.Any() }, "[1,null]"));

        static string Try(object wanted, string body) =>
            Differences(when => when.Post("/").WithJson(wanted), Post(body));
    }

    [Fact]
    public void WithJsonContaining_allows_more_properties_but_not_more_elements()
    {
        Matches(when => when.Post("/").WithJsonContaining(new { lines = new[] { new { sku = "tea" } } }), Post(Tea));
        Matches(when => when.Post("/").WithJsonContaining("""{"customer":"Ann"}"""), Post(Tea));
        Assert.StartsWith("$.lines", Differences(
            when => when.Post("/").WithJsonContaining("""{"lines":[]}"""),
            Post(Tea)));
        Assert.StartsWith("$.id: missing", Differences(
            when => when.Post("/").WithJsonContaining("""{"id":null}"""),
            Post(Tea)));
    }

    [Fact]
    public async Task Only_requests_that_match_as_a_whole_are_captured()
    {
        var http = new HttpMock();
        http.When.Post(Arg.Any());
        http.When.Post("/a/{id}")
            .WithPathParameter("id", Arg.Capture<int>(out var ids))
            .WithJsonContaining(new { customer = "Ann", lines = Arg.Capture<Line[]>(out var lines) });

        await http.CreateClient().PostAsJsonAsync("/a/1", new Order("Bo", []));
        await http.CreateClient().PostAsJsonAsync("/a/2", new Order("Ann", [new("tea", 2)]));

        Assert.Equal([2], ids.Values);
        Assert.Equal([new Line("tea", 2)], Assert.Single(lines.Values));
    }

    [Fact]
    public void Broken_patterns_are_refused_at_once()
    {
        Assert.Contains(
            "use WithBody",
            Assert.Throws<ArgumentException>(() => new HttpMock().When.Post("/").WithJson("{a}")).Message);
        Assert.Contains(
            "is not XML",
            Assert.Throws<ArgumentException>(() => new HttpMock().When.Post("/").WithXml("<a>")).Message);
    }

    [Fact]
    public void Forms_match_by_field()
    {
        Matches(when => when.Post("/").WithForm(new { age = 30, name = "Å & B" }), Post(Encoded()));
        Matches(when => when.Post("/").WithFormField("age", Arg.Where<int>(age => age > 17)), Post(Encoded()));
        Assert.Equal("form name: unexpected \"Å & B\"", Differences(
            when => when.Post("/").WithForm(new { age = 30 }),
            Post(Encoded())));
        Assert.Equal(
            "content type: expected a form, got \"application/json\"",
            Differences(when => when.Post("/").WithFormField("a", null), Post("{}")));

        static FormUrlEncodedContent Encoded() => new([new("name", "Å & B"), new("age", "30")]);
    }

    [Fact]
    public void Multipart_forms_match_by_field()
    {
        var form = new MultipartFormDataContent
        {
            { new StringContent("blå\r\n\r\nbær"), "note" },
            { new StringContent(""), "empty" },
            { new ByteArrayContent("a,b"u8.ToArray()), "file", "data.csv" },
        };

        Matches(when => when.Post("/").WithForm(new { note = "blå\r\n\r\nbær", empty = "", file = "a,b" }), Post(form));
    }

    [Theory]
    [InlineData("""<p:o xmlns:p="urn:s" b="2" a="1"><!-- c --> <p:l>x</p:l> <p:l><![CDATA[y]]></p:l></p:o>""", "")]
    [InlineData("""<o xmlns="urn:s" a="1" b="2"><l>x</l><l>z</l></o>""", "o.l[1]: expected \"y\", got \"z\"")]
    [InlineData("""<o xmlns="urn:s" a="1"><l>x</l><l>y</l></o>""", "o[\"@b\"]: missing, expected \"2\"")]
    [InlineData("<o/>", "root element: expected \"{urn:s}o\", got \"o\"")]
    [InlineData("{}", "body: expected XML, got \"{}\"")]
    public void Xml_is_compared_by_structure(string body, string difference) => Assert.Equal(
        difference,
        Differences(
            when => when.Post("/").WithXml("""<o xmlns="urn:s" a="1" b="2"><l>x</l><l>y</l></o>"""),
            Post(body)));
}
