using Understudy;
using Xunit;

[assembly: Adapt(typeof(File))]

namespace NewProject;

public class AdapterTests
{
    [Fact]
    public void An_adapter_and_its_mock_are_interchangeable()
    {
        var mock = IFile.Mock();
        mock.When.Exists("none").Returns(true);

        Require.Equal([false, true], new IFile[] { new FileAdapter(), mock }.Select(file => file.Exists("none")));
    }
}
