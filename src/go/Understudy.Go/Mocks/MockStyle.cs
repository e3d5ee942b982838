using Understudy.Go.Packages;
using Understudy.Go.Printing;

namespace Understudy.Go.Mocks;

/// <summary>The API that a mock offers its tests. An instance holds settings only, and may be shared.</summary>
internal abstract class MockStyle
{
    /// <summary>The name of the one method that mocks a func type.</summary>
    public virtual string FuncMethod => MockSubject.FuncMethod;

    /// <summary>The name of the mock of a type, unless the user gives one.</summary>
    public abstract string DefaultName(MockSubject subject, Destination destination);

    /// <summary>The packages that the mock's own code may use.</summary>
    public abstract IEnumerable<PackageRef> Runtime(Destination destination);

    public abstract void Write(Mock mock, CodeWriter code);

    protected static PackageRef Standard(string name) => new(name, name);
}

/// <summary>A style as users choose it: by name, with options of its own.</summary>
internal sealed record StyleDefinition(
    string Name,
    string Summary,
    IReadOnlyList<StyleOption> Options,
    Func<StyleSettings, MockStyle> Create);

/// <summary>An option of a style. It is a switch unless it has a <paramref name="ValueName"/>.</summary>
internal sealed record StyleOption(string Name, string Summary, string? ValueName = null)
{
    public string? Alias { get; init; }
}

/// <summary>The options that the user gave, by name. A switch is "true" or "false".</summary>
internal sealed class StyleSettings(Func<string, string?> valueOf, Func<string, string, Exception> invalid)
{
    /// <summary>
    /// The error for a bad value. <paramref name="complaint"/> continues a sentence about the option.
    /// </summary>
    public Exception Invalid(StyleOption option, string complaint) => invalid(option.Name, complaint);

    public string? Text(StyleOption option) => valueOf(option.Name);

    public bool? Switch(StyleOption option) => Text(option) is { } value ? value == "true" : null;
}
