using System.IO.Compression;
using System.Net.Http.Json;
using System.Text;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Xml.Serialization;
using Amazon.Runtime;
using Amazon.S3;
using Newtonsoft.Json.Linq;
using static Understudy.Doubles.Tests.Http.Requests;

namespace Understudy.Doubles.Tests.Http;

/// <summary>A pattern checks all that it shows, and takes nothing that a server would refuse or misread.</summary>
public partial class StrictBodyTests
{
    private static readonly JsonSerializerOptions Sparse =
        new(JsonSerializerOptions.Web) { DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingDefault };

    [Theory]
    [InlineData("2024-01-02", true)]
    [InlineData("Tue, 02 Jan 2024", true)]
    [InlineData("01/02/2024", false)]
    [InlineData("1.2.24", false)]
    public void A_date_must_not_depend_on_a_culture(string sent, bool matches) => Assert.Equal(
        matches,
        Differences(when => when.Get("/").WithQueryParameter("d", new DateOnly(2024, 1, 2)), Get($"/?d={sent}")) == "");

    [Fact]
    public void Not_even_on_a_day_when_that_is_harmless() => Assert.Contains(
        "got \"01/31/2024 00:00:00\"",
        Differences(
            when => when.Get("/").WithQueryParameter("day", new DateTime(2024, 1, 31)),
            Get("/?day=01/31/2024 00:00:00")));

    [Fact]
    public void A_repeated_property_matches_nothing()
    {
        Assert.StartsWith("$.a[0].n: sent more than once", Differences(
            when => when.Post("/").WithJsonContaining("{}"),
            Post("""{"a":[{"n":2,"n":1}]}""")));
        Assert.StartsWith("The JSON has $.n more than once", Refusal(post => post.WithJson("""{"n":2,"n":1}""")));
    }

    [Fact]
    public void The_content_type_of_JSON_can_be_asked_for() => Assert.StartsWith("content type: expected", Differences(
        when => when.Post("/").WithJson("1").WithContentType("application/json"),
        Post("1", "text/plain")));

    [Theory]
    [InlineData("<p>pay <b>Ann</b> not <i>Bo</i></p>", true)]
    [InlineData("<p>pay <i>Bo</i> not <b>Ann</b></p>", false)]
    [InlineData("<p>pay  not <b>Ann</b><i>Bo</i></p>", false)]
    public void Elements_keep_their_places_in_text(string sent, bool matches) => Assert.Equal(
        matches,
        Differences(when => when.Post("/").WithXml("<p>pay <b>Ann</b> not <i>Bo</i></p>"), Post(sent)) == "");

    [Fact]
    public void Xml_must_be_in_the_encoding_that_it_declares()
    {
        var text = new StringWriter();
        new XmlSerializer(typeof(int)).Serialize(text, 1);

        Assert.Contains("says UTF-16", Differences(when => when.Post("/").WithXml("<int>1</int>"), Post($"{text}")));
        Matches(when => when.Post("/").WithXml("<int>1</int>"), Post(new StringContent($"{text}", Encoding.Unicode)));
    }

    [Fact]
    public void A_byte_order_mark_does_not_make_up_for_a_wrong_charset()
    {
        var content = new ByteArrayContent([.. Encoding.Unicode.Preamble, .. Encoding.Unicode.GetBytes("{}")]);
        content.Headers.ContentType = new("application/json", "utf-8");

        Assert.StartsWith("body: expected JSON", Differences(when => when.Post("/").WithJson("{}"), Post(content)));
    }

    [Theory]
    [InlineData("gzip")]
    [InlineData("deflate")]
    [InlineData("br")]
    public void Compressed_data_needs_its_end(string encoding)
    {
        var packed = new MemoryStream();
        Stream packer = encoding switch
        {
            "gzip" => new GZipStream(packed, CompressionLevel.Fastest),
            "deflate" => new ZLibStream(packed, CompressionLevel.Fastest),
            _ => new BrotliStream(packed, CompressionLevel.Fastest),
        };

        packer.Write(Encoding.UTF8.GetBytes(new string('a', 9_000)));
        packer.Flush();
        Assert.Contains("has no end", Differences(Wanted, Encoded(packed.ToArray(), encoding)));

        packer.Dispose();
        Matches(Wanted, Encoded(packed.ToArray(), encoding));

        static HttpSetup Wanted(HttpSetups when) => when.Post("/").WithBody(new string('a', 9_000));
    }

    [Theory]
    [InlineData("gzip")]
    [InlineData("aws-chunked")]
    public void A_body_must_have_the_encoding_that_it_announces(string encoding) => Assert.Equal(
        $"body: it is not the {encoding} data that Content-Encoding announces.",
        Differences(when => when.Post("/").WithJson("[1, 2]"), Encoded("[1, 2]"u8.ToArray(), encoding)));

    [Theory]
    [InlineData(2)]
    [InlineData(200_000)]
    public async Task The_chunks_of_an_S3_upload_are_joined(int length)
    {
        using var scope = TestScope.Begin();
        var (http, text) = (new HttpMock(), new string('a', length));
        http.Expect.Put("/bucket/key").WithBody(text);

        using var s3 = new AmazonS3Client(new BasicAWSCredentials("dummy", "dummy"), new AmazonS3Config
        {
            ServiceURL = "https://s3.test",
            AuthenticationRegion = "us-east-1",
            ForcePathStyle = true,
            DefaultConfigurationMode = DefaultConfigurationMode.Standard,
            HttpClientFactory = new Clients(http),
        });
        await s3.PutObjectAsync(new() { BucketName = "bucket", Key = "key", ContentBody = text });

        Assert.StartsWith("STREAMING-", http.Requests[0].Headers["X-Amz-Content-SHA256"]);
    }

    [Fact]
    public async Task Fields_are_compared_and_sent()
    {
        Assert.Equal("$.sku: expected \"tea\", got \"jam\"", Differences(
            when => when.Post("/").WithJsonContaining(new Fields { Sku = "tea" }),
            Post("""{"sku":"jam"}""")));
        Assert.Equal("""{"sku":"tea"}""", await Reply(get => get.ReturnsJson(new Fields { Sku = "tea" })));
    }

    [Fact]
    public void What_would_be_written_as_less_than_it_holds_is_refused()
    {
        Assert.StartsWith("A tuple", Refusal(post => post.WithJsonContaining((sku: "tea", count: 1))));
        Assert.StartsWith("A tuple", Refusal(post => post.WithJson(new { lines = new[] { ("tea", 1) } })));
        Assert.StartsWith("A tuple", Refusal(post => post.ReturnsJson((sku: "tea", count: 1))));
        Assert.StartsWith("A task", Refusal(post => post.ReturnsJson(Task.FromResult(1))));
        Assert.Contains("would become {}", Refusal(post => post.WithJsonContaining(new { id = new Secret(1) })));
        Assert.Contains("would become {}", Refusal(post => post.WithJson(new Secret(1), Context.Default.Secret)));
        Assert.Contains("would become {}", Refusal(post => post.WithJsonContaining(new Unwritten(1))));
        Assert.StartsWith("A BigInteger", Refusal(post => post.WithJson(new { n = System.Numerics.BigInteger.One })));
        Assert.StartsWith(
            "The JSON would lack Breed",
            Refusal(post => post.WithJsonContaining(new List<Pet> { new Dog("Rex", "pug") })));
    }

    [Fact]
    public void What_holds_nothing_more_is_not()
    {
        Matches(when => when.Post("/").WithJson(new { }), Post("{}"));
        Matches(when => when.Post("/").WithJson(new List<Pet> { new Cat("Tom") }), Post("""[{"name":"Tom"}]"""));
        Matches(when => when.Post("/").WithJson((Pet)new Dog("Rex", "pug")), Post("""{"name":"Rex","breed":"pug"}"""));
    }

    [Theory]
    [InlineData("""{"line":{}}""", "")]
    [InlineData("""{"line":{"discount":0}}""", "")]
    [InlineData("""{"line":{"discount":50}}""", "$.line.discount: expected 0, got 50")]
    public void A_value_that_the_options_leave_out_is_still_compared(string sent, string difference) => Assert.Equal(
        difference,
        Differences(when => when.Post("/").WithJsonContaining(new { line = new { discount = 0 } }, Sparse), Post(sent)));

    [Fact]
    public async Task Json_NET_values_are_their_JSON()
    {
        var token = JObject.Parse("""{"A":1,"b":["x",null]}""");

        Assert.Equal("""{"A":1,"b":["x",null]}""", await Reply(get => get.ReturnsJson(token)));
        Assert.Equal("""{"one":"x"}""", await Reply(get => get.ReturnsJson(_ => new { one = token["b"]![0] })));
        Matches(when => when.Post("/").WithJson(token), Post("""{"b":["x",null],"A":1}"""));
        Matches(when => when.Post("/").WithJson(Arg.Where<JObject>(sent => (int)sent["a"]! == 2)), Post("""{"a":2}"""));
        Assert.Equal("$.a: expected 1, got []", Differences(
            when => when.Post("/").WithJson(new { a = token["A"] }),
            Post("""{"a":[]}""")));
        Assert.StartsWith("header X: missing", Differences(when => when.Get("/").WithHeader("X", token["A"]), Get("/")));
        Matches(when => when.Get("/").WithHeader("X", token["A"]), Get("/", ("X", "1")));

        var http = new HttpMock();
        http.When.Post("/");
        await http.CreateClient().PostAsJsonAsync("/", new { a = 1 });
        Assert.Equal(1, (int)http.Requests[0].ReadJson<JObject>()!["a"]!);
    }

    private static HttpRequestMessage Encoded(byte[] body, string encoding) =>
        Post(new ByteArrayContent(body) { Headers = { ContentEncoding = { encoding } } });

    private static string Refusal(Action<HttpSetup> setUp) =>
        Assert.Throws<ArgumentException>(() => setUp(new HttpMock().When.Post("/"))).Message;

    private static Task<string> Reply(Action<HttpSetup> setUp)
    {
        var http = new HttpMock();
        setUp(http.When.Get("/"));
        return http.CreateClient().GetStringAsync("/");
    }

    internal sealed class Secret(int value)
    {
        public override string ToString() => $"{value}";
    }

    private sealed class Fields
    {
        public string? Sku;
    }

    private record Pet(string Name);

    private sealed record Cat(string Name) : Pet(Name);

    private sealed record Dog(string Name, string Breed) : Pet(Name);

    [JsonSerializable(typeof(Secret))]
    private sealed partial class Context : JsonSerializerContext;

    private sealed class Clients(HttpMock http) : HttpClientFactory
    {
        public override HttpClient CreateHttpClient(IClientConfig config) => new(http);
    }

    private sealed record Unwritten([property: JsonIgnore] int Id);
}
