using System.Globalization;
using Microsoft.CodeAnalysis;

namespace Understudy.Extraction.Tests.Support;

/// <summary>Small projects whose root namespace is App.</summary>
internal static class Scenario
{
    public static UserProject Of(params string[] sources) =>
        new([.. sources, "global using App; namespace App { static class Root; }"]) { Name = "App" };

    /// <summary>Compiles without a warning, runs the statements, and returns what they return as text.</summary>
    public static string? Run(string source, string statements) => Of(source).Run(statements);

    public static string? Run(this UserProject project, string statements)
    {
        var entry = $$"""
            public static class Entry
            {
                public static object? Run() => Task.Run(RunAsync).GetAwaiter().GetResult();

                static async Task<object?> RunAsync() { await Task.Yield(); {{statements}} }

                static string Members(Type type) => string.Join(" ", type.GetMembers((System.Reflection.BindingFlags)0x36)
                    .Where(member => member is not System.Reflection.MethodInfo { IsSpecialName: true })
                    .Select(member => member.Name).Order(StringComparer.Ordinal));

                static string Bases(Type type) =>
                    string.Join(" ", type.GetInterfaces().Select(i => i.Name).Order(StringComparer.Ordinal));
            }
            """;

        return (project with { Sources = [.. project.Sources, entry] }).Generate().Run()?.ToString();
    }

    public static string TextOf(this GeneratedProject project, string @interface) =>
        project.Files.Single(file => Path.GetFileName(file.FilePath) == $"{@interface}.Interface.g.cs").ToString();

    public static string[] Messages(this GeneratedProject project) =>
        [.. project.GeneratorDiagnostics.Select(found => $"{found.Id} {found.GetMessage(CultureInfo.InvariantCulture)}")];

    /// <summary>The ids of the compiler's own warnings and errors, in source order.</summary>
    public static string CompilerProblems(this GeneratedProject project) =>
        string.Join(' ', project.Compilation.GetDiagnostics()
        .Where(found => found.Severity >= DiagnosticSeverity.Warning)
        .OrderBy(found => found.Location.SourceSpan.Start)
        .Select(found => found.Id));
}
