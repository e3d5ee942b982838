namespace Understudy.Cli.Tests.StandIns;

public sealed class IfacemakerTests : IDisposable
{
    private readonly GoProject _project = new("""
        -- garden/garden.go --
        package garden
        type Rake struct{}
        -- shed/shed.go --
        package shed
        import ("fmt"; "example.com/m/garden")
        type Shed struct{}
        func (Shed) Lend() garden.Rake { panic(0) }
        func (Shed) lock() {}
        type Key interface{ comparable }
        type Crate[K Key, V fmt.Stringer] struct{}
        func (*Crate[K, V]) Get(K) V { panic(0) }
        -- elsewhere/doc.go --
        package elsewhere
        """);

    public void Dispose() => _project.Dispose();

    [Fact]
    public void Type_parameters_in_brackets_are_taken_as_written()
    {
        Extract("Crate[K,V]", "Plain");
        Extract("Crate[K, V]", "Loose[K, V any]");
        Extract("Crate[K,V]", "Swapped[V fmt.Stringer, K shed.Key]");

        _project.RequireCompiles(
            "api",
            "api",
            "\"time\"; \"example.com/m/shed\"",
            "var c *shed.Crate[int, time.Month]; var _ Plain[int, time.Month] = c; "
            + "var _ Swapped[time.Month, int] = c; var _ Loose[[]int, int]");

        void Extract(string type, string name) => Run(type, name, $"api/{name.Split('[')[0]}.go").Succeeded();
    }

    [Theory]
    [InlineData("I[K any]", 1, "Crate has 2 type parameters, but [K any] has 1")]
    [InlineData("I[K, V sort.Interface]", 1, "no source file imports sort")]
    [InlineData("I[K, V any] int; var _ [1]", 2, "is not a list of type parameters")]
    public void A_list_that_cannot_work_is_refused(string name, int code, string message) =>
        Assert.Contains(message, Run("Crate", name, "api/i.go").Failed(code));

    [Theory]
    [InlineData("ifacemaker -f ../shed/shed.go -s Shed -i I -p garden", "garden")]
    [InlineData("ifacemaker -f ../shed/shed.go -s Shed -i I -p garden", "elsewhere")]
    [InlineData("extract ../shed -t Shed --package garden", "garden")]
    public void Printed_code_does_not_import_its_own_package(string line, string directory)
    {
        var code = _project.Run(line, directory).Succeeded();

        Assert.Contains("\tLend() Rake\n", code);
        Assert.DoesNotContain("import", code);
    }

    [Fact]
    public void A_stray_word_is_ignored_with_a_warning()
    {
        var result = _project.Run("ifacemaker -f shed.go absent.go -s Shed -i I -p shed --not-exported false", "shed");

        Assert.Contains("\tlock()\n", result.Succeeded());
        Assert.All(["absent.go", "false"], word => Assert.Contains($"the word {word} is ignored", result.Error));
    }

    private Result Run(string type, string name, string output) =>
        _project.Run(["ifacemaker", "-f", "shed/shed.go", "-s", type, "-i", name, "-p", "api", "-o", output]);
}
