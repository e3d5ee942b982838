using Understudy.Cli.Files;

namespace Understudy.Cli.StandIns.Mockery.Dialects;

/// <summary>The words of one config format, by which it is read and told from the others.</summary>
/// <param name="Version">Such as "v2".</param>
/// <param name="Keys">Every key that it accepts.</param>
internal sealed record ConfigVocabulary(string Version, string[] Keys)
{
    /// <summary>The key of the build tags under which to read the source.</summary>
    public required string TagsKey { get; init; }

    public required string IncludeKey { get; init; }

    public required string ExcludeKey { get; init; }

    /// <summary>The keys that are command-line flags too.</summary>
    public required string[] Flags { get; init; }

    /// <summary>Template variables, or the starts of them, that no other format has.</summary>
    public required string[] OwnVariables { get; init; }

    /// <summary>Keys that take a mapping, where another format's key of that name does not.</summary>
    public string[] MappingKeys { get; init; } = [];

    /// <summary>Keys that it accepts, but that mean nothing beside <c>packages</c>.</summary>
    public string[] IdleKeys { get; init; } = [];

    /// <summary>What the original's header says, besides its version, that no other version's does.</summary>
    public string[] OwnHeaders { get; init; } = [];

    /// <summary>An environment variable beats the config file, and not the other way round.</summary>
    public bool PrefersEnvironment { get; init; }

    /// <summary>What the header of a mock has in it, in ours and in some of the original's.</summary>
    public string Trace => $"mockery {Version}";

    public string Module => $"github.com/vektra/mockery/{Version}";

    /// <summary>The environment variable that sets each key.</summary>
    public Dictionary<string, string> Variables { get; } =
        Keys.ToDictionary(key => key, key => $"MOCKERY_{key.ToUpperInvariant().Replace('-', '_')}");

    public bool Understands(YamlEntry entry) =>
        Variables.ContainsKey(entry.Key)
        && (!IDialect.All.Any(dialect => dialect.Vocabulary.MappingKeys.Contains(entry.Key))
            || entry.Value.IsNull
            || entry.Value is YamlMapping == MappingKeys.Contains(entry.Key));
}
