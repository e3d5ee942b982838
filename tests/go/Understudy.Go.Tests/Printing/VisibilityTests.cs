namespace Understudy.Go.Tests.Printing;

/// <summary>What can be written from another package, and what becomes of the rest.</summary>
public class VisibilityTests
{
    [Theory]
    [InlineData("type id = []Key; type Key int", "id", "[]p.Key")]
    [InlineData("type seal int; type Seal = seal", "*seal", "*p.Seal")]
    [InlineData("type pair[X any] = map[string]X", "pair[int]", "map[string]int")]
    [InlineData("type closer = interface{ Close() }", "interface{ closer }", "interface{ interface{ Close() } }")]
    public void A_hidden_name_is_exchanged_for_an_identical_type(string declarations, string written, string spelled) =>
        Assert.Equal(
            [$"M({spelled})"], GoTree.ExtractFrom($"{declarations}\ntype T int\nfunc (T) M({written})", "out").Methods);

    [Fact]
    public void An_internal_type_is_named_by_its_alias_in_a_package_that_the_source_imports()
    {
        using var tree = new GoTree("""
            -- sdk/internal/core/c.go --
            package core
            type Options struct{}
            type Credential interface{ Token(Options) }
            -- sdk/policy/p.go --
            package policy
            import "example.com/m/sdk/internal/core"
            type Options = core.Options
            -- sdk/s.go --
            package sdk
            import ("example.com/m/sdk/internal/core"; "example.com/m/sdk/policy")
            type Credential = core.Credential
            var Default policy.Options
            """);

        Assert.Contains("policy.Options)", tree.Mock("./sdk", "Credential", "out").Code);
    }

    [Fact]
    public void A_leftover_replace_does_not_rename_a_folder_of_the_module()
    {
        using var tree = new GoTree("-- p/p.go --\npackage p\ntype I interface{ M() }");
        tree.Write("go.mod", "module example.com/m/v2\ngo 1.24\nreplace example.com/m/p => ./p\n");

        Assert.Contains("\"example.com/m/v2/p\"", tree.Mock("./p", "I", "out").Code);
    }

    [Theory]
    [InlineData("secret", "p.secret is unexported")]
    [InlineData("func() []*secret", "p.secret is unexported")]
    [InlineData("struct{ x int }", "struct with the unexported field x")]
    [InlineData("struct{ error }", "struct with the unexported field error")]
    [InlineData("interface{ m() }", "interface with the unexported method m")]
    [InlineData("endless", "too large, or endless")]
    public void A_method_with_an_unwritable_type_is_left_out_with_the_reason(string type, string reason)
    {
        var result = GoTree.ExtractFrom(
            $"type T int\nfunc (T) M({type})\nfunc (T) N()\ntype secret int\ntype endless = []endless", "out");

        Assert.Equal(["N()"], result.Methods);
        Assert.StartsWith("p/p.go:3:10: T.M is left out: ", result.Warnings);
        Assert.Contains(reason, result.Warnings);
    }

    [Theory]
    [InlineData("p/mocks", true)]
    [InlineData("p/internal/mocks", true)]
    [InlineData("mocks", false)]
    [InlineData("p2", false)]
    public void An_internal_package_is_visible_below_its_parent(string folder, bool isVisible)
    {
        using var tree = new GoTree("""
            -- p/internal/core/core.go --
            package core
            type Key int
            -- p/p.go --
            package p
            import "example.com/m/p/internal/core"
            type I interface{ M(core.Key) }
            """);

        var result = tree.Mock("./p", "I", folder);

        Assert.Equal(isVisible, result.Code.Contains("M(arg0 core.Key)"));
        Assert.Equal(
            !isVisible, result.Errors.Contains("cannot mock I: in its method M, core.Key is in the internal package"));
    }

    [Fact]
    public void An_unexported_constraint_is_written_out() => Assert.Contains(
        "type IT[N interface{ ~int | ~uint }] interface",
        GoTree.ExtractFrom("type num interface{ ~int | ~uint }\ntype T[N num] int\nfunc (T[N]) M(N)", "out").Code);

    [Fact]
    public void A_type_parameter_gives_way_to_a_type_that_it_would_hide() => Assert.Contains(
        "type IT[Key2 any] interface {\n\tM(Key2) Key\n}",
        GoTree.ExtractFrom("type Key int\ntype T[Key any] int\nfunc (T[K]) M(K) Key").Code);

    [Fact]
    public void An_import_gives_way_to_the_names_of_the_package_and_of_type_parameters()
    {
        var code = GoTree.MockFrom("import c \"context\"\nvar sync int\ntype I[c2 any] interface{ M(c.Context) }").Code;

        Assert.Contains("\tc \"context\"\n\tsync2 \"sync\"\n", code);
    }

    [Fact]
    public void A_module_from_before_any_gets_the_empty_interface()
    {
        using var tree = new GoTree(
            "-- go.mod --\nmodule m\ngo 1.16\n-- p.go --\npackage p\ntype I interface{ M(int) }");

        Assert.Contains(
            "M(arg0 interface{}) *gomock.Call", tree.Mock(".", "I", style: new Go.Mocks.Styles.GomockStyle()).Code);
    }

    [Fact]
    public void Aliases_that_double_at_each_step_are_refused_quickly()
    {
        var aliases = Enumerable.Range(0, 60).Select(level => $"type a{level} = func(a{level + 1}, a{level + 1})\n");

        Assert.Contains(
            "too large",
            GoTree.MockFrom($"{string.Concat(aliases)}type a60 = int\ntype I interface{{ M(a0) }}", "out").Errors);
    }
}
