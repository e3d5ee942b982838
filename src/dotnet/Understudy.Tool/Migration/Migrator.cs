using Understudy.Tool.Migration.Analysis;
using Understudy.Tool.Migration.Rewriting;

namespace Understudy.Tool.Migration;

/// <summary>Ports the code of one project: as much of it as keeps its meaning and compiles.</summary>
internal static class Migrator
{
    public static Draft Port(Survey survey, Action<string> progress)
    {
        var proof = new Proof(survey);

        for (var round = 1; ; round++)
        {
            progress($"compiling the result, round {round}");

            var draft = new Draft(survey);
            if (proof.Passes(draft))
            {
                return draft;
            }
        }
    }
}
