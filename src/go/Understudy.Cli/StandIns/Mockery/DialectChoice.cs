using Understudy.Cli.Files;
using Understudy.Cli.Running;
using Understudy.Cli.StandIns.Mockery.Dialects;
using Understudy.Go.Packages;

namespace Understudy.Cli.StandIns.Mockery;

/// <summary>Tells which version of mockery a config with packages is for.</summary>
internal static class DialectChoice
{
    /// <summary>Each kind of evidence, strongest first, keeps the dialects that it favours most.</summary>
    public static IDialect For(MockeryConfig config, Plan plan)
    {
        var entries = config.Levels().SelectMany(level => level.Entries).ToList();
        var texts = entries.ConvertAll(entry => (entry.Value as YamlScalar)?.Text ?? "");
        List<IDialect> left = [.. IDialect.All];

        Prefer(dialect => config.Flags.Entries.Count(flag => dialect.Vocabulary.Flags.Contains(flag.Key)));
        Prefer(dialect => entries.Count(dialect.Vocabulary.Understands));
        Prefer(dialect => config.IsJson && dialect is V2Dialect ? 1 : 0);
        Prefer(dialect => config.IsRunAs(dialect) ? 1 : 0);
        Prefer(dialect => texts.Count(text => dialect.Vocabulary.OwnVariables.Any(text.Contains)));
        Prefer(dialect => -entries.Count(entry => dialect.Vocabulary.IdleKeys.Contains(entry.Key)));
        Prefer(dialect => DependenceOn(dialect, from: config.Call.WorkingDirectory, config, plan));
        Prefer(dialect => DependenceOn(dialect, from: null, config, plan));

        return left.SkipLast(1).FirstOrDefault(dialect => HasWrittenBefore(dialect, config, plan)) ?? left[^1];

        void Prefer(Func<IDialect, int> score) =>
            left = left.Count == 1 ? left : [.. left.GroupBy(score).MaxBy(group => group.Key)!];
    }

    private static int DependenceOn(IDialect dialect, string? from, MockeryConfig config, Plan plan) =>
        plan.Codebase.LoaderIn(config.Call.WorkingDirectory, null).Locator is ModuleLocator modules
            ? (int)modules.DependenceOn(dialect.Vocabulary.Module, from)
            : 0;

    private static bool HasWrittenBefore(IDialect dialect, MockeryConfig config, Plan plan) =>
        new PackagesMode(new Plan(plan.Codebase, input: null), config, dialect).FindMocks()
            .Where(mock => File.Exists(mock.Path))
            .SelectMany(mock =>
                File.ReadLines(mock.Path!).TakeWhile(line => !line.StartsWith("package ", StringComparison.Ordinal)))
            .Any(line => line.Contains(dialect.Vocabulary.Trace) || dialect.Vocabulary.OwnHeaders.Any(line.Contains));
}
