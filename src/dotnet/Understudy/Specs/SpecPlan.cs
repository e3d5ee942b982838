using System.Collections.Concurrent;

namespace Understudy;

/// <summary>One test of a spec class, as its runner lists it.</summary>
/// <param name="Path">The names of its groups and its own. No other test of the class has it.</param>
/// <param name="Site">Where it is declared.</param>
/// <param name="Route">How to find it again.</param>
internal sealed record SpecTest(string Path, SpecSite Site, SpecRoute Route)
{
    public string? SkipReason { get; init; }

    /// <summary>What is wrong with the definition, if the test is only there to say so.</summary>
    public UnderstudyException? Fault { get; init; }
}

/// <summary>The tests of one spec class. Making it never throws: each fault becomes a test that fails.</summary>
internal sealed class SpecPlan
{
    private static readonly ConcurrentDictionary<Type, Lazy<SpecPlan>> Plans = new();

    private readonly Type _type;
    private readonly List<SpecTest> _declared = [];
    private readonly List<SpecTest> _focused = [];
    private readonly Dictionary<string, int> _places;

    public SpecPlan(Type type, bool isCi)
    {
        _type = type;
        ListGroup(new("", SpecSite.Unknown, SpecRoute.Root), []);

        Tests = [.. SpecFocus.Apply(_declared, _focused, isCi).GroupBy(test => test.Path).Select(Unique)];
        _places = Tests.Select((test, place) => (test.Path, place)).ToDictionary();
    }

    /// <summary>In the order of their declarations.</summary>
    public IReadOnlyList<SpecTest> Tests { get; }

    public static SpecPlan Of(Type type) =>
        Plans.GetOrAdd(type, _ => new(() => new(type, SpecFocus.IsCi(Environment.GetEnvironmentVariable)))).Value;

    /// <summary>An open generic class has none. The generator adds a test that says so.</summary>
    public static IReadOnlyList<SpecTest> TestsOf(Type type) => type.ContainsGenericParameters ? [] : Of(type).Tests;

    /// <summary>Its place in <see cref="Tests"/>, or -1 if another process listed a test that this one lacks.</summary>
    public int PlaceOf(string path) => _places.GetValueOrDefault(path, -1);

    public SpecTest? Find(string path) => _places.TryGetValue(path, out var place) ? Tests[place] : null;

    private static SpecTest Unique(IGrouping<string, SpecTest> same)
    {
        if (same.ToList() is not [var first, var second, ..] all)
        {
            return same.Single();
        }

        var fault = second.Site.Failure(
            $"{all.Count} tests have the path \"{same.Key}\", the first at {first.Site}. Give each its own name.");
        return second with { SkipReason = null, Fault = fault };
    }

    /// <summary>
    /// Each group is reached by a run of its own, as its tests will reach it. In one run for all, a group would see what
    /// its earlier siblings did to the variables.
    /// </summary>
    /// <param name="group">The group.</param>
    /// <param name="outerFailures">What failed in the bodies of the groups around it.</param>
    private void ListGroup(SpecTest group, List<UnderstudyException> outerFailures)
    {
        var named = group.Path.Length == 0 ? group with { Path = _type.Name.TrimEnd('_') } : group;
        List<SpecNode> children;
        List<UnderstudyException> failures;

        try
        {
            (children, failures) = Blocking.Wait(() => RehearseAsync(group.Route));
        }
        catch (Exception exception)
        {
            _declared.Add(named with { SkipReason = null, Fault = WhileListing(exception, named.Path) });
            return;
        }

        var first = _declared.Count;
        string[] names = [.. children.Select(child => child.Name)];
        for (var index = 0; index < children.Count; index++)
        {
            ListChild(group, children[index], group.Route.To(index, names), failures);
        }

        // A test that runs meets these failures again. Without one, nobody would hear of them.
        var own = failures.FindAll(failure => !outerFailures.Exists(outer => IsSame(outer, failure)));
        if (own.Count > 0 && !_declared.Skip(first).Any(test => test is { Fault: null, SkipReason: null }))
        {
            var unheard = FailureReport.Under($"Though no test of \"{named.Path}\" runs, its body failed", own);
            _declared.Insert(first, named with { SkipReason = null, Fault = WhileListing(unheard, named.Path) });
        }
        else if (children.Count == 0)
        {
            var empty = $"\"{named.Path}\" has no It and no Entry, so it tests nothing. Add one, or mark it as pending.";
            _declared.Add(group.SkipReason is null ? named with { Fault = group.Site.Failure(empty) } : named);
        }

        static bool IsSame(UnderstudyException one, UnderstudyException other) =>
            (one.Location ?? one.Message) == (other.Location ?? other.Message);
    }

    private void ListChild(SpecTest group, SpecNode node, SpecRoute route, List<UnderstudyException> outerFailures)
    {
        var child = new SpecTest($"{group.Path} {node.Name}".TrimStart(), node.Site, route)
        {
            SkipReason = node.Pending is { } reason ? $"Pending: {reason}" : group.SkipReason,
        };

        if (node.IsFocused)
        {
            _focused.Add(child);
        }

        if (node.Kind == SpecKind.Group)
        {
            ListGroup(child, outerFailures);
        }
        else
        {
            _declared.Add(child);
        }
    }

    /// <summary>
    /// Defines a group in a scope of its own. What fails at that scope's end is dropped, since no test has run.
    /// </summary>
    private async Task<(List<SpecNode> Children, List<UnderstudyException> Failures)> RehearseAsync(SpecRoute route)
    {
        var scope = TestScope.BeginOwned();
        try
        {
            var spec = SpecInstances.ForListing(_type);
            scope.Cleanup(() => SpecInstances.DisposeAsync(spec));
            return (SpecWalk.Follow(spec, route)[^1].Children, scope.Recorded);
        }
        finally
        {
            await scope.EndAsync();
        }
    }

    private UnderstudyException WhileListing(Exception exception, string path)
    {
        var failure = FailureReport.AsFailure(exception, $"Defining \"{path}\"");
        if (SpecInstances.LacksArguments(_type))
        {
            failure.Append("While listing, the constructor gets null. Use its parameters in hooks and Its only.");
        }

        return FailureReport.Combine([failure]);
    }
}
