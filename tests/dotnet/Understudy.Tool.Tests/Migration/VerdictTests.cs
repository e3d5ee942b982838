using Microsoft.CodeAnalysis.CSharp.Syntax;
using Understudy.Tool.Migration.Analysis;

namespace Understudy.Tool.Tests.Migration;

public sealed class VerdictTests
{
    [Theory]
    [InlineData("Moq.cs", "Moq")]
    [InlineData("NSubstitute.cs", "NSubstitute;")]
    public async Task EachIdiomIsPortedAndKeepsItsVerdict(string name, string library)
    {
        var suite = new Suite(Suite.Resource(name));

        AssertNone(await suite.SurprisesAsync());
        AssertNone(suite.Refusals);
        AssertNone(await suite.Ported.SurprisesAsync());
        Assert.DoesNotContain($"using {library}", suite.Ported.Files[0]);
        Assert.Empty(suite.Ported.Draft.Survey.Sites);
    }

    [Theory]
    [InlineData("MoqLeftovers.cs")]
    [InlineData("NSubstituteLeftovers.cs")]
    public async Task WhatCannotBePortedStaysBesideWhatCan(string name)
    {
        var suite = new Suite(Suite.Resource(name));

        AssertNone(await suite.SurprisesAsync());
        AssertNone(await suite.Ported.SurprisesAsync());

        var tests = suite.Draft.Survey.Sites.Where(site => site.Node.Member().IsTest())
            .GroupBy(site => ((MethodDeclarationSyntax)site.Node.Member()).Identifier.Text, suite.Draft.Stays);
        AssertNone(tests.Where(test => test.Contains(true) != test.Key.Contains("Stays")).Select(test => test.Key));
        AssertNone(suite.Ported.Draft.Ported.SelectMany(file => file).Select(site => $"ported again: {site.Node}"));
    }

    private static void AssertNone(IEnumerable<string> faults) => Assert.True(!faults.Any(), string.Join('\n', faults));
}
