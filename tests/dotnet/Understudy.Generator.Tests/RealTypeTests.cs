using System.Data.Common;
using Amazon.Runtime;
using Amazon.S3;
using Microsoft.CodeAnalysis;
using Microsoft.Extensions.Logging;
using StackExchange.Redis;
using Understudy.Generator.Tests.Support;

namespace Understudy.Generator.Tests;

public class RealTypeTests(ITestOutputHelper output)
{
    private static readonly UserProject WithLibraries = new()
    {
        References = [.. new[] { typeof(IAmazonS3), typeof(AWSCredentials), typeof(ILogger) }
            .Select(UserProject.ReferenceTo), .. Neighbours(typeof(IDatabase))],
    };

    [Theory]
    [InlineData(typeof(IAmazonS3))]
    [InlineData(typeof(IDatabase))]
    [InlineData(typeof(Stream))]
    [InlineData(typeof(DbConnection))]
    [InlineData(typeof(TextWriter))]
    public void Every_method_is_set_up_by_the_overload_that_its_call_takes(Type type)
    {
        var symbol = WithLibraries.Compilation().GetTypeByMetadataName(type.FullName!)!;
        var program = Rehearsal.Program(symbol, Sweep.Name(symbol), out var setups);

        var missed = (List<string>)(WithLibraries with { Sources = [program], IsBuild = true }).Generate().Run()!;

        output.WriteLine($"{setups} setups");
        Assert.InRange(setups, 10, int.MaxValue);
        Assert.True(missed.Count == 0, string.Join('\n', missed));
    }

    [Theory]
    [InlineData("void Set(string name, object value); void Set<T>(string name, T value);")]
    [InlineData("void Add(object item, CancellationToken token = default); void Add<T>(T item) where T : class;")]
    [InlineData("void Log<T>(string text, T value); void Log(string text, params object?[]? values);")]
    [InlineData("void Sum<T>(T value); void Sum(params int[] values);")]
    public void A_generic_overload_does_not_take_the_setups_of_an_exact_one(string members)
    {
        var source = $"public interface I {{ {members} }}";
        var symbol = new UserProject(source).Compilation().GetTypeByMetadataName("I")!;

        var project = new UserProject(source, Rehearsal.Program(symbol, "I", out var setups));

        Assert.Empty((List<string>)project.Generate().Run()!);
        Assert.NotEqual(0, setups);
    }

    [Fact]
    public void Real_types_are_set_up_as_a_user_would_write_it()
    {
        const string Source = """
            using Amazon.S3;
            using Microsoft.Extensions.Logging;
            using StackExchange.Redis;

            public static class Entry
            {
                public static string Run()
                {
                    var (s3, redis) = (IAmazonS3.Mock(), IDatabase.Mock());
                    var (logger, handler) =
                        (ILogger<string>.Mock(MockMode.Loose), System.Net.Http.HttpMessageHandler.Mock());
                    s3.When.GetObjectAsync("bucket", Arg.Any()).Returns(
                        new Amazon.S3.Model.GetObjectResponse { Key = "s3" });
                    redis.When.StringGet("key", Arg.Any()).Returns("redis");
                    redis.When.HashSetAsync("key", Arg.Any<RedisValue>(), 5).Returns(true);
                    logger.LogWarning("late {Id}", 4);

                    return $"{s3.GetObjectAsync("bucket", "a").Result.Key} {redis.StringGet("key")} "
                        + $"{redis.HashSetAsync("key", "field", 5).Result} {handler} "
                        + logger.Calls.Log<AnyType>(LogLevel.Warning, Arg.Any(), Arg.Any(), Arg.Any(),
                            Arg.Any())[0].state;
                }
            }
            """;

        Assert.Equal(
            "s3 redis True mock of HttpMessageHandler late 4",
                (WithLibraries with { Sources = [Source], IsBuild = true }).Generate().Run());
    }

    private static IEnumerable<MetadataReference> Neighbours(Type type) => type.Assembly.GetReferencedAssemblies()
        .Where(name => name.Name!.StartsWith("RESP", StringComparison.Ordinal))
        .Select(name => MetadataReference.CreateFromFile(System.Reflection.Assembly.Load(name).Location))
        .Prepend(UserProject.ReferenceTo(type));
}
