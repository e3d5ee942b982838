namespace Understudy.Cli.Tests;

/// <summary>A dependency's types are found without parsing all its files, wherever and however they stand.</summary>
public sealed class DependencyTests : IDisposable
{
    private readonly GoProject _project = new("""
        -- go.mod --
        module example.com/m
        go 1.19
        require a.io/lib v1.0.0
        -- vendor/modules.txt --
        # a.io/lib v1.0.0
        ## explicit
        a.io/lib
        -- vendor/a.io/lib/a.go --
        package lib
        const text = `
        type Door interface{ Quoted() }`
        func f() {
            type Door interface{ Local() }
        }
        -- vendor/a.io/lib/door.go --
        //go:build never

        package lib
        type Door interface{ Excluded() }
        -- vendor/a.io/lib/door_plan9.go --
        package lib
        type Door interface{ Foreign() }
        -- vendor/a.io/lib/door_test.go --
        package lib
        type Door interface{ Tested() }
        -- app/app.go --
        package app
        import "a.io/lib"
        type App interface{ lib.Door }
        """);

    public void Dispose() => _project.Dispose();

    [Theory]
    [InlineData("\ntype Door interface{ Open() }")]
    [InlineData("; type\n\tDoor interface{ Open() }")]
    [InlineData("\r\n/* a */ type /* b */ Door interface{ Open() }")]
    [InlineData("\ntype(\n\tA int\n\tDoor interface{ Open() }\n)")]
    [InlineData("\ntype Door = dör\ntype dör interface{ Open() }")]
    public void A_declaration_is_found_in_any_form(string declaration)
    {
        _project.Write("vendor/a.io/lib/z.go", $"package lib{declaration}");

        Assert.Contains("OpenFunc", _project.Run("mock ./app").Succeeded());
    }

    [Fact]
    public void Another_file_may_hide_a_predeclared_name()
    {
        _project.Write("vendor/a.io/lib/y.go", "package lib\ntype Door interface{ error }");
        _project.Write("vendor/a.io/lib/z.go", "package lib\ntype error interface{ Own() }");

        Assert.Contains("OwnFunc", _project.Run("mock ./app").Succeeded());
    }

    [Theory]
    [InlineData("type Door interface{ Open( }", "z.go:2:28: syntax error")]
    [InlineData("type Doors interface{}", "did you mean Doors?")]
    public void A_missing_name_is_explained_by_the_whole_package(string declaration, string message)
    {
        _project.Write("vendor/a.io/lib/z.go", $"package lib\n{declaration}");

        Assert.Contains(message, _project.Run("mock ./app").Failed());
    }

    [Fact]
    public void A_dependency_that_imports_the_output_is_noticed()
    {
        _project.Write("vendor/a.io/lib/y.go", "package lib\ntype Key int\ntype Door interface{ Open(Key) }");
        _project.Write("vendor/a.io/lib/z.go", "package lib\nimport _ \"example.com/m/out\"");

        Assert.Contains("import cycle", _project.Run("mock ./app -t App -o out/m.go").Failed());
    }
}
