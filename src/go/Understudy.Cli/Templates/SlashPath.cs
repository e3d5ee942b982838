namespace Understudy.Cli.Templates;

/// <summary>Go's path functions. Unlike .NET's they leave a relative path relative.</summary>
internal static class SlashPath
{
    public static string Base(string path) => path == "" ? "." : path.Split('/').LastOrDefault(part => part != "", "/");

    public static string Clean(string path)
    {
        var isRooted = path.StartsWith('/');
        var parts = new List<string>();

        foreach (var part in path.Split('/').Where(part => part is not ("" or ".")))
        {
            if (part == ".." && parts is [.., not ".."])
            {
                parts.RemoveAt(parts.Count - 1);
            }
            else if (part != ".." || !isRooted)
            {
                parts.Add(part);
            }
        }

        return isRooted ? $"/{string.Join('/', parts)}" : parts.Count == 0 ? "." : string.Join('/', parts);
    }
}
