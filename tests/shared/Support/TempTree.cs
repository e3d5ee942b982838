using System.Reflection;

namespace Understudy.TestSupport;

/// <summary>A temporary folder, filled from one text in which a line <c>-- path --</c> starts each file.</summary>
internal class TempTree(string? below = null) : IDisposable
{
    public static string Repository { get; } = typeof(TempTree).Assembly
        .GetCustomAttributes<AssemblyMetadataAttribute>()
        .Single(attribute => attribute.Key == "RepositoryRoot").Value!;

    public string Top { get; } = Directory.CreateTempSubdirectory("understudy-").FullName;

    public string Root => field ??= Directory.CreateDirectory(Path.Join(Top, below)).FullName;

    public string At(string path) => Path.GetFullPath(path, Root);

    public string Read(string path) => File.ReadAllText(At(path));

    public bool Has(string path) => File.Exists(At(path));

    public void Write(string path, string text) => Write(path, System.Text.Encoding.UTF8.GetBytes(text));

    public void Write(string path, byte[] content)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(At(path))!);
        File.WriteAllBytes(At(path), content);
    }

    public void Add(string archive)
    {
        foreach (var part in $"\n{archive}".Split("\n-- ").Skip(1).Select(part => $"{part}\n".Split(" --\n", 2)))
        {
            Write(part[0], part[1]);
        }
    }

    public void Copy(string from, string to)
    {
        foreach (var file in Directory.GetFiles(from, "*", SearchOption.AllDirectories))
        {
            Write(Path.Join(to, Path.GetRelativePath(from, file)), File.ReadAllBytes(file));
        }
    }

    /// <summary>Every file's path, with its content.</summary>
    public SortedDictionary<string, string> Snapshot() => new(
        Directory.GetFiles(Root, "*", SearchOption.AllDirectories)
            .ToDictionary(file => Path.GetRelativePath(Root, file), File.ReadAllText),
        StringComparer.Ordinal);

    public void Dispose() => Directory.Delete(Top, recursive: true);
}
