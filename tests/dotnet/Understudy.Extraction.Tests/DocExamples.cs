using Understudy;

[assembly: Adapt(typeof(Environment), Include = ["GetEnvironmentVariable", "ProcessorCount"])]
[assembly: Adapt(typeof(Guid), Static = true, Name = "IIds", Include = [nameof(Guid.NewGuid)])]

namespace Understudy.Extraction.Tests;

[ExtractInterface(Exclude = [nameof(Reset)])]
public partial class Billing
{
    public decimal Total { get; private set; }

    /// <summary>Adds an amount to the total.</summary>
    public void Charge(decimal amount, int times = 1) => Total += amount * times;

    public void Reset() => Total = 0;
}

public class DocExamples
{
    [Fact]
    public void An_extracted_interface_is_implemented_and_mocked()
    {
        IBilling real = new Billing();
        var mock = IBilling.Mock();
        mock.When.Total.Returns(5m);

        real.Charge(2);

        Assert.Equal((2m, 5m), (real.Total, ((IBilling)mock).Total));
    }

    [Fact]
    public void The_page_shows_the_interface_that_its_first_example_generates()
    {
        static string Read(string path) => File.ReadAllText(Path.Join(UserProject.Metadata("RepositoryRoot"), path));

        var shown = Read("docs/dotnet/extraction.md").Split("```cs\n")[1].Split("```")[0];
        var generated = new UserProject(Read("tests/dotnet/Understudy.Docs.Fixture/Billing.cs")).Generate().Files;

        Assert.Contains(shown, string.Concat(generated));
    }

    [Fact]
    public void Static_members_are_narrowed_and_named()
    {
        Assert.Equal(Environment.ProcessorCount, new EnvironmentAdapter().ProcessorCount);
        Assert.NotEqual(Guid.Empty, new IdsAdapter().NewGuid());
    }

    [Fact]
    public void Adapters_are_made_by_hand_by_each_other_or_by_a_factory()
    {
        IFile file = new FileAdapter();
        IFileInfo info = new FileInfoAdapter(new FileInfo("notes.txt"));
        IDirectoryInfo? folder = info.Directory;
        IFileInfo other = new FileInfoFactory().Create("other.txt");

        Assert.Equal(folder!.FullName, other.DirectoryName);
        Assert.False(file.Exists(info.FullName));
    }
}
