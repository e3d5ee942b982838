namespace Understudy.Cli.Tests;

public class StyleBehaviourTests
{
    [Theory]
    [InlineData("moq")]
    [InlineData("gomock")]
    [InlineData("testify")]
    [InlineData("counterfeiter")]
    [InlineData("smock")]
    [InlineData("options")]
    [InlineData("plain")]
    public void The_Go_tests_of_a_style_pass_under_the_race_detector(string folder)
    {
        using var project = new GoProject();
        project.Copy(GoProject.Fixture("Behaviour"), ".");

        project.Run($"generate ./{folder}").Succeeded();

        Assert.Contains("--- PASS", project.Go("test", "-race", "-v", "-count=1", $"./{folder}").Succeeded());
        project.Go("vet", $"./{folder}").Succeeded();
        project.RequireFormatted();
    }

    [Theory]
    [InlineData(
        "mockgen -source store/store.go -package mocks -destination mockgen/mocks/Store.go",
        "mock ./store --style gomock --runtime github.com/golang/mock -o mockgen/mocks/Store.go")]
    [InlineData(
        "mockery --dir store --name Store --with-expecter --output mockery/mocks",
        "mock ./store -t Store:Store --style testify -o mockery/mocks/Store.go")]
    public void One_Go_test_passes_on_the_original_tools_output_and_on_ours(string original, string native)
    {
        using var project = new GoProject();
        var tool = original.Split(' ')[0];
        project.Copy(GoProject.Fixture("Parity"), ".");
        project.Write("go.mod", "module example.com/m\ngo 1.19\nrequire github.com/golang/mock v1.6.0\n");

        Shell.Run(project.Root, project.GoPathMode, original.Split(' ')).Succeeded();
        RequirePass(isOurs: false);

        project.Run(native).Succeeded();
        RequirePass(isOurs: true);

        File.Delete(project.At($"{tool}/mocks/Store.go"));
        project.Run(original).Succeeded();
        RequirePass(isOurs: true);

        void RequirePass(bool isOurs)
        {
            Assert.Equal(isOurs, project.Read($"{tool}/mocks/Store.go").Contains("by understudy"));
            Assert.Contains("--- PASS: TestParity", project.Go("test", "-v", "-count=1", $"./{tool}").Succeeded());
        }
    }
}
