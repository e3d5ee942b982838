using Microsoft.CodeAnalysis;
using Understudy.Extraction.Tests.Support;

namespace Understudy.Extraction.Tests;

public class SweepTests(ITestOutputHelper output)
{
    // UNDERSTUDY_SWEEP=System.Text,System.Data sweeps other namespaces, and a name that ends in * those below it too.
    private static readonly string[] Namespaces =
        (Environment.GetEnvironmentVariable("UNDERSTUDY_SWEEP")
            ?? "System.IO,System.Net.Http,System.Diagnostics,System.Threading")
        .Split(',');

    [Fact]
    public void Every_class_of_four_framework_namespaces_is_adapted_and_mocked()
    {
        var classes = Sweep.FrameworkTypes().FindAll(type =>
            type.TypeKind == TypeKind.Class
            && Namespaces.Any(name =>
                System.IO.Enumeration.FileSystemName.MatchesSimpleExpression(name, $"{type.ContainingNamespace}"))
            && type.ContainingType is not { IsGenericType: true }
            && !type.GetAttributes().Any(attribute =>
                attribute.AttributeClass!.Name is "ObsoleteAttribute" or "ExperimentalAttribute"));

        Assert.InRange(classes.Count, 171, int.MaxValue);
        AdaptAndMock(classes, []);
    }

    [Fact]
    public void The_blob_clients_are_adapted_and_mocked()
    {
        MetadataReference[] azure =
        [
            .. Directory.GetFiles(AppContext.BaseDirectory, "*.dll")
                .Where(path => Path.GetFileName(path).StartsWith("Azure.", StringComparison.Ordinal)
                    || Path.GetFileName(path) is "System.ClientModel.dll" or "System.Memory.Data.dll")
                .Select(path => MetadataReference.CreateFromFile(path)),
        ];
        var compilation = new UserProject { References = azure }.Compilation();

        AdaptAndMock([compilation.GetTypeByMetadataName("Azure.Storage.Blobs.BlobClient")!], azure);
        AdaptAndMock(
            [.. "BlobClient BlobContainerClient BlobServiceClient Specialized.BlobBaseClient".Split(' ')
                .Select(name => compilation.GetTypeByMetadataName($"Azure.Storage.Blobs.{name}")!)],
            azure);
    }

    private void AdaptAndMock(List<INamedTypeSymbol> classes, MetadataReference[] references)
    {
        var attributes = new List<string>();
        var mocks = new List<string>();
        var calls = new List<string>();

        foreach (var type in classes)
        {
            var home = $"Adapted.{type.ContainingNamespace}.{type.ContainingType?.Name}".TrimEnd('.');
            var hasFactory = type is { IsAbstract: false, IsStatic: false }
                && !classes.Exists(other => other.Name == $"{type.Name}Factory");
            var written = Sweep.Name(type.IsGenericType ? type.ConstructUnboundGenericType() : type);
            var adapt = $"[assembly: Adapt(typeof({written}), Namespace = \"{home}\"";

            attributes.Add($"{adapt}, Factory = {(hasFactory ? "true" : "false")})]");
            Mock($"I{type.Name}");

            if (hasFactory)
            {
                Mock($"I{type.Name}Factory");
            }

            if (!type.IsStatic && type.GetMembers()
                .Any(member => member is { IsStatic: true, DeclaredAccessibility: Accessibility.Public }))
            {
                attributes.Add($"{adapt}, Static = true)]");
                Mock($"I{type.Name}Static");
            }

            void Mock(string name)
            {
                var method = $"Mock{mocks.Count}";
                var arguments = type.IsGenericType ? $"<{string.Join(", ", type.TypeParameters)}>" : "";

                mocks.Add(Sweep.Factory(type, method, "")
                    .Replace($"{Sweep.Name(type)}.Mock(", $"global::{home}.{name}{arguments}.Mock("));
                calls.AddRange(type.IsGenericType ? [] : [$"{method}() is global::{home}.{name}"]);
            }
        }

        var entry = $$"""
            public static class Entry
            {
                {{string.Join('\n', mocks)}}
                [Obsolete] public static bool[] Run() => [{{string.Join(", ", calls)}}];
            }
            """;
        var project = new UserProject(string.Join('\n', attributes), entry)
        {
            References = references,
            AllowUnsafe = false,
        }.Generate();

        var leftOut = project.Messages();
        output.WriteLine($"{classes.Count} classes, {mocks.Count} interfaces, {leftOut.Length} members left out");
        Array.ForEach(leftOut, output.WriteLine);

        Assert.Equal(calls.Count, ((bool[])project.Run()!).Count(isMock => isMock));
        Assert.All(leftOut, message => Assert.Matches("^UND106 .* because .*; ", message));
        Assert.All(classes, type => AssertComplete(type, project, leftOut));
    }

    // Each member that the class declares is in its interface, under its name, or was reported.
    private static void AssertComplete(INamedTypeSymbol type, GeneratedProject project, string[] leftOut)
    {
        var home = $"Adapted.{type.ContainingNamespace}.{type.ContainingType?.Name}".TrimEnd('.');
        var result = project.Compilation.GetTypeByMetadataName($"{home}.I{type.MetadataName}")!;
        var offered = result.AllInterfaces.Append(result).SelectMany(part => part.GetMembers())
            .CountBy(member => member.Name).ToDictionary();

        var declared = type.GetMembers()
            .Where(member => member is not ITypeSymbol
                and { DeclaredAccessibility: Accessibility.Public, CanBeReferencedByName: true })
            .Where(member => member.IsStatic == type.IsStatic
                && member.Name is not ("ToString" or "Equals" or "GetHashCode" or "GetType"));

        foreach (var (name, count) in declared.CountBy(member => member.Name))
        {
            var reported = leftOut.Count(message => message.Contains($"'I{type.Name}'") && message.Contains($".{name}"));

            Assert.True(offered.GetValueOrDefault(name) + reported >= count, $"{type}.{name} is missing");
        }
    }
}
