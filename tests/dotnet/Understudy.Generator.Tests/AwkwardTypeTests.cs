using Understudy.Generator.Tests.Support;

namespace Understudy.Generator.Tests;

/// <summary>Each file in AwkwardTypes declares types, and has code that throws if their mocks are wrong.</summary>
public class AwkwardTypeTests
{
    private static readonly string Folder =
        Path.Join(Command.RepositoryRoot, "tests/dotnet/Understudy.Generator.Tests/AwkwardTypes");

    public static TheoryData<string> Names => [.. FileNames];

    internal static IEnumerable<string> Sources => FileNames.Select(Source);

    private static IEnumerable<string> FileNames =>
        Directory.GetFiles(Folder).Select(path => Path.GetFileName(path)).Order(StringComparer.Ordinal);

    [Theory]
    [MemberData(nameof(Names))]
    public void The_mock_compiles_without_warnings_and_works(string name)
    {
        var project = new UserProject(Source(name));

        // The editor's mocks have every control, and a build's only those that the file names.
        Assert.NotEmpty(project.Generate().Emit());
        (project with { IsBuild = true }).Generate().Run();

        // The run throws if a mock is wrong, but only if the file checks what the mock did.
        Assert.Matches(@"Require\.|\.Received\(", Source(name));
    }

    private static string Source(string name) => $"""
        #pragma warning disable CS0649, CS8981, CS9265
        using System.Diagnostics.CodeAnalysis;
        using Alias = System.IDisposable;

        {File.ReadAllText(Path.Join(Folder, name))}
        """;
}
