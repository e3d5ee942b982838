namespace Understudy.Cli.Tests;

public class ExtractCommandTests
{
    private const string Shop = """
        -- shop/shop.go --
        package shop
        import "sync"
        type Order struct{}
        // Shop sells.
        type Shop struct{ sync.Mutex }
        // Buy buys.
        //go:noinline
        func (s *Shop) Buy(o Order) {}
        func (s Shop) Open() bool { return true }
        func (s *Shop) audit() {}
        """;

    [Theory]
    [InlineData("", "IShop Buy Open Lock TryLock Unlock")]
    [InlineData("--no-promoted", "IShop Buy Open")]
    [InlineData("--no-promoted --private", "IShop Buy Open audit")]
    [InlineData("--exclude Lock,Shop.Unlock --exclude TryLock", "IShop Buy Open")]
    [InlineData("--no-promoted --split-receivers --name {type}API", "ShopAPI Buy ShopAPIValue Open")]
    public void Flags_choose_the_methods(string flags, string outline)
    {
        using var project = new GoProject(Shop);

        var lines = project.Run($"extract ./shop --no-docs {flags}").Succeeded().Split('\n');
        var names = lines.Select(line => line.Split(' ', '(') switch
        {
            ["type", var name, ..] => name,
            [['\t', .. var method], ..] => method,
            _ => null,
        });

        Assert.Equal(outline, string.Join(' ', names.OfType<string>()));
    }

    [Fact]
    public void An_exclusion_that_matches_nothing_is_warned_of()
    {
        using var project = new GoProject(Shop);

        Assert.Equal(
            "understudy: warning: there is no method Bye to exclude; check it\n",
            project.Run("extract shop --exclude Buy,Bye").Error);
    }

    [Fact]
    public void Docs_are_kept_and_directives_are_not()
    {
        using var project = new GoProject(Shop);

        Assert.Contains(
            "//\n// Shop sells.\ntype IShop interface {\n\t// Buy buys.\n\tBuy(o Order)\n", project.Run("extract shop")
                .Succeeded());
    }

    [Theory]
    [InlineData("./shop", ".")]
    [InlineData("shop/shop.go", ".")]
    [InlineData("example.com/m/shop", ".")]
    [InlineData("example.com/m/sh...", ".")]
    [InlineData("./...", ".")]
    [InlineData("", "shop")]
    [InlineData("-", "shop")]
    [InlineData("-", ".")]
    public void Every_way_to_name_the_source_gives_the_same_bytes(string source, string directory)
    {
        using var project = new GoProject(Shop);

        Assert.Equal(
            project.Run("extract shop").Succeeded(),
            project.Run($"extract {source}", directory, project.Read("shop/shop.go")).Succeeded());
    }

    [Fact]
    public void The_source_may_use_the_interface_before_it_exists()
    {
        using var project = new GoProject("""
            -- p/p.go --
            package p
            import "example.com/m/contract"
            type Db struct{}
            func (Db) Begin() IDb { return nil }
            type Logged struct{ IDb }
            type Far struct{}
            func (Far) With() contract.IFar { return nil }
            """);

        project.Run("extract ./p -t Far -o contract/c.go").Succeeded();
        project.Run("extract ./p -t Db,Logged -o p/i.go").Succeeded();

        project.RequireCompiles("p", "p", "", "var l ILogged = Logged{}; l.Begin().Begin()");
    }

    [Fact]
    public void Mocks_in_the_package_are_not_extracted_from()
    {
        using var project = new GoProject(Shop);
        project.Run("extract ./shop -o shop/i.go").Succeeded();
        project.Run("mock ./shop -o shop/m.go").Succeeded();

        project.Run("extract ./shop -o shop/i.go --check").Succeeded();
        project.Run("mock ./shop -o shop/m.go --check").Succeeded();
    }

    [Fact]
    public void A_type_doc_in_any_form_comes_out_as_gofmt_wants_it()
    {
        using var project = new GoProject("""
            -- p/p.go --
            package p

            // T is ``quoted'' and cites [a link].
            //
            // [a link]:   https://example.com/a
            // [unused]: https://example.com/b
            //
            // Old Style Heading
            //
            // A list:
            //   * one
            //     continued
            //   * two
            // 1) not indented
            //   2) indented
            //
            //   3) loose
            // func f() {
            //     code
            // }
            // +build ignore
            type T int

            /**
             * M has stars.
             * go:generate not a directive
             */
            func (T) M() {}
            """.Replace("// +build", "//\t+build"));

        project.Run("extract ./p -o out/i.go").Succeeded();

        project.RequireFormatted();
        Assert.Contains(
            "// # Old Style Heading\n//\n// A list:\n//   - one\n//     continued\n", project.Read("out/i.go"));
        Assert.Contains("\t// M has stars.\n\t// go:generate not a directive\n", project.Read("out/i.go"));
    }

    [Fact]
    public void A_folder_outside_any_module_works_in_its_own_package()
    {
        using var project = new GoProject(Shop);
        File.Delete(project.At("go.mod"));

        Assert.Contains("Buy(o Order)", project.Run("extract shop").Succeeded());
        Assert.Contains("run `go mod init`", project.Run("extract shop --package other").Error);
    }
}
