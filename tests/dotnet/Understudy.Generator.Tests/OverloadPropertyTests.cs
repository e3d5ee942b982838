using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;
using Understudy.Generator.Tests.Support;

namespace Understudy.Generator.Tests;

/// <summary>
/// Random sets of overloads are called with random arguments. The compiler says which overload each call means, and a
/// setup with the same arguments, as values or as typed matchers, must mean that one. UNDERSTUDY_FUZZ=20 makes the run
/// twenty times longer, with a fresh seed.
/// </summary>
public class OverloadPropertyTests
{
    private static readonly int Rounds =
        int.TryParse(Environment.GetEnvironmentVariable("UNDERSTUDY_FUZZ"), out var rounds) ? rounds : 1;

    private static readonly Lazy<List<Verdict>> Verdicts = new(() =>
        [.. Enumerable.Range(0, Rounds).SelectMany(round => Run(round == 0 ? 14 : Random.Shared.Next()))]);

    [Fact]
    public void A_setup_sees_exactly_the_calls_that_are_bound_to_its_member()
    {
        Assert.InRange(Verdicts.Value.Count(verdict => verdict.IsSameMember), 150, int.MaxValue);
        Assert.InRange(Verdicts.Value.Count(verdict => !verdict.IsSameMember), 150, int.MaxValue);
        AssertNone(verdict => verdict.SetupSawIt != verdict.IsSameMember || verdict.WasReceived != verdict.IsSameMember);
    }

    [Fact]
    public void Received_and_received_never_do_not_both_pass() =>
        AssertNone(verdict => verdict.WasReceived == verdict.WasNeverReceived);

    private static void AssertNone(Func<Verdict, bool> isWrong)
    {
        var wrong = Verdicts.Value.Where(isWrong).ToList();

        Assert.True(wrong.Count == 0, $"{wrong.Count} of {Verdicts.Value.Count}:\n{string.Join('\n', wrong.Take(12))}");
    }

    private static List<Verdict> Run(int seed)
    {
        var random = new Random(seed);
        var sets = Enumerable.Range(0, 40).Select(number => OverloadSet.Make($"I{number}", random)).ToList();
        var declarations = OverloadSet.Types + string.Join('\n', sets.Select(set => set.Declaration));

        var trials = Bind(declarations, [.. sets.SelectMany(set => set.Calls(random, 14))])
            .GroupBy(call => call.Call.Set).SelectMany(calls => calls.Take(6).SelectMany(call => Trials(call, calls)))
            .ToList();

        // A setup that the compiler refuses misleads nobody, but it must be rare.
        var generated = new UserProject(declarations, Program(trials)) { IsBuild = true }.Generate();
        var file = generated.Compilation.SyntaxTrees.ElementAt(1);
        var refused = generated.Compilation.GetSemanticModel(file).GetDiagnostics()
            .Where(problem => problem.Severity == DiagnosticSeverity.Error)
            .Select(problem => trials[problem.Location.GetLineSpan().StartLinePosition.Line]).ToHashSet();
        Assert.True(refused.Count * 50 <= trials.Count, string.Join('\n', refused.Select(trial => trial.Text)));

        trials.RemoveAll(refused.Contains);
        var project = generated with
        {
            Compilation = generated.Compilation.ReplaceSyntaxTree(
                file, file.WithChangedText(SourceText.From(Program(trials)))),
        };
        var results = ((bool Setup, bool Received, bool Never)[])project.Run()!;

        return [.. trials.Zip(results, (trial, result) => new Verdict(
            $"seed {seed}: {trial.Text}", trial.IsSameMember, result.Setup, result.Received, result.Never))];

        // The call itself, and one that the compiler binds to another overload.
        IEnumerable<Trial> Trials(BoundCall setup, IEnumerable<BoundCall> all) =>
            all.Where(other => other.Overload != setup.Overload).OrderBy(_ => random.Next()).Take(1).Prepend(setup)
                .Select(call => new Trial(setup, setup.Call.AsSetup(random), call));
    }

    /// <summary>Each trial is on the line of its number.</summary>
    private static string Program(List<Trial> trials) => $$"""
        public static class Entry { {{string.Join('\n', trials.Select(
            (trial, i) => $"static (bool, bool, bool) Trial{i}() {{ {trial.Code} }}"))}}

            public static (bool, bool, bool)[] Run() => [{{string.Join(", ", trials.Select((_, i) => $"Trial{i}()"))}}];

            static bool Passes(Action check)
            {
                try { check(); return true; } catch (UnderstudyException) { return false; }
            }
        }
        """;

    /// <summary>Keeps the calls that compile.</summary>
    private static List<BoundCall> Bind(string declarations, List<RandomCall> calls)
    {
        var methods = calls.Select((call, i) => $"void Call{i}({call.Set.Name} it) {{ it.M({call.Values}); }}");
        var compilation = new UserProject($"class Calls {{ {string.Join('\n', methods)} }}", declarations).Compilation();
        var model = compilation.GetSemanticModel(compilation.SyntaxTrees[0]);

        return
        [
            .. compilation.SyntaxTrees[0].GetRoot().DescendantNodes().OfType<ExpressionStatementSyntax>()
                .Zip(calls, (statement, call) => (call, model.GetSymbolInfo(statement.Expression).Symbol))
                .Where(bound => bound.Symbol is not null)
                .Select(bound => new BoundCall(bound.call, bound.Symbol!.OriginalDefinition.ToDisplayString())),
        ];
    }

    private sealed record BoundCall(RandomCall Call, string Overload);

    private sealed record Trial(BoundCall Setup, string Arguments, BoundCall Made)
    {
        public bool IsSameMember => Setup.Overload == Made.Overload;

        public string Text => $"{Setup.Call.Set.Declaration} M({Arguments}) means {Setup.Overload}; "
            + $"M({Made.Call.Values}) went to {Made.Overload}";

        public string Code => $"var it = {Setup.Call.Set.Name}.Mock(MockMode.Loose); "
            + $"var setup = it.When.M({Arguments}); it.M({Made.Call.Values}); return (setup.CallCount == 1, "
            + $"Passes(() => it.Received().M({Arguments})), Passes(() => it.Received(0).M({Arguments})));";
    }

    private sealed record Verdict(string Case, bool IsSameMember, bool SetupSawIt, bool WasReceived, bool WasNeverReceived);
}
