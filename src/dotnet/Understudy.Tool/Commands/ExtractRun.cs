using System.Globalization;
using System.Text;
using Understudy.Generator.Emit.Extraction;
using Understudy.Generator.Model.Extraction;
using Understudy.Output;
using Understudy.Tool.Running;
using Understudy.Tool.Sources;

namespace Understudy.Tool.Commands;

/// <summary>One run of `extract`: read the source, build the models, deliver the code.</summary>
internal sealed class ExtractRun(ExtractSettings settings, Terminal terminal)
{
    private bool TakesAll => settings.Types.Count == 0;

    public int Run()
    {
        var code = new SourceLoader(terminal, settings.Output, settings.Framework)
            .Load(settings.Sources, needsCode: TakesAll);
        var planner = new RequestPlanner(settings, code);
        var result = Extractor.Run(code.Compilation, planner.Plan, CancellationToken.None);

        // A type that cannot be done is an error only if it was asked for by name.
        var failures = 0;
        foreach (var diagnostic in result.Diagnostics)
        {
            var isFailure = diagnostic.Severity == DiagnosticSeverity.Error
                ? !TakesAll
                : diagnostic.Severity == DiagnosticSeverity.Warning;
            var message = diagnostic.GetMessage(CultureInfo.InvariantCulture);

            terminal.Report(Place.Of(diagnostic.Location), isFailure ? message : $"warning: {message}");
            failures += isFailure ? 1 : 0;
        }

        if (failures > 0)
        {
            return ExitCode.Failure;
        }

        var models = result.Models.Where(model => !TakesAll || HasUse(model, result)).ToList();
        if (models.Count == 0)
        {
            throw new ToolException(null, "no public class has members to extract; name a type with -t");
        }

        models.ForEach(model => WarnIfDeclared(model.Placement, code.Compilation));

        return Deliver($"{SourceCode.Header}\n{ExtractionEmitter.Emit(models)}");
    }

    // Among adapters even an empty one may be what another returns.
    private static bool HasUse(ExtractionModel model, ExtractionResult result) =>
        model.Adapter is not null
        || model.Interface.Members.Count + model.Interface.Bases.Count > 0
        || result.Models.Any(other => other.Interface.Bases.Any(
            parent => parent.Split('<')[0] == model.Interface.FullName.Split('<')[0]));

    private void WarnIfDeclared(Placement placement, Compilation compilation)
    {
        foreach (var (_, name) in placement.Types)
        {
            var fullName = $"{placement.Container.Namespace?.Replace("@", "")}.{name}".TrimStart('.');
            var existing =
                compilation.GetTypeByMetadataName(placement.Arity == 0 ? fullName : $"{fullName}`{placement.Arity}");

            if (existing is not null && !Generator.Model.TypeContainer.IsPartial(existing))
            {
                terminal.Warn(
                    Place.Of(existing.Locations[0]),
                    $"'{existing}' already exists; remove it, or use --name or --namespace");
            }
        }
    }

    private int Deliver(string text)
    {
        if (settings.Output is not { } path)
        {
            terminal.Print(text);
            return ExitCode.Done;
        }

        // Checking overwrites nothing, so it needs no permission to.
        var plan =
            OutputPlan.For([new GeneratedFile(path, Encoding.UTF8.GetBytes(text), settings.Force || settings.Check)]);
        if (!settings.Check || plan.Obstacles.Count > 0)
        {
            plan.Apply();
            return ExitCode.Done;
        }

        foreach (var change in plan.Changes)
        {
            terminal.Print(change.ToUnifiedDiff(terminal.Display(path)));
            terminal.Report(new(path), "stale; run this again without --check");
        }

        return plan.Changes.Count == 0 ? ExitCode.Done : ExitCode.Failure;
    }
}
