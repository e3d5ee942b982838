using Understudy.Cli.Running;
using Understudy.Cli.StandIns.Flags;
using Understudy.Go.Diagnostics;
using Understudy.Go.Generation;
using Understudy.Go.Mocks;
using Understudy.Go.Mocks.Styles;
using Understudy.Go.Packages;
using Understudy.Go.Printing;
using Understudy.Go.Syntax;
using Understudy.Go.Types;

namespace Understudy.Cli.StandIns;

internal sealed class GomockStandIn : StandIn
{
    public override string Name => "gomock";

    public override string Original => "vibridi/gomock";

    protected override FlagSyntax Syntax => FlagSyntax.Gnu;

    protected override string Example => "-f store.go -i Store -o store_mock_test.go";

    protected override Job Translate(FlagSet flags, Invocation call)
    {
        var file = flags.Text("f", "The source file. It may also be the first argument.");
        var wanted = flags.Text("i", "The interface. Default: the file's first.");
        var output = flags.Text(
            "o", "The output file; what is above its marker line is kept. Default: standard output.");
        var export = flags.Switch("x", "Export the constructor and options, or with --struct the type.");
        var prefixOptions = flags.Switch("d", "Put the interface's name in each option's.");
        var prefixPackage = flags.Switch("p", "Put the package's name before the interface's.");
        var baseName = flags.Text("name", "A name to use in place of the interface's.");
        var isStruct = flags.Switch("struct", "Write function fields instead of options.");
        var isLocal = flags.Switch("local", "Do not qualify the source's types.");
        var aliases = flags.Text("pkgs", "A name for an import, as package=alias. Repeatable.");
        flags.Switch("u", "Changes nothing: parameter names are no part of a mock's API.");
        flags.Text("utype", "Changes nothing: zero values are right without it.");

        var words = flags.Parse(call.Arguments);
        var path = Paths.Absolute(file.Value ?? words.FirstOrDefault() ?? flags.Require(file), call.WorkingDirectory);
        if (prefixPackage.IsOn && baseName.IsGiven)
        {
            throw flags.Misuse("-p and --name exclude each other");
        }

        var hints = Pairs(flags, aliases).ConvertAll(pair => Import(flags, pair.Key, pair.Value));
        MockStyle style = isStruct.IsOn
            ? new StructStyle()
            : new OptionsStyle { ExportsFunctions = export.IsOn, PrefixesOptions = prefixOptions.IsOn };

        return new Job(plan =>
        {
            var source = plan.Find([path], call.WorkingDirectory)[0];
            var name = ChooseInterface(source, path, wanted.Value);
            var stem = baseName.Value
                ?? (prefixPackage.IsOn ? Identifiers.UpperFirst(source.PackageName!) + name : name);

            var destination = output.Value is { } target
                ? FileOutput(call, Paths.Absolute(target, call.WorkingDirectory), hints, plan)
                : PrintedOutput(call, source, hints, isLocal.IsOn);

            plan.Requests.Add(new MockRequest([source], destination, style)
            {
                Targets = [new MockTarget(name, (isStruct.IsOn && export.IsOn ? "Mock" : "mock") + stem)],
                WithCheck = false,
                IsLenient = true,
            });
        });
    }

    private static string ChooseInterface(SourcePackage source, string path, string? wanted)
    {
        var names = DeclaredType.List(source, isLenient: true)
            .Where(entry => entry.File.Path == path && entry.Syntax.Type is InterfaceSyntax)
            .Select(entry => entry.Name)
            .ToList();

        return names switch
        {
            [] =>
                throw new InputException(new Location(path), "the file declares no interface; give the one that does"),
            [var only] => only,
            _ => wanted ?? names[0],
        };
    }

    private static OutputOptions FileOutput(Invocation call, string path, List<ImportHint> hints, Plan plan) =>
        HandWrittenPart.Read(path, plan.Codebase.Tree) is { } kept
            ? Output(call, path, kept.PackageName, kept.ToHeader(hints))
            : Output(call, path, null, new FileHeader { Imports = hints, Code = [HandWrittenPart.Marker] });

    /// <summary>Printed code that qualifies the source's types must be in another package than they are.</summary>
    private static OutputOptions PrintedOutput(
        Invocation call, SourcePackage source, List<ImportHint> hints, bool isLocal)
    {
        var here = source.Loader.NameOf(call.WorkingDirectory);
        var package = isLocal || source.ImportPath is null ? null
            : here is not null && here != source.PackageName ? here
            : "main";

        return Output(call, null, package, new FileHeader { Imports = hints });
    }
}
