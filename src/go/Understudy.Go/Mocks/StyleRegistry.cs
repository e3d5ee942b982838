using Understudy.Go.Mocks.Styles;

namespace Understudy.Go.Mocks;

/// <summary>Every style. The command line, the config file and its schema all take theirs from here.</summary>
internal static class StyleRegistry
{
    /// <summary>The first is the default.</summary>
    public static IReadOnlyList<StyleDefinition> All { get; } =
    [
        MoqStyle.Definition,
        GomockStyle.Definition,
        TestifyStyle.Definition,
        CounterfeiterStyle.Definition,
        SmockStyle.Definition,
        OptionsStyle.Definition,
        StructStyle.Definition,
    ];
}
