using Understudy.Cli.Files;
using Understudy.Cli.Running;
using Understudy.Go.Diagnostics;
using Understudy.Go.Packages;
using Understudy.Go.Types;

namespace Understudy.Cli.StandIns.Mockery.Dialects;

/// <summary>All that one major version of mockery does in a way of its own.</summary>
internal interface IDialect
{
    /// <summary>Oldest first. The last is taken for a config that gives no sign of its version.</summary>
    static IReadOnlyList<IDialect> All { get; } = [V2Dialect.Instance, new V3Dialect()];

    ConfigVocabulary Vocabulary { get; }

    /// <summary>Whether to skip a package that lies <paramref name="below"/> a recursive one.</summary>
    bool Excludes(string importPath, string below, MockerySettings settings);

    /// <summary>How grave it is that something which the config lists does not exist.</summary>
    Severity SeverityOf(Gap gap, MockerySettings settings);

    /// <summary>Whether a file counts as generated, and is passed over for that.</summary>
    bool PassesOver(ParsedFile file, MockerySettings settings, bool isListed);

    /// <summary>Whether a rule such as <c>all</c> may choose a type.</summary>
    bool IsCandidate(DeclaredType entry, MockerySettings settings);

    /// <summary>The settings that a type's comments give, which also choose it.</summary>
    YamlNode? ReadDirectives(DeclaredType entry, Plan plan);

    MockPlace Place(DeclaredType entry, MockerySettings settings, MockeryConfig config);

    MockCodeSettings ReadCode(MockeryMock mock);
}

/// <summary>What a listing in the config lacks.</summary>
internal enum Gap
{
    Interface,

    /// <summary>Its module has no such package.</summary>
    Package,

    /// <summary>No module of the build could have the package.</summary>
    Module,
}

/// <summary>What a mock is called and where it goes.</summary>
internal sealed record MockPlace(string Name, string Directory, string File, string Package)
{
    /// <summary>The address of its custom template's schema.</summary>
    public string? Schema { get; init; }
}
