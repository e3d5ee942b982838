using System.Reflection;
using Microsoft.CodeAnalysis.Diagnostics;
using Understudy.Analyzers;
using Understudy.Generator.Tests.Support;

namespace Understudy.Generator.Tests;

/// <summary>Builds and runs the first examples of the pages, with each edit that they describe.</summary>
public class PageTests
{
    private const string Fault = "store.Save(order);";

    private static readonly string Shop = Read("samples/dotnet/FirstMock/Shop.cs");
    private static readonly string ShopTests = Read("samples/dotnet/FirstMock/ShopTests.cs");
    private static readonly string AlarmTests = Read("samples/dotnet/Mistakes/AlarmTests.cs");

    [Fact]
    public void The_first_mock_finds_the_fault_and_passes_once_it_is_mended()
    {
        AssertShown("mocks", Run("ShopTests", ShopTests, Shop)?.Message.Split("\n\n")[0] + "\n...");
        Assert.Null(Run("ShopTests", ShopTests, Shop.Replace(Fault, "store.Save(order with { IsPaid = true });")));
    }

    [Fact]
    public void The_first_mock_misses_a_call() =>
        AssertShown("mocks", Run("ShopTests", ShopTests, Shop.Replace(Fault, ""))?.Message);

    [Fact]
    public void A_loose_mock_tells_of_its_default_result()
    {
        var test = ShopTests.Replace("IStore.Mock()", "IStore.Mock(MockMode.Loose)").Replace("Find(42)", "Find(41)");
        var lines = Assert.IsType<NullReferenceException>(Run("ShopTests", test, Shop)).StackTrace!.Split('\n');

        AssertShown("mocks", string.Join('\n', lines.SkipWhile(line => !line.Contains("matched no setup")).Take(4)));
    }

    [Fact]
    public async Task A_check_that_names_no_member_passes_with_a_warning()
    {
        var warnings = await Build(AlarmTests).Compilation.WithAnalyzers([new MisuseAnalyzer()])
            .GetAnalyzerDiagnosticsAsync(TestContext.Current.CancellationToken);

        AssertShown("diagnostics", Assert.Single(warnings).ToString(), "AlarmTests");
        Assert.Null(Run("AlarmTests", AlarmTests));
        AssertShown("diagnostics", Run("AlarmTests", AlarmTests.Replace("Received(2)", "Received(2).Ring()"))?.Message);
    }

    [Fact]
    public void A_class_without_virtual_members_is_an_error()
    {
        var project = Build(AlarmTests.Replace("IBell.Mock(", "Alarm.Mock("));

        AssertShown("diagnostics", Assert.Single(project.GeneratorDiagnostics).ToString(), "AlarmTests");
    }

    private static string Read(string path) => File.ReadAllText(Path.Combine(Command.RepositoryRoot, path));

    private static GeneratedProject Build(params string[] sources) =>
        new UserProject(sources) { References = [UserProject.ReferenceTo(typeof(FactAttribute))] }.Generate();

    /// <summary>What the one test of a class throws, if anything.</summary>
    private static Exception? Run(string testClass, params string[] sources)
    {
        var type = Assembly.Load(Build(sources).Emit()).GetType(testClass)!;
        var test = type.GetMethods().Single(method => method.IsDefined(typeof(FactAttribute)));

        return Record.Exception(test.CreateDelegate<Action>(Activator.CreateInstance(type)));
    }

    private static void AssertShown(string page, string? message, string firstFile = "ShopTests")
    {
        var block = $"```text\n{message?.Replace("File0", firstFile)}\n```";

        Assert.True(Read($"docs/dotnet/{page}.md").Contains(block), $"{page}.md does not show:\n{block}");
    }
}
