namespace Understudy.Generator.Model;

/// <summary>One generated file.</summary>
internal sealed record GeneratedSource(string HintName, string Text);
