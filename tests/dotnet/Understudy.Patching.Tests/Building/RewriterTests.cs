using System.Reflection;
using System.Security.Cryptography;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Emit;

namespace Understudy.Patching.Tests.Building;

public sealed class RewriterTests : IDisposable
{
    private const string Library = """
        public static class Shop
        {
            public static int Year() => DateTime.UtcNow.Year;

            public static async Task FailAsync()
            {
                await Task.Yield();
                _ = DateTime.UtcNow.ToString() + Environment.MachineName;
                throw new InvalidOperationException();
            }
        }
        """;

    private const string Tests = """
        public static class Entry
        {
            public static int Run()
            {
                DateTime.Patch().When.UtcNow.Returns(new DateTime(2030, 1, 1));
                return Shop.Year();
            }
        }
        """;

    private readonly Workshop _workshop = new();

    private static Compilation Shop => new UserProject(Library) { Name = "Shop" }.Compilation();

    public void Dispose() => _workshop.Dispose();

    [Theory]
    [InlineData(DebugInformationFormat.PortablePdb, "Shop.dll Shop.pdb", ":line 9")]
    [InlineData(DebugInformationFormat.Embedded, "Shop.dll", ":line 9")]
    [InlineData(null, "Shop.dll", "Shop.FailAsync()")]
    public async Task Each_kind_of_symbols_is_kept(DebugInformationFormat? symbols, string files, string frameEnd)
    {
        _workshop.CompileLibrary(Shop, symbols);
        _workshop.CompileTests(Tests);

        Assert.Equal(files.Split(' '), _workshop.Rewrite());
        Assert.Equal(2030, _workshop.Run());

        var fail = _workshop.Load("Shop").GetType("Shop")!.GetMethod("FailAsync")!.CreateDelegate<Func<Task>>();
        var thrown = await Assert.ThrowsAsync<InvalidOperationException>(fail);

        Assert.EndsWith(frameEnd, thrown.StackTrace!.Split(Environment.NewLine)[0]);
    }

    [Fact]
    public void A_strong_name_is_kept()
    {
        using var key = new RSACryptoServiceProvider(2048);
        File.WriteAllBytes(_workshop.At("key.snk"), key.ExportCspBlob(includePrivateParameters: true));

        _workshop.CompileLibrary(Shop.WithOptions(
            Shop.Options.WithCryptoKeyFile(_workshop.At("key.snk"))
                .WithStrongNameProvider(new DesktopStrongNameProvider())));
        _workshop.CompileTests(Tests);
        _workshop.Rewrite();

        var name = AssemblyName.GetAssemblyName(_workshop.At("shop/Shop.dll")).FullName;

        Assert.DoesNotContain("PublicKeyToken=null", name);
        Assert.Equal(name, _workshop.Load("Shop").FullName);
        Assert.Equal(2030, _workshop.Run());
    }

    [Fact]
    public void Only_the_patched_members_calls_are_redirected()
    {
        Build();

        var stubs = _workshop.Load("Shop").GetTypes()
            .Where(type => type.FullName!.StartsWith("<Understudy>", StringComparison.Ordinal))
            .SelectMany(type => type.GetMethods(BindingFlags.Static | BindingFlags.NonPublic))
                .Where(method => method.IsAssembly);

        Assert.Equal(["get_UtcNow"], stubs.Select(stub => stub.Name));
    }

    [Fact]
    public void It_is_incremental_and_repeatable_and_trusts_nothing_that_a_killed_build_left()
    {
        Build();
        var path = _workshop.At("obj/patched/Shop.dll");
        var (content, written) = (File.ReadAllBytes(path), File.GetLastWriteTimeUtc(path));

        _workshop.CompileTests(Tests + "class Edit;");
        _workshop.Rewrite();
        Assert.Equal(written, File.GetLastWriteTimeUtc(path));

        Action[] accidents =
        [
            () => File.WriteAllBytes(path, content[..100]),
            () => File.Delete(_workshop.At("obj/patched/Shop.pdb")),
            () => File.WriteAllText(path + ".calls", ""),
            () => File.WriteAllText(_workshop.At("obj/patched/Tests.dll.slots"), "System.Runtime\tSys"),
        ];
        foreach (var accident in accidents)
        {
            accident();

            Assert.Equal(["Shop.dll", "Shop.pdb"], _workshop.Rewrite());
            Assert.Equal(content, File.ReadAllBytes(path));
        }
    }

    [Fact]
    public void A_changed_library_is_rewritten_again_and_nothing_is_once_the_last_patch_goes()
    {
        Build();
        _workshop.CompileLibrary(
            new UserProject(Library.Replace(".Year;", ".Year + 1;")) { Name = "Shop" }.Compilation());
        _workshop.Rewrite();
        Assert.Equal(2031, _workshop.Run());

        _workshop.CompileTests("class Entry;");
        Assert.Empty(_workshop.Rewrite("clean"));
        Assert.Equal(["Shop.dll", "Shop.pdb", "Tests.dll", "Tests.pdb"], Directory.GetFiles(_workshop.At("clean"))
            .Select(Path.GetFileName).Order());
    }

    [Fact]
    public void Files_that_are_not_the_builds_fail_the_test()
    {
        Build();

        File.Copy(_workshop.At("shop/Shop.dll"), _workshop.At("bin/Shop.dll"), overwrite: true);
        Assert.Contains("Shop is not the copy that the build rewrote", Failure());

        File.WriteAllText(_workshop.At("bin/Tests.patches"), "");
        Assert.Contains("Tests.patches is from another build", Failure());

        File.Delete(_workshop.At("bin/Tests.patches"));
        Assert.Contains("the build did not rewrite the calls", Failure());
    }

    [Fact]
    public void A_library_in_the_tests_own_folder_is_left_alone()
    {
        _workshop.CompileLibrary(Shop);
        _workshop.CompileTests(Tests);

        Assert.Empty(_workshop.Rewrite("shop"));
        Assert.StartsWith("warning UND313: 'Shop' is built into", Assert.Single(_workshop.Problems));
        Assert.StartsWith("DateTime.UtcNow cannot be patched in Shop", Failure("shop"));
    }

    [Fact]
    public void Bad_items_and_damaged_files_are_errors()
    {
        Build();
        _workshop.Rewrite("bin", "Nope", "System.Linq", "xunit.v3.core");

        File.WriteAllBytes(_workshop.At("shop/Shop.dll"), File.ReadAllBytes(_workshop.At("shop/Shop.dll"))[..700]);
        _workshop.Rewrite("bin", "Shop");

        Assert.Collection(
            _workshop.Problems,
            problem => Assert.Matches("^error UND311: .*'Nope'.*without '.dll'", problem),
            problem => Assert.Matches("^error UND311: .*framework's own assemblies", problem),
            problem => Assert.Matches("^error UND311: .*test runner", problem),
            problem => Assert.StartsWith("error UND312: 'Shop' could not be rewritten", problem));
    }

    private void Build()
    {
        _workshop.CompileLibrary(Shop);
        _workshop.CompileTests(Tests);
        _workshop.Rewrite();
    }

    private string Failure(string output = "bin") =>
        Assert.Throws<UnderstudyException>(() => _workshop.Run(output)).Message;
}
