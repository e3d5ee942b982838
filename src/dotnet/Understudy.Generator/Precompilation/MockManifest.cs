using System.Security.Cryptography;
using System.Text;
using Microsoft.CodeAnalysis;
using Understudy.Generator.Emit;
using Understudy.Generator.Model;
using Understudy.Generator.Model.Mocks;

namespace Understudy.Generator.Precompilation;

/// <summary>What an assembly of precompiled mocks says of itself, in its attributes.</summary>
internal static class MockManifest
{
    private const string MocksKey = "Understudy.Mocks";
    private const string ReferencesKey = "Understudy.References";

    /// <summary>The package's targets look for this text in the project's last output.</summary>
    private const string DueKey = "Understudy.PrecompilationIsDue";

    public static GeneratedSource Due { get; } = Attributes([Metadata(DueKey, [])]);

    public static GeneratedSource Write(IEnumerable<GeneratedSource> mocks, Compilation project)
    {
        var key = project.Assembly.Identity.PublicKey;
        var friend = project.AssemblyName
            + (key.IsEmpty ? "" : ", PublicKey=" + BitConverter.ToString([.. key]).Replace("-", ""));

        return Attributes(
        [
            $"global::System.Runtime.CompilerServices.InternalsVisibleTo({Literals.Text(friend)})",
            "global::System.Diagnostics.CodeAnalysis.ExcludeFromCodeCoverage",
            Metadata(MocksKey, mocks.Select(Hash)),
            Metadata(ReferencesKey, ModuleIds(project)),
        ]);
    }

    /// <summary>
    /// The hashes of the project's precompiled mocks. There are none if any assembly that they were compiled against
    /// has changed, since the same text may then mean something else.
    /// </summary>
    public static HashSet<string> Read(Compilation project)
    {
        var attributes = project.SourceModule.ReferencedAssemblySymbols
            .Where(assembly => assembly.Name == project.AssemblyName + Portability.AssemblySuffix)
            .FirstOrDefault(assembly => assembly.GivesAccessTo(project.Assembly))
            ?.GetAttributes() ?? [];

        return Values(ReferencesKey) is { Count: > 0 } needed && needed.IsSubsetOf(ModuleIds(project))
            ? Values(MocksKey)
            : [];

        HashSet<string> Values(string key) =>
        [
            .. attributes.SelectMany(attribute =>
                attribute.ConstructorArguments is [{ Value: string name }, { Value: string values }] && name == key
                    ? values.Split(' ')
                    : []),
        ];
    }

    public static string Hash(GeneratedSource mock)
    {
        using var sha = SHA256.Create();

        return Convert.ToBase64String(sha.ComputeHash(Encoding.UTF8.GetBytes(mock.Text)), 0, 18);
    }

    private static IEnumerable<string> ModuleIds(Compilation project) => project.SourceModule.ReferencedAssemblySymbols
        .SelectMany(static assembly => assembly.GetMetadata()?.GetModules() ?? [])
        .Select(static module => module.GetModuleVersionId().ToString("N"));

    private static string Metadata(string key, IEnumerable<string> values) =>
        $"global::System.Reflection.AssemblyMetadata(\"{key}\", \"{string.Join(" ", values)}\")";

    private static GeneratedSource Attributes(string[] attributes)
    {
        var code = CodeWriter.ForMocks();
        foreach (var attribute in attributes)
        {
            code.Verbatim($"[assembly: {attribute}]");
        }

        return new("Mocks.Precompiled.g.cs", code.ToString());
    }
}
