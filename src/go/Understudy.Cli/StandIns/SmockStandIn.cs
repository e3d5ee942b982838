using Understudy.Cli.Running;
using Understudy.Cli.StandIns.Flags;
using Understudy.Go.Diagnostics;
using Understudy.Go.Generation;
using Understudy.Go.Mocks.Styles;
using Understudy.Go.Packages;
using Understudy.Go.Syntax;
using Understudy.Go.Types;

namespace Understudy.Cli.StandIns;

internal sealed class SmockStandIn : StandIn
{
    public override string Name => "smock";

    public override string Original => "becheran/smock";

    protected override FlagSyntax Syntax => FlagSyntax.Go;

    protected override string Example => "      (in a //go:generate line, above the interface to mock)";

    protected override Job Translate(FlagSet flags, Invocation call)
    {
        var version = flags.Switch("v", "Print the version.");
        flags.Switch("debug", "Changes nothing: there is no debug log.");
        flags.ParseFlagsOnly(call.Arguments);

        if (version.IsOn)
        {
            throw flags.Version();
        }

        if (call.Variable("GOFILE") is not { Length: > 0 } file || !int.TryParse(call.Variable("GOLINE"), out var line))
        {
            throw flags.Misuse(
                "GOFILE and GOLINE are not set; put `//go:generate smock` above an interface, and generate");
        }

        var path = Paths.Absolute(file, call.WorkingDirectory);

        return new Job(plan =>
        {
            var source = plan.Find([path], call.WorkingDirectory)[0];
            var entry = NextInterface(source, path, line);
            var package = $"{source.PackageName}_mock";
            var name = $"{Path.GetFileNameWithoutExtension(path)}_{entry.Name.ToLowerInvariant()}.go";
            var output = Output(call, Path.Join(source.Directory, package, name), package);

            plan.Requests.Add(new MockRequest([source], output, new SmockStyle())
            {
                Targets = [new MockTarget(entry.Name)],
                WithCheck = false,
                IsLenient = true,
            });
        });
    }

    private static DeclaredType NextInterface(SourcePackage source, string path, int line) =>
        DeclaredType.List(source, isLenient: true)
            .Find(each => each.File.Path == path && each.Syntax.Type is InterfaceSyntax && each.Location.Line >= line)
        ?? throw new InputException(new Location(path, line, 1), "no interface follows this line; move it above one");
}
