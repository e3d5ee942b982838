namespace Understudy.Tool.Migration.Analysis;

/// <summary>Keeps a mock on the old library where code that cannot be seen or changed may handle it.</summary>
internal static class ExternalUses
{
    private static readonly string[] TelltaleNames =
        ["Mock", "Substitute", "Setup", "Verify", "Object", "Returns", "Received", "DidNotReceive", "Arg", "It"];

    public static void Guard(SyntaxTree file, Survey survey)
    {
        var sites = survey.Sites.FindAll(site => site.Node.SyntaxTree == file);
        if (survey.Subject.Frozen.Contains(file))
        {
            sites.ForEach(static site => site.Refusal ??=
                new("this file belongs to more than this project", "give the project a copy, and run this again"));
        }

        foreach (var site in sites.Where(site => site.Creates is not null && !site.Node.Member().IsTest()
            && survey.Subject.IsControlledElsewhere(site.Library)))
        {
            site.Refusal ??= new("another project may set this mock up", "port both sides by hand");
        }

        GuardInactiveCode(file, sites, survey);
        GuardHelperPackages(file, survey);
    }

    private static void GuardInactiveCode(SyntaxTree file, List<UseSite> sites, Survey survey)
    {
        var root = file.GetRoot();
        if (survey.Sites.Count == 0 || !root.ContainsDirectives)
        {
            return;
        }

        // Even a file without a mock must keep the library for such code.
        var telltales = sites.Count > 0 ? TelltaleNames : ["Mock", "Substitute"];
        foreach (var trivia in root.DescendantTrivia().Where(trivia => trivia.IsKind(SyntaxKind.DisabledTextTrivia)
            && SyntaxFactory.ParseTokens(trivia.ToString()).Any(token => telltales.Contains(token.Text))))
        {
            var refused = survey.Refuse(
                trivia.Token.Parent!,
                (sites.FirstOrDefault() ?? survey.Sites[0]).Library,
                "the code above, which #if leaves out, may use mocks",
                "port it by hand, or move it to a file of its own and run this again");
            sites.ForEach(site => refused.Join(site.Node));
        }
    }

    // A substitute has no type of its own, so any method of an assembly built on NSubstitute may set it up.
    private static void GuardHelperPackages(SyntaxTree file, Survey survey)
    {
        var helpers = survey.Subject.Compilation.SourceModule.ReferencedAssemblySymbols
            .Where(OldLibrary.NSubstitute.IsUsedBy).ToList();
        if (helpers.Count == 0)
        {
            return;
        }

        var model = survey.ModelOf(file.GetRoot());
        foreach (var call in file.GetRoot().DescendantNodes().OfType<InvocationExpressionSyntax>())
        {
            if (model.GetSymbolInfo(call).Symbol is { } method && helpers.Exists(method.ContainingAssembly.Is))
            {
                var refused = survey.Refuse(
                    call,
                    OldLibrary.NSubstitute,
                    $"{method.Name} is from {method.ContainingAssembly.Name}, which is built on NSubstitute",
                    "port both sides by hand");
                survey.Origins.JoinOperands(refused, call);
            }
        }
    }
}
