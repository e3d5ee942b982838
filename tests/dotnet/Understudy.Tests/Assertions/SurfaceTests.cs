using System.Collections.Immutable;
using System.Reflection;

namespace Understudy.Tests.Assertions;

public class SurfaceTests
{
    [Fact]
    public void Require_and_Check_have_the_same_signatures()
    {
        static IEnumerable<string> Signatures(Type type) =>
            Assertions(type).Select(method => $"{method.Name}({Parameters(method)})").Order();

        // A check also takes its own place in the source, since it is reported far from there.
        static string Parameters(MethodInfo method) =>
            string.Join(", ", method.GetParameters().Where(parameter => parameter.Name is not ("file" or "line")));

        Assert.Equal(Signatures(typeof(Require)), Signatures(typeof(Check)));
    }

    [Fact]
    public void Every_assertion_has_a_test_and_a_place_in_the_manual()
    {
        var tested = typeof(SurfaceTests).Assembly.GetTypes()
            .SelectMany(type => type.GetMethods())
            .Where(method => method.Name.EndsWith("_passes_and_fails", StringComparison.Ordinal))
            .Select(method => method.Name.Split('_')[0])
            .Append(nameof(Require.Fail));
        var manual = File.ReadAllText(Path.Combine(Repository.Root, "docs/dotnet/assertions.md"));
        var names = Assertions(typeof(Require)).Select(method => method.Name).ToList();

        Assert.Empty(names.Except(tested));
        Assert.All(names, name => Assert.Matches($@"`{name}\b", manual));
    }

    [Fact]
    public void The_headline_has_the_expression_and_the_message()
    {
        var order = Order.Sample();

        Assert.Equal(
            "Require.Equal failed for `order.Lines.Count`: one line a product\n  expected 3, got 2",
            FailureOf(() => Require.Equal(3, order.Lines.Count, "one line a product")));
        Assert.Equal("stop", FailureOf(() => Require.Fail("stop")));
    }

    [Fact]
    public void The_obvious_calls_compile_and_mean_what_they_seem_to()
    {
        List<int> list = [1, 2];
        int[] array = [1, 2];
        IEnumerable<int> lazy = list.Select(number => number);
        int? maybe = 1;
        string? nothing = null;

        Require.Equal([1, 2], list);
        Require.Equal([1, 2], array);
        Require.Equal([1, 2], lazy);
        Require.Equal([1, 2], list.AsReadOnly());
        Require.Equal([1, 2], ImmutableArray.Create(1, 2));
        Require.Equal([2, 1], list.ToHashSet());
        Require.Equal([1, 2], array.AsSpan());
        Require.Equal(array, array.AsMemory());
        Require.Equal(array, list);
        Require.Equal(list, array, o => o.IgnoreOrder());
        Require.Equal(lazy, array);
        Require.Equal([], new List<string>());
        Require.Equal(1, maybe);
        Require.Equal(1, 1L);
        Require.Equal(null, nothing);
        Require.Equal("a", (object)"a");
        Require.Equal("a", "a", "a message");
        Require.NotEqual("a", nothing);
        Require.NotEqual([2, 1], array.AsSpan());
        Require.Contains('a', "abc");
        Require.Contains("a", ["a", "b"]);
        Require.Contains(KeyValuePair.Create(1, 2), new Dictionary<int, int> { [1] = 2 });
        Require.ElementsMatch([2, 1], array);
        Require.True(nothing?.Length is null);
        Require.Greater(2.5, 2);
        Require.Greater(DayOfWeek.Friday, DayOfWeek.Monday);
        Require.Greater(maybe, 0);
        Require.InDelta(new[] { 1.0 }, new List<double> { 1.1 }, 0.2);
        Require.Throws<ArgumentOutOfRangeException>(() => list[2]);
        Require.Throws<ArgumentOutOfRangeException>(() => list.RemoveAt(2));

        Assert.Contains("[0]: expected 2, got 1", FailureOf(() => Require.Equal([2, 1], array.AsSpan())));
    }

    // Warnings are errors here, so this compiles only if the assertions narrow their arguments.
    [Fact]
    public void Assertions_narrow_nullable_values_and_return_what_they_found()
    {
        static string? Find() => "abc";
        var (first, second, third, fourth) = (Find(), Find(), Find(), (int?)3);

        Require.NotNull(first);
        Require.True(second is not null);
        Require.NotNull(fourth);

        Assert.Equal(12, first.Length + second.Length + (Check.NotNull(third) ? third.Length : 0) + fourth.Value);
        Assert.Equal(3, Require.NotNull(Find()).Length);
        Assert.Equal(3, Require.IsType<string>(Find()).Length);
        Assert.Equal(7, Require.Single([7]));
        Assert.Equal("x", Require.Throws<IOException>(() => throw new IOException("x")).Message);
    }

    private static MethodInfo[] Assertions(Type type) =>
        type.GetMethods(BindingFlags.Public | BindingFlags.Static | BindingFlags.DeclaredOnly);
}
