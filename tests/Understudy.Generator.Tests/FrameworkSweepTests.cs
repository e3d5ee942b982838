using Microsoft.CodeAnalysis;
using Understudy.Generator.Tests.Support;

namespace Understudy.Generator.Tests;

public class FrameworkSweepTests(ITestOutputHelper output)
{
    [Fact]
    public void Every_framework_interface_is_mocked_without_a_warning_in_under_50000_lines()
    {
        var interfaces = Sweep.FrameworkTypes().FindAll(type => type.TypeKind == TypeKind.Interface);
        var plain = interfaces.Index().Where(entry => !entry.Item.IsGenericType).ToList();

        var project = new UserProject($$"""
            public static class Entry
            {
                {{string.Join('\n', interfaces.Select((type, i) => Sweep.Factory(type, $"Mock{i}", "MockMode.Loose")))}}

                [Obsolete] public static (Type, object)[] Run() =>
                    [{{string.Join(", ",
                        plain.Select(entry => $"(typeof({Sweep.Name(entry.Item)}), Mock{entry.Index}())"))}}];
            }
            """).Generate();

        var lines = project.Files.Sum(file => file.GetText().Lines.Count);
        output.WriteLine($"{interfaces.Count} interfaces, {plain.Count} not generic, {lines} generated lines");
        var mocks = ((Type Interface, object Mock)[])project.Run()!;

        Assert.InRange(interfaces.Count, 308, int.MaxValue);
        Assert.Equal(plain.Count, mocks.Count(entry => entry.Interface.IsInstanceOfType(entry.Mock)));
        Assert.InRange(lines, 1, 49_999);
    }
}
