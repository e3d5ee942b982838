using Understudy.Cli.Running;
using Understudy.Go.Generation;
using Understudy.Go.Mocks;
using Understudy.Go.Packages;

namespace Understudy.Cli.Verbs;

internal sealed class MockVerb : Verb
{
    private static readonly Setting SkipEnsure = new(
        "skip-ensure", "Leave out the compile-time check that a mock fits its interface.");

    private static readonly Setting Style = new(
        "style",
        $"The mock's API: {string.Join("; ", StyleRegistry.All.Select(style => $"{style.Name} ({style.Summary})"))}. "
        + $"Default: {StyleRegistry.All[0].Name}.",
        "STYLE")
    {
        Choices = [.. StyleRegistry.All.Select(style => style.Name)],
    };

    public override string Name => "mock";

    public override string Summary => "Write mocks for Go interfaces, func types or structs.";

    public override string[] Examples =>
    [
        "understudy mock ./store -t Store -o store/store_mock_test.go",
        "understudy mock io -t Reader:FakeReader --style testify -o mocks/io.gen.go",
        "understudy mock ./... --style gomock --typed -o '{dir}/mocks/mocks.gen.go'",
        "understudy mock ./store -t Store:LoggedStore --template logged.tmpl -o store/logged.gen.go",
    ];

    protected override Setting Types { get; } = new(
        "types", "What to mock, and optionally the mock's name. Default: every exported interface.", "NAME[:MOCK],...")
    {
        Aliases = ["-t", "--type"],
        IsList = true,
    };

    protected override IEnumerable<Setting> OwnSettings => [.. SettingsOfStyles, .. TemplateSettings.All];

    private static IEnumerable<Setting> SettingsOfStyles => [Style, SkipEnsure, .. StyleOptions.Select(ToSetting)];

    private static IEnumerable<StyleOption> StyleOptions =>
        StyleRegistry.All.SelectMany(style => style.Options).DistinctBy(option => option.Name);

    /// <summary>Reads <c>Store</c> or <c>Store:FakeStore</c>.</summary>
    public static MockTarget ParseTarget(string text) =>
        text.Split(':', 2) is [var type, var name] ? new MockTarget(type, name) : new MockTarget(text);

    protected override Func<List<SourcePackage>, Request> Prepare(Settings settings, OutputOptions output)
    {
        var createRenderer = TemplateSettings.Prepare(settings, SettingsOfStyles);
        var definition = StyleRegistry.All.FirstOrDefault(style => style.Name == settings.Text(Style))
            ?? StyleRegistry.All[0];
        RefuseOtherStylesOptions(settings, definition.Name);

        var targets = settings.List(Types).ConvertAll(ParseTarget);
        foreach (var name in targets.Select(target => target.MockName).OfType<string>())
        {
            RequireName(settings, Types, name, name);
        }

        var style = definition.Create(new StyleSettings(settings.Text, settings.Invalid));
        return sources => new MockRequest(sources, output, style)
        {
            Targets = targets,
            WithCheck = !settings.IsOn(SkipEnsure),
            Renderer = sources is [{ Loader.Codebase.Environment: var environment }, ..]
                ? createRenderer?.Invoke(new Invocation([], settings.WorkingDirectory, environment.Variable))
                : null,
        };
    }

    private static Setting ToSetting(StyleOption option) =>
        new(option.Name, $"[{string.Join(", ", StylesWith(option))}] {option.Summary}", option.ValueName)
        {
            Aliases = option.Alias is null ? [] : [$"--{option.Alias}"],
        };

    private static void RefuseOtherStylesOptions(Settings settings, string style)
    {
        var given = StyleOptions.Where(option => settings.Text(option.Name) is not null);

        if (given.FirstOrDefault(option => !StylesWith(option).Contains(style)) is { } foreign)
        {
            var owners = string.Join(" or ", StylesWith(foreign));
            throw settings.Invalid(foreign.Name, $"belongs to the style {owners}, not {style}; set that or drop it");
        }
    }

    private static IEnumerable<string> StylesWith(StyleOption option) => StyleRegistry.All
        .Where(style => style.Options.Any(each => each.Name == option.Name))
        .Select(style => style.Name);
}
