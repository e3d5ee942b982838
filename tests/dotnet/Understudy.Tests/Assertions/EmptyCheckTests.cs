using System.IO.Compression;
using System.Text;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.Primitives;

namespace Understudy.Tests.Assertions;

/// <summary>Checks that would pass only because they looked at nothing.</summary>
public class EmptyCheckTests
{
    [Fact]
    public void A_comparison_without_a_member_to_compare_fails_both_ways()
    {
        const string noneShown = "Hidden has no public member to compare", noneLeft = "every member of Ping is ignored";
        static EqualityOptions Public(EqualityOptions o) => o.PublicMembersOnly();
        static EqualityOptions NoId(EqualityOptions o) => o.Ignore<Ping>(ping => ping.Id);

        Assert.Contains(noneShown, FailureOf(() => Require.Equal(new Hidden(1), new Hidden(2), Public)));
        Assert.Contains(noneShown, FailureOf(() => Require.NotEqual(new Hidden(1), new Hidden(1), Public)));
        Assert.Contains(noneShown, FailureOf(() => Require.Equal((1, new Hidden(1)), (1, new Hidden(2)), Public)));
        Assert.Contains(noneShown, FailureOf(() => Arg.Is(new Hidden(1), Public)));
        Assert.Contains(noneLeft, FailureOf(() => Require.Equal(new Ping(1), new Ping(2), NoId)));

        Require.Equal(new Pong(), new Pong(), Public);
        Require.Equal((1, new Ping(1)), (1, new Ping(2)), NoId);
    }

    [Fact]
    public void What_cannot_be_compared_is_not_known_to_be_absent()
    {
        Action[] checks =
        [
            () => Require.DoesNotContain(new Broken(), [new Broken()]),
            () => Require.DoesNotContainKey(new Broken(), [KeyValuePair.Create(new Broken(), 1)]),
            () => Require.NotSubset([new Broken()], [new Broken()]),
            () => Require.NotElementsMatch([new Broken(), new Broken()], [new Broken(), new Broken()]),
            () => Require.NotEqual(new Broken(), new Broken()),
            () => Require.NotEqual(AsyncEnumerable.Range(1, 1), AsyncEnumerable.Repeat(1, 1)),
            () => Require.NotCausedBy(new BrokenException(new()), new BrokenException(new())),
        ];

        Assert.All(checks, check => Assert.StartsWith("Require.", FailureOf(check)));
        Assert.Contains("Equals threw NullReferenceException", FailureOf(checks[0]));
        Require.DoesNotContain((new Broken(), 1), [(new Broken(), 2)]);
    }

    [Fact]
    public void A_key_is_not_absent_for_being_written_in_another_case()
    {
        using var request = new HttpRequestMessage { Headers = { { "Authorization", "Bearer a" } } };
        var query = new QueryCollection(new Dictionary<string, StringValues>(StringComparer.OrdinalIgnoreCase)
        {
            ["Authorization"] = "Bearer a",
        });
        var roles = new HashSet<string>(StringComparer.OrdinalIgnoreCase) { "Admin" };

        Action[] checks =
        [
            () => Require.DoesNotContainKey("authorization", request.Headers),
            () => Require.DoesNotContainKey("authorization", new HeaderDictionary { ["Authorization"] = "Bearer a" }),
            () => Require.DoesNotContainKey("authorization", query),
        ];

        Assert.All(checks, check => Assert.Contains("Bearer a", FailureOf(check)));
        Assert.Contains("own comparer", FailureOf(() => Require.DoesNotContain("admin", roles)));
        Assert.Contains("to be missing", FailureOf(() => Require.NotSubset(["admin"], roles)));
        Require.ContainsKey("authorization", request.Headers);
        Require.DoesNotContainKey("not a name", request.Headers);
        Require.DoesNotContainKey("cookie", query);
    }

    [Fact]
    public async Task Any_exception_does_not_include_a_failed_assertion()
    {
        const string refusal = "got a failed assertion";

        Assert.Contains(refusal, FailureOf(() => Require.Throws<Exception>(() => Require.Equal(1, 2))));
        Assert.Contains(refusal, FailureOf(() => Require.Throws<Exception>(() => Assert.Fail("no"))));
        Assert.Contains(
            refusal,
            await FailureOfAsync(() => Require.ThrowsAsync<Exception>(() => Task.Run(() => Require.Fail("no")))));
        Require.Throws<UnderstudyException>(() => Require.Equal(1, 2));
    }

    [Fact]
    public async Task An_exception_is_not_lost_in_a_task_that_nobody_awaits()
    {
        static Task Failing() => Task.FromException(new IOException("full"));
        static Task Nested() => Task.CompletedTask.ContinueWith(_ => Failing(), TaskScheduler.Default);

        Assert.Contains("asynchronous", FailureOf(() => Require.DoesNotThrow(() => Failing().ConfigureAwait(false))));
        Assert.Contains("full", await FailureOfAsync(() => Require.DoesNotThrowAsync(Nested)));
        Assert.Contains(
            "full",
            await FailureOfAsync(() => Require.Eventually(() => Task.FromResult(Failing()), TimeSpan.Zero)));
    }

    [Theory]
    [InlineData("gzip")]
    [InlineData("br")]
    [InlineData("deflate")]
    public async Task A_text_is_found_in_a_compressed_body(string encoding)
    {
        var bytes = new MemoryStream();
        await using (Stream zip = encoding switch
        {
            "gzip" => new GZipStream(bytes, CompressionLevel.Optimal),
            "br" => new BrotliStream(bytes, CompressionLevel.Optimal),
            _ => new ZLibStream(bytes, CompressionLevel.Optimal),
        })
        {
            zip.Write(Encoding.UTF8.GetBytes(new string(' ', 200) + "password"));
        }

        using var response = new HttpResponseMessage { Content = new ByteArrayContent(bytes.ToArray()) };
        response.Content.Headers.ContentEncoding.Add(encoding);

        await Require.HttpBodyContainsAsync("password", response);
        Assert.Contains("found it", await FailureOfAsync(HasNoPassword));

        response.Content.Headers.ContentEncoding.Add("zstd");
        Assert.Contains("cannot be read", await FailureOfAsync(HasNoPassword));

        Task HasNoPassword() => Require.HttpBodyDoesNotContainAsync("password", response);
    }

    private sealed record Ping(int Id);

    private sealed record Pong;

    private sealed class Hidden(int number)
    {
        public int Get() => number;
    }

    private sealed class Broken
    {
        public string Code { get; } = null!;

        public override bool Equals(object? obj) => obj is Broken other && Code.Length == other.Code.Length;

        public override int GetHashCode() => 0;
    }

    private sealed class BrokenException(Broken detail) : Exception
    {
        public Broken Detail => detail;
    }
}
