using Understudy;

[assembly: Adapt(typeof(File))]
[assembly: Adapt(typeof(FileInfo), Factory = true)]
[assembly: Adapt(typeof(DirectoryInfo))]
[assembly: Adapt(typeof(FileSystemInfo))]

namespace Understudy.Extraction.Tests;

/// <summary>Each piece of code under test runs once on the disk and once against mocks.</summary>
public sealed class RealFileTests : IDisposable
{
    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory("understudy-");

    public void Dispose() => _folder.Delete(recursive: true);

    [Fact]
    public async Task Static_members_work_on_real_files()
    {
        await File.WriteAllTextAsync(PathOf("in.txt"), "quiet");

        await ShoutAsync(new FileAdapter(), PathOf("in.txt"), PathOf("out.txt"));

        Assert.Equal("QUIET", await File.ReadAllTextAsync(PathOf("out.txt")));
        Assert.False(File.Exists(PathOf("in.txt")));
    }

    [Fact]
    public async Task The_same_code_runs_against_a_mock_of_the_static_members()
    {
        using var scope = TestScope.Begin();
        var file = IFile.Mock();
        file.When.ReadAllTextAsync("in.txt").Returns("quiet");
        CallOrder.Chain(file.Expect.WriteAllText("out.txt", "QUIET"), file.Expect.Delete("in.txt"));

        await ShoutAsync(file, "in.txt", "out.txt");
    }

    [Fact]
    public void Instances_work_on_real_files()
    {
        File.WriteAllText(PathOf("empty.log"), "");
        File.WriteAllText(PathOf("full.log"), "text");

        Assert.Equal(["empty.log"], DeleteEmptyLogs(new DirectoryInfoAdapter(_folder)));
        Assert.Equal(["full.log"], _folder.GetFiles().Select(file => file.Name));
    }

    [Fact]
    public void The_same_code_runs_against_mocks_of_the_instances()
    {
        using var scope = TestScope.Begin();
        var (folder, empty, full) = (IDirectoryInfo.Mock(), IFileInfo.Mock(), IFileInfo.Mock());
        folder.When.GetFiles("*.log").Returns([empty, full]);
        full.When.Length.Returns(4);
        empty.When.Length.Returns(0);
        empty.When.Name.Returns("empty.log");
        empty.Expect.Delete();

        Assert.Equal(["empty.log"], DeleteEmptyLogs(folder));
    }

    [Fact]
    public void Results_are_wrapped_in_their_closest_adapter()
    {
        File.WriteAllText(PathOf("a.txt"), "abc");
        _folder.CreateSubdirectory("b");

        var entries = new DirectoryInfoAdapter(_folder).EnumerateFileSystemInfos().OrderBy(entry => entry.Name).ToList();

        Assert.Equal(3, Assert.IsAssignableFrom<IFileInfo>(entries[0]).Length);
        Assert.Equal(_folder.Name, Assert.IsAssignableFrom<IDirectoryInfo>(entries[1]).Parent!.Name);
        Assert.Null(new DirectoryInfoAdapter(_folder).Root.Parent);
    }

    [Fact]
    public void A_factory_creates_adapters_and_exceptions_pass_through()
    {
        var missing = new FileInfoFactory().Create(PathOf("missing.txt"));

        Assert.False(missing.Exists);
        Assert.Throws<FileNotFoundException>(() => missing.Length);
    }

    [Fact]
    public void Adapters_of_one_object_are_equal_and_print_as_it_does()
    {
        var info = new FileInfo(PathOf("a.txt"));
        var adapter = new FileInfoAdapter(info);

        Assert.Same(info, adapter.Wrapped);
        Assert.Single(new HashSet<IFileInfo> { adapter, new FileInfoAdapter(info) });
        Assert.NotEqual(adapter, new FileInfoAdapter(new FileInfo(PathOf("b.txt"))));
        Assert.Equal(info.ToString(), adapter.ToString());
        Assert.Throws<ArgumentNullException>(() => new FileInfoAdapter(null!));
    }

    private static async Task ShoutAsync(IFile file, string from, string to)
    {
        file.WriteAllText(to, (await file.ReadAllTextAsync(from)).ToUpperInvariant());
        file.Delete(from);
    }

    private static List<string> DeleteEmptyLogs(IDirectoryInfo folder)
    {
        var empty = folder.GetFiles("*.log").Where(file => file.Length == 0).ToList();
        empty.ForEach(file => file.Delete());

        return empty.ConvertAll(file => file.Name);
    }

    private string PathOf(string name) => Path.Combine(_folder.FullName, name);
}
