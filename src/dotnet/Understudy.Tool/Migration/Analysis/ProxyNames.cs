using System.Text.RegularExpressions;

namespace Understudy.Tool.Migration.Analysis;

/// <summary>
/// A test may expect a message that names the mock's class, which the old libraries call <c>IStoreProxy</c>. The port
/// asks the mock for its name, or else the mock stays.
/// </summary>
internal static class ProxyNames
{
    public static void Port(SyntaxTree file, Survey survey)
    {
        var texts = file.GetRoot().DescendantTokens().Where(static token =>
            token.Parent is LiteralExpressionSyntax or InterpolatedStringTextSyntax && token.ValueText.Contains("Proxy"));

        foreach (var text in texts)
        {
            var named = survey.Sites.FindAll(site => site.Node.SyntaxTree == file && Names(text, site)
                && (site.Node.Member() == text.Parent!.Member() || !site.Node.Member().IsTest()));

            if (named is [{ } only] && text.Parent is LiteralExpressionSyntax literal && Variable(only) is { } variable
                && !text.ValueText.Contains("Castle.") && text.ValueText.Contains(ClassOf(only)))
            {
                var parts = text.ValueText.Split(ClassOf(only)).Select(static part => SyntaxFactory.Literal(part).Text);
                var sum = string.Join($" + {variable}.GetType().Name + ", parts);

                only.Replace(literal, $"({(sum.StartsWith("\"\" + ", StringComparison.Ordinal) ? sum[5..] : sum)})");
                continue;
            }

            named.ForEach(static site => site.Refusal ??=
                new("a text in this file names this mock's class", "write mock.GetType().Name there"));
        }
    }

    private static string ClassOf(UseSite creation) => $"{creation.Creates!.Name}Proxy";

    private static bool Names(SyntaxToken text, UseSite site) => site.Creates is not null
        && Regex.IsMatch(text.ValueText, $@"\b({ClassOf(site)}|ObjectProxy)\b")
        && site.Model.LookupNamespacesAndTypes(text.SpanStart, name: ClassOf(site)).IsEmpty;

    private static string? Variable(UseSite creation) => creation.Node.Parent switch
    {
        EqualsValueClauseSyntax { Parent: VariableDeclaratorSyntax variable } => variable.Identifier.Text,
        AssignmentExpressionSyntax assignment => $"{assignment.Left}",
        _ => null,
    };
}
