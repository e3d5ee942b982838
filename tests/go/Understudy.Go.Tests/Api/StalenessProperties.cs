using CsCheck;
using Understudy.Go.Mocks;
using Understudy.Go.Mocks.Styles;

namespace Understudy.Go.Tests.Api;

/// <summary>Mocks an interface before and after an edit, and compares the two mocks.</summary>
public sealed class StalenessProperties : IDisposable
{
    // No two are identical types, and many are nearly so.
    private static readonly string[] Leaves =
    [
        "int", "int64", "uint8", "int32", "string", "error", "any", "Item", "*Item", "Defined", "a.Item", "b.Item",
        "K", "V", "Box[int]", "Box[string]", "Box[K]", "[4]int", "[5]int", "[]int", "chan int", "<-chan int",
        "chan<- int", "func()", "func(int)", "func(...int)", "func([]int)", "func() int", "func() (int, int)",
        "struct{}", "struct{ A int }", "struct{ B int }", "struct{ A int `k` }", "struct{ A, B int }",
        "struct{ B, A int }", "struct{ Item }", "struct{ Item Item }", "interface{ A() }", "interface{ B() }",
        "interface{ A() int }", "interface{ A(); B() }", "Doer", "map[int]string", "map[string]int",
    ];

    private static readonly string[] Wrappers =
    [
        "*#", "[]#", "[2]#", "map[string]#", "func(#)", "func(int, ...#)", "func() (#, error)", "Box[#]",
        "struct{ F # }", "interface{ M(#) }", "chan (#)",
    ];

    // Helpers' names among them, since the rules for those must never excuse a mocked method.
    private static readonly string[] Names =
        ["Get", "Put", "RunAndReturn", "ISGOMOCK", "Return", "Run", "Do", "Call", "Cleanup", "ResetCalls", "EXPECT"];

    private static readonly MockStyle[] Styles =
    [
        new MoqStyle(), new MoqStyle { WithResets = true }, new GomockStyle(), new GomockStyle { IsTyped = true },
        new TestifyStyle(), new TestifyStyle { WithExpecter = false },
    ];

    private static readonly Gen<string> Context =
        Gen.OneOf(Wrappers).Array[0, 3].Select(all => all.Aggregate("#", (outer, inner) => outer.Replace("#", inner)));

    private static readonly Gen<string> Type =
        Gen.Select(Context, Gen.OneOf(Leaves), (context, leaf) => context.Replace("#", leaf));

    private static readonly Gen<Method[]> Methods = Gen.Shuffle(Names).SelectMany(names => Gen
        .Select(Type.Array[0, 3], Type.Array[0, 2], Gen.Bool, (parameters, results, isVariadic) =>
            new Method("", parameters, results, isVariadic && parameters.Length > 0))
        .Array[2, 4]
        .Select(methods => methods.Select((method, index) => method with { Name = names[index] }).ToArray()));

    private readonly GoTree _tree = new("""
        -- a/model/m.go --
        package model
        type Item struct{}
        -- b/model/m.go --
        package model
        type Item struct{}
        -- p/types.go --
        package p
        const Four = 2 * 2
        type Item struct{}
        type Defined Item
        type Same = Item
        type Box[T any] struct{}
        type Crate[T any] = Box[T]
        type Doer interface{ A() }
        """);

    public void Dispose() => _tree.Dispose();

    [Fact]
    public void Any_change_to_a_mocked_method_is_seen()
    {
        var pairs = Gen.Shuffle(Leaves, 2);

        Gen.Select(Methods, Context, pairs, Gen.Int[0, 8], Gen.Int[0, Styles.Length - 1], Gen.Bool).Sample(
            (methods, context, leaves, edit, style, isReversed) =>
            {
                var (one, other) =
                    Edit(methods[0], context.Replace("#", leaves[0]), context.Replace("#", leaves[1]), edit);
                var (first, second) =
                    (Mock([.. one, .. methods[1..]], style), Mock([.. other, .. methods[1..]], style));

                return !(isReversed ? _tree.Compare(second, first) : _tree.Compare(first, second)).IsNone;
            },
            iter: 600,
            threads: 1);
    }

    [Fact]
    public void Every_two_types_that_differ_are_told_apart()
    {
        Assert.All(Leaves, one => Assert.Equal(
            Leaves.Index().Where(other => other.Item != one).Select(other => $"M{other.Index}").Order(),
            _tree.Compare(Interface(_ => one), Interface(leaf => leaf)).Changed.Select(name => name.Name).Order()));

        string Interface(Func<string, string> type) => Source(
            string.Join('\n', Leaves.Select((leaf, index) => $"M{index}({type(leaf)})")));
    }

    [Fact]
    public void Another_spelling_of_the_same_interface_is_no_change() =>
        Gen.Select(Methods, Gen.Int[0, Styles.Length - 1]).Sample(
            (methods, style) =>
                _tree.Compare(Mock(methods, style), Mock([.. methods.Reverse()], style, Respell)).IsNone,
            iter: 150,
            threads: 1);

    private static string Respell(string code) => code
        .Replace("any", "interface{}").Replace("uint8", "byte").Replace("int32", "rune").Replace("[4]", "[Four]")
        .Replace("*Item", "*Same").Replace("Box[", "Crate[").Replace("interface{ A(); B() }", "interface{ B(); Doer }");

    private static (Method[], Method[]) Edit(Method method, string type, string other, int edit) => edit switch
    {
        0 => ([method], []),
        1 => ([method], [method with { Name = "Renamed" }]),
        2 => ([method], [method with { Parameters = [type, .. method.Parameters] }]),
        3 => ([method], [method with { Results = [.. method.Results, type] }]),
        4 => ([method with { Parameters = [type, .. method.Parameters] }],
            [method with { Parameters = [other, .. method.Parameters] }]),
        5 => ([method with { Results = [type] }], [method with { Results = [other] }]),
        6 => ([method with { Parameters = [type, other] }], [method with { Parameters = [other, type] }]),
        7 => ([method with { Parameters = [type], IsVariadic = true }],
            [method with { Parameters = [$"[]{type}"], IsVariadic = false }]),
        _ => ([method with { Parameters = [type], Results = [], IsVariadic = false }],
            [method with { Parameters = [], Results = [type], IsVariadic = false }]),
    };

    private static string Source(string methods) => $$"""
        package p
        import (a "example.com/m/a/model"; b "example.com/m/b/model")
        type I[K, V any] interface {
        {{methods}}
        }
        """;

    private string Mock(Method[] methods, int style, Func<string, string>? spell = null)
    {
        var code = string.Join('\n', methods.Select(method => $"{method}"));
        _tree.Write("p/p.go", Source(spell?.Invoke(code) ?? code));

        var mock = _tree.Mock("./p", "I", "mocks", Styles[style]);
        Assert.Equal("", mock.Errors);
        return mock.Code;
    }

    private sealed record Method(string Name, string[] Parameters, string[] Results, bool IsVariadic)
    {
        public override string ToString()
        {
            var parameters = Parameters.Select((type, index) =>
                $"x{index} {(IsVariadic && index == Parameters.Length - 1 ? "..." : "")}{type}");

            return $"{Name}({string.Join(", ", parameters)}) ({string.Join(", ", Results)})";
        }
    }
}
