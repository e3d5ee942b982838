using Understudy.Cli.Running;
using Understudy.Cli.StandIns.Flags;
using Understudy.Cli.Verbs;
using Understudy.Go.Generation;
using Understudy.Go.Mocks.Styles;

namespace Understudy.Cli.StandIns;

internal sealed class MoqStandIn : StandIn
{
    public override string Name => "moq";

    public override string Original => "matryer/moq";

    protected override FlagSyntax Syntax => FlagSyntax.Go;

    protected override string Example => "-out store_mock_test.go . Store Mailer:FakeMailer";

    protected override Job Translate(FlagSet flags, Invocation call)
    {
        var output = flags.Text("out", "The output file. Default: standard output.");
        var package = flags.Text("pkg", "The output's package. Default: the source's.");
        var stub = flags.Switch("stub", "Return zero values when a function is unset.");
        var skipEnsure = flags.Switch("skip-ensure", "Leave out the compile-time check.");
        var resets = flags.Switch("with-resets", "Add methods that clear the call logs.");
        flags.Text("fmt", "Changes nothing: the output is always formatted.");
        flags.Switch("rm", "Changes nothing: the old output is never read.");

        if (flags.Parse(call.Arguments) is not [var source, .. { Count: > 0 } names])
        {
            throw flags.Misuse("give a source directory and at least one interface");
        }

        var destination = Output(call, output.Value, package.Value ?? OutputOptions.PackagePlaceholder);
        var style = new MoqStyle { IsStub = stub.IsOn, WithResets = resets.IsOn };

        return new Job(plan =>
        {
            plan.Requests.Add(new MockRequest(plan.Find([source], call.WorkingDirectory), destination, style)
            {
                Targets = names.ConvertAll(MockVerb.ParseTarget),
                WithCheck = !skipEnsure.IsOn,
            });
        });
    }
}
