using Understudy.Cli.Templates;

namespace Understudy.Cli.Tests.StandIns;

/// <summary>What mockery's settings do to a mock's code and place.</summary>
public sealed class MockeryCodeTests : IDisposable
{
    private const string Out = "dir: out\npkgname: out\nfilename: m.go\nall: true\n";

    private readonly GoProject _project = new("""
        -- lib/internal/core/core.go --
        package core
        type Reply struct{}
        type Client interface{ Do(*Reply, map[string]Reply, ...Reply) }
        -- lib/lib.go --
        package lib
        import "example.com/m/lib/internal/core"
        type Client = core.Client
        -- lib/names/names.go --
        package names
        import "example.com/m/lib/internal/core"
        type Answer = core.Reply
        -- app/app.go --
        package app
        type Job interface{ Run() }
        """);

    public void Dispose() => _project.Dispose();

    [Theory]
    [InlineData("HTTPStore", "httpstore", "HTTPStore", "http_store")]
    [InlineData("IUserRepo", "iuserRepo", "IUserRepo", "i_user_repo")]
    [InlineData("EC2API", "ec2API", "EC2API", "ec2_api")]
    [InlineData("MyURL", "myURL", "MyURL", "my_url")]
    [InlineData("user_ID", "userId", "UserID", "user_id")]
    [InlineData("_store", "_store", "_Store", "_store")]
    [InlineData("store_", "store_", "Store_", "store_")]
    [InlineData("a__bc", "a_Bc", "A_Bc", "a__bc")]
    [InlineData("X_Y", "xy", "XY", "x_y")]
    [InlineData("IDs", "ids", "IDs", "i_ds")]
    [InlineData("OAuth2Client", "oauth2Client", "OAuth2Client", "o_auth2_client")]
    [InlineData("K8sClient", "k8sClient", "K8sClient", "k_8s_client")]
    [InlineData("get-url v2", "getUrlV2", "GetUrlV2", "get_url_v2")]
    public void Names_are_recased_as_each_version_does(string name, string v3, string v2, string snake) =>
        Assert.Equal((v3, v2, snake), (Casing.LowerCamel(name), Casing.UpperCamel(name), Casing.Separated(name, '_')));

    [Theory]
    [InlineData("pkgname", "{{.InterfaceDirRelative}}/mocks", "app/mocks/m.go")]
    [InlineData("outpkg", "{{.InterfaceDirRelative}}/mocks", "lib/example.com/m/app/mocks/m.go")]
    [InlineData("pkgname", "x/{{.ConfigDir}}/y", "lib/y/m.go")]
    public void Relative_variables_start_from_the_working_directory(string versionKey, string directory, string path)
    {
        Config($"{versionKey}: mocks\ndir: '{directory}'\nfilename: m.go\nall: true\n", "app");

        _project.Run("mockery --config ../.mockery.yml", "lib").Succeeded();

        Assert.True(_project.Has(path));
    }

    [Fact]
    public void V3_replaces_a_whole_type_behind_pointers_too()
    {
        _project.Write("app/app.go", """
            package app
            type (A struct{}; B struct{}; Alias = A; G[T any] struct{}; H[T any] struct{}; K[T any] struct{})
            type Job interface{ Run(a A, p *A, pp **A, s []*A, alias Alias, g *G[int], k K[int], rest ...A) }
            """);
        Config(
            $$"""
            {{Out}}replace-type:
              example.com/m/app:
                A: &b { pkg-path: example.com/m/app, type-name: B }
                G: *b
                K: { pkg-path: example.com/m/app, type-name: H }

            """,
            "app");

        Assert.Contains(
            "Run(a app.B, p *app.B, pp **app.B, s []*app.A, alias app.Alias, g *app.B, k app.H[int], rest ...app.A)",
            Code());
    }

    [Fact]
    public void An_internal_type_is_written_as_its_alias_in_a_listed_package_or_fails_the_run()
    {
        var settings = $"{Out}resolve-internal-aliases: true\ncpuprofile: ''\nmemprofile: ''\n";

        Config(settings, "lib", "lib/names");
        Assert.Contains("Do(arg0 *names.Answer, arg1 map[string]names.Answer, arg2 ...names.Answer)", Code());

        Config(settings, "lib");
        Assert.StartsWith(".mockery.yml:9:3: core.Reply is internal, and no listed", _project.Run("mockery").Failed());
    }

    [Fact]
    public void The_matryer_template_takes_a_preamble_with_its_imports()
    {
        Config(
            Out + """
                template: matryer
                template-data:
                  add-import: [{ name: io, pkgPath: io }, { name: clock, pkgPath: time }, { name: os, pkgPath: os }]
                  struct-preamble: |
                    io.Closer
                    At clock.Time
                    Longer, Name int

                """,
            "app");

        Assert.Contains("struct {\n\tio.Closer\n", Code());
        _project.RequireCompiles("out", "out", "", "_ = MockJob{}.At.Day() + MockJob{}.Longer; MockJob{}.Close()");
    }

    [Fact]
    public void What_shapes_a_file_is_read_from_its_package_and_not_from_an_interface()
    {
        _project.Write(".mockery.yml", Out + """
            template-data: { mock-build-tags: outer }
            packages:
              example.com/m/app:
                interfaces:
                  Job:
                    config: { force-file-write: false, template-data: { mock-build-tags: inner } }
            """);

        Assert.Contains("//go:build outer\n", Code());
        Assert.Contains("//go:build outer\n", Code());
    }

    [Theory]
    [InlineData("template-data: { boilerplate-file: gone.txt }", "1:36: gone.txt: no such file")]
    [InlineData("template-data: { struct-preamble: x }", "1:18: unknown key struct-preamble")]
    [InlineData("template-data: { own: 1 }\ntemplate: file://t", "2:11: the template file://t does not")]
    [InlineData("template: matryer\ntemplate-data: { add-import: [{ name: a b }] }", "2:31: add-import takes")]
    [InlineData("structname: '{{readFile \"gone\"}}'", "1:13: cannot expand the template of structname")]
    [InlineData("pkgname: a-b", "4:3: \"a-b\" is not a Go package name")]
    public void A_fault_starts_with_its_line_of_the_config(string lines, string message)
    {
        Config($"{lines}\nall: true\n", "app");

        Assert.StartsWith($".mockery.yml:{message}", _project.Run("generate").Failed());
    }

    [Theory]
    [InlineData("all: true\npkgname: a", "1:1: the config lists no packages")]
    [InlineData("dir: app\nname: Jbo", "2:7: no interface matches Jbo; did you mean Job?")]
    [InlineData("all: true\ndir: gone", "2:6: gone: no such file or directory")]
    [InlineData("all: true\ncase: kebab", "2:7: --case takes camel or snake")]
    public void So_does_a_fault_of_a_config_without_packages(string config, string message)
    {
        _project.Write(".mockery.yml", config);

        Assert.StartsWith($".mockery.yml:{message}", _project.Run("generate").Failed());
    }

    [Fact]
    public void Testify_mocks_behave_as_those_of_each_version()
    {
        _project.Write("app/app.go", """
            package app
            type Serial [16]byte
            type Oven interface {
                Bake(toppings ...string)
                Mint() (Serial, [2]int, error)
            }
            """);
        _project.Write("app/app_test.go", """
            package app
            import ("io"; "testing")
            func TestNilArray(t *testing.T) {
                m := NewRolled3(t)
                m.On("Mint").Return(nil, nil, io.EOF)
                if s, a, err := m.Mint(); s != (Serial{}) || a != [2]int{} || err != io.EOF { t.Fatal(s, a, err) }
            }
            func TestNoVariadicValues(t *testing.T) {
                var isNil []bool
                run := func(toppings ...string) { isNil = append(isNil, toppings == nil) }
                a, b, c := NewRolled2(t), NewUnrolled3(t), NewRolled3(t)
                a.EXPECT().Bake().Run(run); b.EXPECT().Bake().Run(run); c.EXPECT().Bake().Run(run)
                a.Bake(); b.Bake(); c.Bake()
                if isNil[0] || isNil[1] || !isNil[2] { t.Fatal(isNil) }
            }
            func TestUnmet(t *testing.T) { NewRolled3(t).EXPECT().Bake() }
            """);
        Generate("{ mockname: Rolled2, unroll-variadic: false, dir: app, filename: two_test.go }");
        Generate("{ structname: Rolled3 }, { structname: Unrolled3, template-data: { unroll-variadic: true } }");

        var output = _project.Go("test", "-v", "-count=1", "./app").Output;

        Assert.All(
            ["--- PASS: TestNilArray", "--- PASS: TestNoVariadicValues", "app_test.go:16: FAIL: 0 out of 1"],
            line => Assert.Contains(line, output));
        _project.RequireFormatted();

        void Generate(string configs)
        {
            _project.Write(
                ".mockery.yml", $"packages:\n example.com/m/app:\n  interfaces:\n   Oven:\n    configs: [{configs}]");
            _project.Run("mockery").Succeeded();
        }
    }

    private void Config(string settings, params string[] packages) => _project.Write(
        ".mockery.yml", $"{settings}packages:\n{string.Concat(packages.Select(path => $"  example.com/m/{path}:\n"))}");

    private string Code()
    {
        _project.Run("mockery").Succeeded();

        return _project.Read("out/m.go");
    }
}
