using System.Collections.Concurrent;
using Xunit;
using Xunit.v3;

namespace Understudy;

// Before version 4, xunit calls nothing between the start of a test and its class's constructor. Its context does name
// the test by then, so the scope is opened when the constructor first asks for one.
public partial class TestScopeFixture
{
    private static readonly ConcurrentDictionary<string, (TestScopeFixture Fixture, IXunitTest Test)> LastStarted = [];
    private static readonly ConcurrentDictionary<string, TestScopeFixture> ByOwner = [];

    /// <summary>For xunit to call, once for the assembly or for a class.</summary>
    public TestScopeFixture()
    {
        ByOwner[TestContext.Current.TestClass?.UniqueID ?? ""] = this;
        TestScope.OnDemand = OpenForConstructor;
    }

    /// <summary>Ends the scope that a constructor opened before it threw.</summary>
    private protected void FinishTests()
    {
        foreach (var (fixture, test) in LastStarted.Values.Where(started => started.Fixture == this))
        {
            fixture.OnTestFinished(test);
        }
    }

    private static TestScope? OpenForConstructor()
    {
        if (TestContext.Current is not { Test: IXunitTest test, TestClass: { } type, TestCollection: { } collection }
            || XunitScopes.WasOpened(test)
            || !(ByOwner.TryGetValue(type.UniqueID, out var fixture) || ByOwner.TryGetValue("", out fixture)))
        {
            return null;
        }

        fixture.OnTestStarting(test);

        // The tests of a collection take turns, so the one before has finished.
        if (LastStarted.TryGetValue(collection.UniqueID, out var before))
        {
            before.Fixture.OnTestFinished(before.Test);
        }

        LastStarted[collection.UniqueID] = (fixture, test);
        return TestScope.Current;
    }
}
