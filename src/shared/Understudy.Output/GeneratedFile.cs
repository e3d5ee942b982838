namespace Understudy.Output;

/// <summary>The content that a file should have.</summary>
/// <param name="Path">Where the file goes.</param>
/// <param name="Content">Its bytes, UTF-8.</param>
/// <param name="Force">Whether it may replace a file that has no generated-code header.</param>
public sealed record GeneratedFile(string Path, byte[] Content, bool Force = false);
