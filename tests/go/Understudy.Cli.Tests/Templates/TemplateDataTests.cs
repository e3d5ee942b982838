namespace Understudy.Cli.Tests.Templates;

/// <summary>What a custom template is given. The values are those of mockery 3.9.2.</summary>
public sealed class TemplateDataTests : IDisposable
{
    private readonly GoProject _project = new("""
        -- shop/shop.go --
        package shop

        import (
            "context"
            h "html/template"
            "io"
            "os"
            "text/template"
        )

        type Item struct{}
        type item struct{}
        type List []Item
        type Getter[T any] interface{ Get() T }
        const size = 2

        // Store keeps items.
        //go:generate echo
        type Store interface {
            Find(ctx context.Context, id int, tags ...string) (*Item, error)
            Ping()
        } // note

        // Both.
        type (
            /* Cache
            holds. */
            Cache[K comparable, V ~int | ~string] interface{ Get(K) (V, bool) }
        )

        type Odd interface {
            Getter[Item]
            a(_, _ string, s1 int, item item) (string string)
            B(*h.Template, *template.Template, context.Context, os.FileMode, ...any)
            C(x [size * 3]byte, f func(a, b int) (n int), s struct{ A, B int `k:"v"`; io.Reader },
                i interface{ io.Closer; Z(); B() }, c chan (<-chan List), l List, p Item)
        }
        """);

    public void Dispose() => _project.Dispose();

    [Theory]
    [InlineData("{{.ArgList}}", "ctx context.Context, id int, tags ...string|")]
    [InlineData(
        "{{.ArgListNoName}};{{.ArgTypeList}}", "context.Context, int, ...string;context.Context, int, []string|;")]
    [InlineData("{{.ArgCallList}};{{.ArgCallListNoEllipsis}}", "ctx, id, tags...;ctx, id, tags|;")]
    [InlineData("{{.ArgCallListSlice 0 1}};{{.ArgCallListSliceNoEllipsis 0 -1}}", "ctx;ctx, id, tags|;")]
    [InlineData("{{.ReturnArgList}};{{.ReturnArgTypeList}}", "item *shop.Item, err error;(*shop.Item, error)|;")]
    [InlineData("{{.ReturnStatement}} {{.ReturnArgNameList}}", "return item, err| ")]
    [InlineData("{{.SignatureNoName}}", "(context.Context, int, ...string) (*shop.Item, error)|() ()")]
    [InlineData("{{.Call}}", "Find(ctx, id, tags...)|Ping()")]
    [InlineData("{{print .IsVariadic .AcceptsContext .ReturnsError}}", "true true true|false false false")]
    [InlineData(
        "{{.Scope.AllocateName `id`}} {{.Scope.AllocateName `id`}} {{.Scope.SuggestName `int`}}",
        "id1 id2 int1|id id1 int")]
    [InlineData(
        "{{range slice .Params (len .Params | min 1)}}{{.MethodArg}},{{.CallName true}},{{.TypeString}},"
        + "{{.TypeStringVariadicUnderlying}},{{.Var.IsSlice}};{{end}}",
        "id int,id,int,int,false;tags ...string,tags...,[]string,string,true;|")]
    [InlineData(
        "{{range .Returns}}{{printf `%T %v;` .Var.Type .Var.Type}}{{end}}",
        "*types.Pointer *example.com/m/shop.Item;*types.Named error;|")]
    public void A_method_has_its_lists(string text, string output) => Assert.Equal(
        $"{output}|", Render("Store", $"{{{{range (index .Interfaces 0).Methods}}}}{text}|{{{{end}}}}"));

    [Fact]
    public void Names_types_and_imports_are_mockerys() => Assert.Equal(
        """
        B(template1 *template.Template, template11 *template0.Template, context1 context.Context, fileMode os.FileMode, anyMoqParams ...any) ()
        C(x [6]byte, f func(a int, b int) (n int), s struct{A int "k:\"v\""; B int "k:\"v\""; io.Reader}, i interface{B(); Z(); io.Closer}, c chan (<-chan List), l List, p Item) ()
        Get() (item Item)
        a(s string, s1 string, s11 int, item1 item) (string1 string)
        "context" "html/template" "io" "os" template0 "text/template" size0 "a/size"
        """,
        Render(
            "Odd",
            """
            {{range .Interfaces}}{{range .Methods}}{{.Declaration}}
            {{end}}{{end}}{{range .Imports}}{{.ImportStatement}} {{end}}
            {{- (.Registry.AddImport "size" "a/size").ImportStatement}}
            {{- (.Registry.AddImport "x" .Registry.SrcPkg.PkgPath).Path}}
            """,
            "dir: shop\npkgname: shop"));

    [Theory]
    [InlineData("Cache", "{{.TypeConstraint}}{{.TypeInstantiation}}", "[K comparable, V ~int | ~string][K, V]")]
    [InlineData("Cache", "{{range .TypeParams}}{{.Name}}:{{.Constraint}} {{end}}", "K:<nil> V:int ")]
    [InlineData("Cache", "{{.Comments.GenDeclDoc.Text}}{{.Comments.TypeSpecDoc.Text}}", "Both.\n Cache\n    holds.\n")]
    [InlineData(
        "Store",
        "{{.Comments.GenDeclDoc.List}}{{.Comments.TypeSpecDoc.List}}", "[// Store keeps items. //go:generate echo][]")]
    [InlineData(
        "Store", "{{.Comments.GenDeclDoc.Text}}{{.Comments.TypeSpecComment.Text}}", "Store keeps items.\nnote\n")]
    [InlineData("Odd", "{{range (index .Methods 1).Params}}{{if .Var.Nillable}}{{.Name}}{{end}}{{end}}", "xficl")]
    [InlineData(
        "Odd",
        "{{with (index (index .Methods 2).Returns 0).Var.Type.Obj}}{{.Pkg.Path}} {{.Name}}{{end}}",
        "example.com/m/shop Item")]
    public void An_interface_has_its_parameters_and_comments(string name, string text, string output) =>
        Assert.Equal(output, Render(name, $"{{{{range .Interfaces}}}}{text}{{{{end}}}}"));

    [Theory]
    [InlineData("{{sub 10 1 2}} {{div 7 2}} {{5 | sub 1}} {{mod 7 4}} {{round 2.5}} {{ceil 2}}", "7 3 -4 3 3 2")]
    [InlineData(
        "{{replace `a` `b` 1 `aaa`}} {{replaceAll `` `-` `aé`}} {{splitAfterN `,` 2 `a,b,c`}}", "baa -a-é- [a, b,c]")]
    [InlineData("{{`a b` | split ` ` | join `+` | trimLeft `a` | upper}} {{exported `id`}}", "+B ID")]
    [InlineData("{{readFile `go.mod` | hasPrefix `module`}} {{ne randInt randInt}} {{ge randInt 0}}", "true true true")]
    [InlineData("{{.SrcPkgQualifier}}{{.PkgName}} {{.Imports.PkgQualifier `context`}}", "shop.out context")]
    [InlineData(
        "{{(.Registry.AddImportWithAlias `f` `fmt`).ImportStatement}} {{.Registry.MethodScope.SuggestName `f`}}",
        "f \"fmt\" f1")]
    public void Functions_take_their_subject_last(string text, string output) =>
        Assert.Equal(output, Render("Store", text));

    [Fact]
    public void Data_keeps_its_types_and_merges_by_level() => Assert.Equal(
        "map[a:1 b:1 c:2.5 d:true e:yes f:<nil> g:2020-01-02 00:00:00 +0000 UTC l:[1 2] m:map[x:1 y:2]] "
        + "int string <no value> [3] map[x:1 y:3]",
        Render(
            "Store: { config: { template-data: { l: [3], m: { y: 3 } } } }",
            "{{.TemplateData}} {{with (index .Interfaces 0).TemplateData}}"
            + "{{printf `%T %T` .a .b}} {{.z}} {{.l}} {{.m}}{{end}}",
            "template-data: { a: 1, b: '1', c: 2.5, d: true, e: yes, f: , g: 2020-01-02, "
            + "l: [1, 2], m: { x: 1, y: 2 } }"));

    [Fact]
    public void A_replaced_type_keeps_the_old_ones_name() => Assert.Equal(
        "item *time.Time, err error",
        Render(
            "Store",
            "{{(index (index .Interfaces 0).Methods 0).ReturnArgList}}",
            "replace-type: { example.com/m/shop: { Item: { pkg-path: time, type-name: Time } } }"));

    private string Render(string listing, string text, string more = "")
    {
        var place = more.StartsWith("dir", StringComparison.Ordinal) ? "" : "dir: shop/out\npkgname: out";

        _project.Write("t.tmpl", text);
        _project.Write(".mockery.yml", $$"""
            template: file://t.tmpl
            require-template-schema-exists: false
            formatter: noop
            filename: out.txt
            {{place}}
            {{more}}
            packages: { example.com/m/shop: { interfaces: { {{listing}}{{(listing.Contains(':') ? "" : ": ")}} } } }
            """);
        _project.Run("mockery").Succeeded();

        return _project.Read(place == "" ? "shop/out.txt" : "shop/out/out.txt");
    }
}
