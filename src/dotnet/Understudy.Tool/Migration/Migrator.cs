using Understudy.Tool.Migration.Analysis;
using Understudy.Tool.Migration.Rewriting;

namespace Understudy.Tool.Migration;

/// <summary>Ports the code of one project: as much of it as keeps its meaning and compiles.</summary>
internal static class Migrator
{
    public static DraftProject Port(Survey survey, Action<string> progress)
    {
        var check = new CompileCheck(survey);

        for (var round = 1; ; round++)
        {
            progress($"compiling the result, round {round}");

            var draft = new DraftProject(survey);
            if (check.Passes(draft))
            {
                return draft;
            }
        }
    }
}
