using TUnit.Core;
using Understudy.CompilerServices;

namespace Understudy;

/// <summary>Nested specs. Each <c>It</c> is a TUnit test with its own instance and its own scope.</summary>
[UseTestScope]
public abstract class Spec : RunnerSpec
{
    internal Task RunSpecAsync(string path) => RunAsync(UseTestScopeAttribute.RunOf(TestContext.Current!), path);
}
