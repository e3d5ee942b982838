using Understudy.Cli.Files;
using Understudy.Go.Mocks;
using Understudy.Go.Printing;

namespace Understudy.Cli.StandIns.Mockery.Dialects;

/// <summary>What a mock's settings say about its code, and about the file if it is the first in one.</summary>
internal sealed record MockCodeSettings(MockStyle Style, List<TypeReplacement> Replacements, List<ImportHint> Imports)
{
    public bool WithCheck { get; init; }

    public YamlNode? BoilerplateFile { get; init; }

    public YamlNode? BuildTags { get; init; }

    public string? Note { get; init; }

    public string? LocalPrefix { get; init; }

    /// <summary>The setting, if any, that forbids replacing an existing file.</summary>
    public YamlNode? Protection { get; init; }

    /// <summary>An internal type is written as its alias in one of the config's packages.</summary>
    public bool SeeksAliases { get; init; }
}
