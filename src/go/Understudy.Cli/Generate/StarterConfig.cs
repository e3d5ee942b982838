using Understudy.Cli.Running;
using Understudy.Go.Mocks.Styles;
using Understudy.Go.Packages;

namespace Understudy.Cli.Generate;

/// <summary>What <c>understudy init</c> writes.</summary>
internal static class StarterConfig
{
    public static Job CreateJob(string workingDirectory, bool force) => new(plan =>
    {
        var root = plan.Codebase.ModuleRoot(workingDirectory) ?? workingDirectory;
        var path = Path.Join(root, UnderstudyConfig.FileName);
        var locator = plan.Codebase.LoaderIn(root, tags: null).Locator;
        var name = locator.ImportPathOf(root) ?? Path.GetFileName(root);

        Job.Creating(path, Text(name.ReplaceLineEndings(" "), GuessStyle(locator)), force).Fill(plan);
        plan.Texts.Add(
            new PlainText(null, $"Wrote {Path.GetRelativePath(workingDirectory, path)}. Next: understudy generate\n"));
    });

    private static string GuessStyle(PackageLocator locator) =>
        locator is not ModuleLocator ? "moq"
        : GomockStyle.Modules.Any(module => locator.DependenceOn(module) == Dependence.Direct) ? "gomock"
        : locator.DependenceOn("github.com/stretchr/objx") != Dependence.None ? "testify"
        : "moq";

    private static string Text(string module, string style) => $$"""
        # Understudy for {{module}}.
        # `understudy generate` writes what is listed here; `understudy generate --check` verifies it.
        # Keys are the flags of `understudy extract` and `understudy mock`. Paths start from this file.
        # For completion in an editor: understudy init --schema > understudy.schema.json
        {{UnderstudyConfig.FormatLine}}

        # Interfaces made from concrete types, yours or a dependency's:
        #
        # extract:
        #   - source: net/http
        #     types: [Client]
        #     name: "{type}API"
        #     output: internal/contract/{package}.gen.go

        # Mocks of every exported interface. To choose, add for example `types: [Store, Mailer:FakeMailer]`.
        mock:
          - source: ./...
            style: {{style}} # moq, gomock, testify, counterfeiter, smock, options or struct
            output: "{dir}/mocks/mocks.gen.go"

        """;
}
