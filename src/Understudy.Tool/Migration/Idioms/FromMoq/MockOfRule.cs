using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Understudy.Tool.Migration.Analysis;

namespace Understudy.Tool.Migration.Idioms.FromMoq;

/// <summary><c>Mock.Of&lt;T&gt;()</c>, whose properties remember their values.</summary>
internal sealed class MockOfRule() : Rule(Library.Moq, "Mock.Of")
{
    public override void Declare(Site site) => site.Creates = site.Method.TypeArguments[0];

    public override void Port(Site site)
    {
        if (site.Argument("predicate") is not null)
        {
            throw new UnportableException("Mock.Of is given its setups as a condition", "create the mock, then use When");
        }

        Mocks.Create(
            site,
            site.TypeArgument(),
            site.Argument("behavior") is { } behavior ? behavior : (Piece)"MockMode.Loose",
            [],
            remembers: site.Creates!.AllMembers().Any(static member => member is IPropertySymbol { SetMethod: not null }));
    }
}
