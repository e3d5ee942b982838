using System.Net;
using System.Net.Http.Headers;
using System.Numerics;
using Azure.Storage.Blobs.Models;
using Google.Protobuf.WellKnownTypes;

namespace Understudy.Tests.Comparison;

/// <summary>When a hand-written or framework Equals decides, and when the engine looks past it.</summary>
public class OwnEqualsTests
{
    private static readonly Person New = new() { Id = 1, Name = "new" }, Old = new() { Id = 1, Name = "old" };

    public static TheoryData<int> Overlooked => [.. Enumerable.Range(0, OverlookedPairs.Length)];

    private static (Func<object> One, Func<object> Other, string Detail)[] OverlookedPairs =>
    [
        (() => new DateTime(5, DateTimeKind.Utc), () => new DateTime(5, DateTimeKind.Local), "expected Utc, got Local"),
        (() => DateTimeOffset.UnixEpoch, () => DateTimeOffset.UnixEpoch.ToOffset(TimeSpan.FromHours(2)), "offsets"),
        (() => new Uri("https://a.test/#1"), () => new Uri("https://a.test/#2"), "Fragment: expected \"#1\""),
        (() => new Uri("pg://ann:x@db.test/a"), () => new Uri("pg://root:y@db.test/a"), "UserInfo: expected"),
        (() => new Cookie("id", "1") { Secure = true }, () => new Cookie("id", "1"), "Secure: expected true"),
        (() => new List<int> { 2, 1 }, () => new SortedSet<int> { 1, 2 }, "[0]: expected 2, got 1"),
        (() => Ordered(1, 2), () => Ordered(2, 1), "expected the keys in the order [1, 2], got [2, 1]"),
        (() => new HttpMethod("get"), () => new HttpMethod("GET"), "Method: expected \"get\""),
        (() => new[] { New.Copy() }.ToHashSet(), () => new[] { Old.Copy() }.ToHashSet(), "Name: expected \"new\""),
    ];

    [Theory]
    [MemberData(nameof(Overlooked))]
    public void By_members_sees_what_Equals_overlooks(int index)
    {
        var (one, other, detail) = OverlookedPairs[index];

        Alike(one(), other());
        Alike(one(), one(), o => o.ByMembers());
        Assert.Contains(detail, Diff(one(), other(), o => o.ByMembers()));
    }

    [Fact]
    public void By_members_sees_a_Kind_also_once_the_comparison_is_compiled()
    {
        static Order Made(DateTimeKind kind) => Order.Sample() with { Created = new(5, kind) };

        for (var round = 0; round < 100; round++)
        {
            Alike(Made(DateTimeKind.Utc), Made(DateTimeKind.Local));
            Assert.StartsWith("Created:", Diff(Made(DateTimeKind.Utc), Made(DateTimeKind.Local), o => o.ByMembers()));
        }
    }

    [Fact]
    public void By_members_is_not_misled_by_caches()
    {
        Func<object>[] makers =
        [
            () => new Uri("https://a.test/b?c#d"), () => new Uri("b", UriKind.Relative),
            () => IPAddress.Parse("1.2.3.4"),
            () => new Version(1, 2), () => new System.Globalization.CultureInfo(""), () => new Person { Id = 1 },
            () => new MediaTypeHeaderValue("a/b", "utf-8"), () => new System.Text.UTF8Encoding(false),
            () => new Api { Methods = { new Method { Name = "a" } } },
            () => new System.Net.Mail.MailAddress("a@b.test"),
        ];

        Assert.All(makers, make =>
        {
            var used = make();
            _ = (used.ToString(), used.GetHashCode());
            Alike(make(), used, o => o.ByMembers());
        });
        Alike(1.0m, 1.00m, o => o.ByMembers());
    }

    [Fact]
    public void By_members_lets_other_options_in()
    {
        Alike(new Vector2(1, 2), new Vector2(1.01f, 2), o => o.ByMembers().WithTolerance(0.1));

        var people = Enumerable.Range(0, 300).Select(id => new Person { Name = $"{id}" }).ToList();
        var reversed = people.Select(person => person.Copy()).Reverse().ToList();
        Alike(people, reversed, o => o.ByMembers().IgnoreOrder());
    }

    [Fact]
    public void Options_that_name_members_look_inside()
    {
        const string difference = "Name: expected \"new\", got \"old\"";

        Alike(New, Old);
        Assert.Equal(difference, Diff(New, Old, o => o.Ignore<Person>(person => person.Seen)));
        Assert.Equal(difference, Diff(New, Old, o => o.Ignore<Person>(person => person.Id)));
        Assert.Equal(difference, Diff(New, Old, o => o.PublicMembersOnly()));
        Alike(new Uri("https://a.test/#1"), new Uri("https://a.test/#2"), o => o.Ignore<Uri>(uri => uri.Fragment));
    }

    [Fact]
    public void Public_members_only_does_not_equate_values_that_show_little_of_themselves()
    {
        Alike(new Ticket(1), new Ticket(1), o => o.PublicMembersOnly());
        Assert.Contains("by Ticket.Equals", Diff(new Ticket(1), new Ticket(2), o => o.PublicMembersOnly()));
        Assert.NotEmpty(Diff(BinaryData.FromString("a"), BinaryData.FromString("b"), o => o.PublicMembersOnly()));
    }

    [Fact]
    public void Ignore_reaches_a_type_inside_one_with_its_own_Equals()
    {
        static Api Made(string method, string version = "1") =>
            new() { Version = version, Methods = { new Method { Name = method } } };
        static EqualityOptions Nameless(EqualityOptions o) => o.Ignore<Method>(method => method.Name);

        Alike(Made("a"), Made("b"), Nameless);
        Assert.Equal("Version: expected \"1\", got \"2\"", Diff(Made("a"), Made("b", "2"), Nameless));
    }

    [Fact]
    public void An_Equals_that_only_hides_the_method_does_not_decide()
    {
        Alike(new BlobHttpHeaders { ContentType = "a/b" }, new BlobHttpHeaders { ContentType = "a/b" });
        Assert.Equal(
            "ContentType: expected \"a/b\", got null",
            Diff(new BlobHttpHeaders { ContentType = "a/b" }, new BlobHttpHeaders()));
    }

    [Fact]
    public void A_refusal_of_equal_contents_names_the_option()
    {
        Person ada = new() { Name = "Ada" }, bob = new() { Name = "Bob" };

        Assert.EndsWith(
            "(the contents agree, but Person.Equals refused. To compare the contents, use the option ByMembers())",
            Diff(ada, ada.Copy()));
        Assert.EndsWith("(by Person.Equals)", Diff(ada, bob));
        Assert.Contains("ByMembers()", FailureOf(() => Require.Contains(ada, [bob, ada.Copy()])));
        Assert.Contains("ByMembers()", FailureOf(() => Require.ElementsMatch([ada, bob], [bob.Copy(), ada.Copy()])));
        Alike(ada, ada.Copy(), o => o.ByMembers());
    }

    private static OrderedDictionary<int, int> Ordered(params int[] keys) =>
        new(keys.Select(key => KeyValuePair.Create(key, 0)));

    /// <summary>An entity as they are commonly written: equal by its id, once it has one.</summary>
    private sealed class Person
    {
        private int? _requestedHashCode;

        public int Id { get; init; }

        public string Name { get; init; } = "";

        public DateTime Seen { get; init; }

        public Person Copy() => new() { Id = Id, Name = Name };

        public override bool Equals(object? obj) => obj is Person other && Id != 0 && other.Id == Id;

        public override int GetHashCode() => _requestedHashCode ??= Id;
    }

    private readonly struct Ticket(int number) : IEquatable<Ticket>
    {
        private readonly int _number = number;

        public bool IsEmpty => _number == 0;

        public bool Equals(Ticket other) => _number == other._number;

        public override bool Equals(object? obj) => obj is Ticket other && Equals(other);

        public override int GetHashCode() => _number;
    }
}
