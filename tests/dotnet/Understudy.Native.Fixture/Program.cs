using System.Linq.Expressions;
using System.Text.Json.Nodes;
using Understudy;
using Understudy.Native.Fixture;

// Prints one line for each case: its name, then "passed" or the failure. NativeTests judges them.
Pair("record", n => new Address($"city {n}"));
Pair("nested", n => new Customer("Ada", new($"city {n}"), [1, 2]));
Pair("class", n => new Account { Owner = $"owner {n}", Balance = 1 });
Pair("numbers", n => new Account { Balance = n });
Pair("private", n => new Secret(n));
Pair("struct", n => new Point(n, $"p{n}"));
Pair("tuple", n => (n, $"t{n}"));
Pair("anonymous", n => new { Id = n, Name = $"a{n}" });
Pair("list", n => new List<Address> { new($"city {n}") });
Pair("set", n => Enumerable.Range(n, 20).Select(id => new Address($"city {id}")).ToHashSet());
Pair("dictionary", n => new Dictionary<string, int> { ["a"] = n });
Pair("memory", n => new[] { n }.AsMemory());
Pair("json", n => JsonNode.Parse($"{{\"a\": {n}}}"));
Pair("exception", n => new IOException($"error {n}"));
Pair("collection with members", n => new Page { Total = n });
Pair("collection over a field", n => new Shelf(n));
Pair("expression", n => (Expression<Func<int, bool>>)(id => id == n));
Pair("group", n => "a".GroupBy(_ => n).Single());
Pair("own equals", n => new Caseless(Random.Shared.Next(2) == 0 ? $"a{n}" : $"A{n}"));

Run("public only", () => Require.Equal(new Account { Balance = 1 }, new() { Balance = 2 }, o => o.PublicMembersOnly()));
Run("across types", () => Require.EqualValues(new { Balance = 1 }, new Account { Balance = 2 }));
Run("not equal", () => Require.NotEqual(new Account { Owner = new('a', 2) }, new Account { Owner = new('a', 2) }));
Run("by members", () => Require.Equal(new Caseless("a"), new Caseless("A"), o => o.ByMembers()));
Run("matcher", () => Require.Equal<object>(new { Id = Arg.Any<int>() }, new { Id = 1 }));
Run("placeholder", () => Require.Equal(new Address(Placeholder.Of<string>()), new Address("Oslo")));
Run("async void", () => Require.DoesNotThrow(async () => await Task.Yield()));

Run("unwinding", () =>
{
    using var scope = TestScope.Begin();
    Check.Fail("soft");
    throw new IOException("boom");
});

Run("caught", () =>
{
    using var scope = TestScope.Begin();
    Check.Fail("soft");
    Require.Throws<IOException>(() => throw new IOException("boom"));
});

Run("await using", () => Task.Run(async () =>
{
    await using var scope = TestScope.Begin();
    Check.Fail("soft");
    throw new IOException("boom");
}).GetAwaiter().GetResult());

static void Pair(string name, Func<int, object?> make)
{
    Run($"equal {name}", () => Require.Equal(make(1), make(1)));
    Run($"unequal {name}", () => Require.Equal(make(1), make(2)));
}

static void Run(string name, Action test)
{
    try
    {
        test();
        Console.WriteLine($"{name}: passed");
    }
    catch (Exception exception)
    {
        var text = exception is UnderstudyException ? exception.Message : exception.Message + exception.StackTrace;
        Console.WriteLine($"{name}: {exception.GetType().Name} {text.ReplaceLineEndings(" ")}");
    }
}
