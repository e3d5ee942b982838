using System.Net;
using System.Text;
using System.Text.RegularExpressions;
using System.Xml;
using System.Xml.Linq;

namespace Understudy.Tests.Comparison;

public class ObjectTests
{
    [Fact]
    public void A_difference_is_named_by_its_path() =>
        Assert.Equal(
            "Customer.Address.City: expected \"Oslo\", got \"Bergen\"",
            Diff(Order.Sample(), Order.Sample(city: "Bergen")));

    [Fact]
    public void Records_with_collections_are_looked_into() => Alike(Order.Sample(), Order.Sample());

    [Fact]
    public void Tuples_pairs_and_anonymous_types_are_looked_into()
    {
        Alike((1, new[] { 2 }), (1, new[] { 2 }));
        Alike(new { A = new[] { 1 }, B = 2 }, new { B = 2, A = new List<int> { 1 } });

        Assert.Equal("Item9: expected 9, got 0", Diff((1, 2, 3, 4, 5, 6, 7, 8, 9), (1, 2, 3, 4, 5, 6, 7, 8, 0)));
        Assert.Equal("Item2: expected 2, got 3", Diff(Tuple.Create(1, 2), Tuple.Create(1, 3)));
        Assert.Equal("A[0]: expected 1, got 2", Diff(new { A = new[] { 1 } }, new { A = new[] { 2 } }));
        Assert.Equal("Value: expected 1, got 2", Diff(KeyValuePair.Create("a", 1), KeyValuePair.Create("a", 2)));
    }

    [Fact]
    public void Structs_are_looked_into_also_once_their_comparison_is_compiled()
    {
        for (var round = 0; round < 200; round++)
        {
            Alike(new Point(1, double.NaN, [1]), new Point(1, double.NaN, [1]));
            Assert.Equal("X: expected 1, got null", Diff(new Point(1, 0, []), new Point(null, 0, [])));
        }
    }

    [Fact]
    public unsafe void A_fixed_buffer_counts_to_its_last_element()
    {
        var changed = default(Packet);
        changed.Data[3] = 1;

        Alike(default(Packet), default(Packet));
        Assert.Equal("Data[3]: expected 0, got 1", Diff(default(Packet), changed));
    }

    [Fact]
    public void Members_of_derived_types_count()
    {
        Animal expected = new Dog { Name = "Rex", Tricks = 1 };
        Animal actual = new Dog { Name = "Rex", Tricks = 2 };

        Assert.Contains("Tricks: expected 1, got 2", FailureOf(() => Require.Equal(expected, actual)));
        Assert.Equal(
            "expected Animal { Name = \"Rex\" }, got Dog { Name = \"Rex\", Tricks = 2 }",
            Diff(new Animal { Name = "Rex" }, actual));
    }

    [Fact]
    public void Private_state_counts()
    {
        Alike(new Secret(1), new Secret(1));
        Assert.Equal("_code: expected 1, got 2", Diff(new Secret(1), new Secret(2)));
        Assert.Equal("_code: expected 1, got 2", Diff(new DerivedSecret(1), new DerivedSecret(2)));
    }

    [Fact]
    public void A_field_goes_by_the_name_of_its_property_and_locks_and_subscribers_do_not_count()
    {
        var observed = new Account(1);
        observed.Changed += () => { };

        Alike(new Account(1), observed);
        Assert.Equal("Balance: expected 1, got 2", Diff(new Account(1), new Account(2)));
    }

    [Fact]
    public void A_hand_written_Equals_decides()
    {
        Alike(new Caseless("a"), new Caseless("A"));
        Alike(new CaselessRecord("a"), new CaselessRecord("A"));
        Alike(new OnlyEquatable(1, 2), new OnlyEquatable(1, 3));

        Assert.Contains("(by Caseless.Equals)", Diff(new Caseless("a"), new Caseless("b")));
        Assert.Contains("(by OnlyEquatable.Equals)", Diff(new OnlyEquatable(1, 2), new OnlyEquatable(2, 2)));
    }

    [Fact]
    public void An_Equals_that_throws_is_reported() =>
        Assert.Contains("<Equals threw NullReferenceException", Diff(new Caseless(null!), new Caseless("a")));

    [Fact]
    public void A_getter_that_throws_is_reported_beside_the_other_differences()
    {
        Assert.Equal(
            """
            Error: expected null, got "late"
            Value: expected 7, got <getter threw InvalidOperationException: late>
            """,
            Diff(new Result(null), new Result("late")));

        Assert.Contains(
            "Value: expected <getter threw",
            Diff(new Result("a"), new Result("a"), o => o.PublicMembersOnly()));
        Assert.Contains("Boom: expected <getter threw NotSupportedException", Diff(new Stateless(), new Stateless()));
    }

    [Fact]
    public void Equal_state_needs_no_getter() => Alike(new Result("late"), new Result("late"));

    [Fact]
    public void What_cannot_be_compared_is_not_unequal_either() =>
        Assert.Contains("getter threw", FailureOf(() => Require.NotEqual(new Stateless(), new Stateless())));

    [Fact]
    public void Cycles_end_and_are_reported_once()
    {
        static Node Ring(int first, int second)
        {
            var node = new Node { Value = first };
            node.Next = new Node { Value = second, Next = node };
            return node;
        }

        Alike(Ring(1, 2), Ring(1, 2));
        Assert.Equal("Value: expected 1, got 9", Diff(Ring(1, 2), Ring(9, 2)));
        Assert.Equal("Next.Value: expected 2, got 3", Diff(Ring(1, 2), Ring(1, 3)));
    }

    [Fact]
    public void Shared_references_equal_copies_and_do_not_multiply_the_work()
    {
        static object Diamonds(int leaf) =>
            Enumerable.Range(0, 200).Aggregate((object)leaf, (below, _) => new[] { below, below });

        var shared = new Address("Oslo");

        Alike(new[] { shared, shared }, new[] { new Address("Oslo"), new Address("Oslo") });
        Alike(Diamonds(1), Diamonds(1));
        Assert.Contains("expected 1, got 2", Diff(Diamonds(1), Diamonds(2)));
    }

    [Fact]
    public void A_list_of_100_000_nodes_needs_no_stack_and_gets_a_short_path()
    {
        Alike(Node.Chain(100_000), Node.Chain(100_000));

        var report = Diff(Node.Chain(100_000, last: 1), Node.Chain(100_000, last: 2));

        Assert.Contains("Next.<99960 more steps>.Next", report);
        Assert.EndsWith("Next.Value: expected 1, got 2", report);
        Assert.InRange(report.Length, 0, 300);
    }

    [Fact]
    public void Exceptions_compare_by_content_and_not_by_stack_trace()
    {
        var thrown = Record.Exception(() => ArgumentNullException.ThrowIfNull((object?)null, "a"));

        Alike(Record.Exception(() => ArgumentNullException.ThrowIfNull((string?)null, "a")), thrown);
        Assert.Equal(
            "InnerException.Message: expected \"a\", got \"b\"",
            Diff(new IOException("x", new IOException("a")), new IOException("x", new IOException("b"))));
        Assert.Equal("Data[1]: unexpected 2", Diff(new IOException(), new IOException { Data = { [1] = 2 } }));
    }

    [Fact]
    public void Framework_types_compare_by_what_they_hold()
    {
        static XmlDocument Xml(string text)
        {
            var document = new XmlDocument();
            document.LoadXml(text);
            return document;
        }

        Func<string, object>[] makers =
        [
            text => new StringBuilder(text, text.GetHashCode() & 63),
            text => new MemoryStream(Encoding.UTF8.GetBytes(text)),
            text => new FileInfo(text),
            text => new Regex(text),
            text => new Lazy<string>(() => text),
            text => new Uri($"https://example.test/{text}"),
            text => new Version(1, text[0]),
            text => new IPAddress(text[0]),
            text => new XElement("e", new XAttribute("v", text)),
            text => Xml($"<e v='{text}'/>"),
            text => new System.Security.Claims.Claim("role", text),
            text => new Microsoft.Extensions.Time.Testing.FakeTimeProvider(DateTimeOffset.UnixEpoch.AddDays(text[0])),
        ];

        Assert.All(makers, make =>
        {
            Alike(make("a"), make("a"));
            Assert.NotEmpty(Diff(make("a"), make("b")));
        });
    }

    [Fact]
    public void Live_things_equal_only_themselves()
    {
        using var one = new CancellationTokenSource();
        using var other = new CancellationTokenSource();

        Assert.Equal("expected object, got object (another instance)", Diff(new object(), new object()));
        Assert.NotEmpty(Diff(one.Token, other.Token));
        Assert.NotEmpty(Diff(new TaskCompletionSource<int>().Task, new TaskCompletionSource<int>().Task));
        Assert.Equal("expected typeof(int), got typeof(List<string>)", Diff(typeof(int), typeof(List<string>)));
    }

    [Fact]
    public void An_opaque_object_is_neither_read_nor_enumerated() =>
        Assert.Equal(
            "[0]: expected a mock, got a mock (another instance)",
            Diff(new[] { new Opaque() }, new[] { new Opaque() }));

    [Fact]
    public void Simple_values_are_compared_without_allocating()
    {
        var text = new string('a', 3);
        bool CompareAll() =>
            Structural.AreEqual(1, 1) && Structural.AreEqual(DayOfWeek.Monday, DayOfWeek.Monday)
            && Structural.AreEqual("aaa", text) && !Structural.AreEqual("b", text) && Structural.AreEqual<int?>(1, 1);

        Assert.True(CompareAll());
        var before = GC.GetAllocatedBytesForCurrentThread();
        var equal = CompareAll();

        Assert.Equal(0, GC.GetAllocatedBytesForCurrentThread() - before);
        Assert.True(equal);
    }

    private record struct Point(int? X, double Y, int[] Tags);

    private unsafe struct Packet
    {
        public fixed byte Data[4];
    }

    private sealed class Opaque : List<int>, IOpaque
    {
        public string Describe() => "a mock";

        public override bool Equals(object? obj) => true;

        public override int GetHashCode() => 0;
    }

    private class Animal
    {
        public string? Name { get; init; }
    }

    private sealed class Dog : Animal
    {
        public int Tricks { get; init; }
    }

    private class Secret(int code)
    {
        private readonly int _code = code;

        public int Reveal() => _code;
    }

    private sealed class DerivedSecret(int code) : Secret(code);

    private sealed class Account(int balance)
    {
        private readonly object _gate = new();
        private readonly int _balance = balance;

        public event Action? Changed;

        public int Balance
        {
            get
            {
                lock (_gate)
                {
                    Changed?.Invoke();
                    return _balance;
                }
            }
        }
    }

    private sealed class Caseless(string text)
    {
        public string Text => text;

        public override bool Equals(object? obj) =>
            obj is Caseless other && text.Equals(other.Text, StringComparison.OrdinalIgnoreCase);

        public override int GetHashCode() => StringComparer.OrdinalIgnoreCase.GetHashCode(text);
    }

    private sealed record CaselessRecord(string Text)
    {
        public bool Equals(CaselessRecord? other) => Text.Equals(other?.Text, StringComparison.OrdinalIgnoreCase);

        public override int GetHashCode() => 0;
    }

#pragma warning disable CA1067 // The missing override is the case under test.
    private sealed class OnlyEquatable(int id, int noise) : IEquatable<OnlyEquatable>
#pragma warning restore CA1067
    {
        public int Id => id;

        public int Noise => noise;

        bool IEquatable<OnlyEquatable>.Equals(OnlyEquatable? other) => id == other?.Id;
    }

    private sealed class Result(string? error)
    {
        public string? Error => error;

        public int Value => error is null ? 7 : throw new InvalidOperationException(error);
    }

    private sealed class Stateless
    {
        public int Boom => throw new NotSupportedException(ToString());
    }
}
