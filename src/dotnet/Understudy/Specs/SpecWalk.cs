using System.Runtime.ExceptionServices;

namespace Understudy;

/// <summary>The way to a group or a test.</summary>
/// <param name="Steps">The place of each group on the way, and of the target, among its siblings.</param>
/// <param name="Outline">For each step, the names of those siblings when they were listed.</param>
internal sealed record SpecRoute(int[] Steps, string[][] Outline)
{
    public static SpecRoute Root { get; } = new([], []);

    public SpecRoute To(int child, string[] siblings) => new([.. Steps, child], [.. Outline, siblings]);

    public bool Passes(ReadOnlySpan<int> start) => Steps.AsSpan().StartsWith(start);
}

/// <summary>One run of a definition. It enters the groups on one route, and only notes the others.</summary>
internal sealed class SpecWalk
{
    private readonly SpecRoute _route;
    private readonly List<SpecNode> _entered = [];
    private readonly List<(TestScope? Scope, string What, SpecSite Site)> _declared = [];
    private SpecNode? _open;
    private ExceptionDispatchInfo? _fault;

    private SpecWalk(SpecRoute route) => _route = route;

    /// <summary>What a spec has while it is not being defined.</summary>
    public static SpecWalk None { get; } = new(SpecRoute.Root);

    /// <summary>Returns the nodes on a route, from the class itself to the target. A test is not run.</summary>
    public static List<SpecNode> Follow(SpecBase spec, SpecRoute route)
    {
        spec = spec.Subject;
        var walk = spec.Walk = new(route);
        var root = new SpecNode(SpecKind.Group, "", SpecCode.Of(spec.Definition), false, null, SpecSite.Unknown);

        walk.Enter(root);
        walk._fault?.Throw();
        walk.RequireOpenScopes();

        List<SpecNode> nodes = [root];
        foreach (var (step, listed) in route.Steps.Zip(route.Outline))
        {
            RequireUnchanged(nodes[^1], listed);
            nodes.Add(nodes[^1].Children[step]);
        }

        return nodes;
    }

    public void Add(SpecNode node)
    {
        var group = Admit(node);
        var depth = _entered.IndexOf(group);
        var isOnRoute = depth < _route.Steps.Length && _route.Steps[depth] == group.Children.Count;

        group.Children.Add(node);
        if (isOnRoute && node.Kind == SpecKind.Group)
        {
            Enter(node);
        }
    }

    public void AddEntry(SpecNode table, SpecNode entry)
    {
        Admit(entry);
        table.Children.Add(entry);
    }

    public void Add(SpecHookKind kind, Delegate written, Func<Task> run) =>
        Admit(kind.ToString(), SpecSite.Unknown).Hooks.Add(new(kind, written, run));

    public static UnderstudyException Changed(string difference, SpecSite site) =>
        site.Failure(
            $"The spec is not what it was when its tests were listed: {difference}. Names and structure must not "
            + "depend on time, chance, earlier runs or the constructor's arguments.");

    private static void RequireUnchanged(SpecNode group, string[] listed)
    {
        var found = group.Children;
        for (var index = 0; index < Math.Max(listed.Length, found.Count); index++)
        {
            var (before, now) = (listed.ElementAtOrDefault(index), found.ElementAtOrDefault(index));
            if (before != now?.Name)
            {
                throw Changed($"it has {Quoted(now?.Name)} in place of {Quoted(before)}", (now ?? group).Site);
            }
        }

        static string Quoted(string? name) => name is null ? "nothing" : $"\"{name}\"";
    }

    /// <summary>The scope hears of it too, in case the test catches it.</summary>
    private static UnderstudyException Misplaced(string what, SpecSite site)
    {
        var failure = site.Failure(
            $"{what} is declared outside the definition, so it would never run. Declare it in Define, a Describe or a "
            + "Context, not in an It, a hook or the constructor.");

        TestScope.Current?.Record(failure);
        return failure;
    }

    private SpecNode Admit(SpecNode node) =>
        node.Name.Length == 0
            ? throw node.Site.Failure("A group or a test has no name. Give it one.")
            : Admit($"\"{node.Name}\"", node.Site);

    private SpecNode Admit(string what, SpecSite site)
    {
        var group = _open ?? throw Misplaced(what, site);
        _declared.Add((TestScope.Current, what, site));

        return group;
    }

    /// <summary>A <c>using</c> scope around a test would take its patches and its cleanups with it.</summary>
    private void RequireOpenScopes()
    {
        if (_declared.Find(each => each.Scope is { HasEnded: true }) is (not null, var what, var site))
        {
            throw site.Failure(
                $"{what} is declared in a scope that ends with its group's body, before any test runs. Remove that "
                + "TestScope.Begin(): each test has a scope of its own, which also covers its groups' bodies.");
        }
    }

    /// <summary>An asynchronous group is waited for, since the statements after it go on declaring its parent.</summary>
    private void Enter(SpecNode group)
    {
        var outer = _open;
        _entered.Add(_open = group);

        try
        {
            Blocking.Wait(group.Body);
        }
        catch (Exception exception)
        {
            // A catch in an outer group must not turn half a group into a whole one.
            _fault ??= ExceptionDispatchInfo.Capture(exception);
            throw;
        }
        finally
        {
            _open = outer;
        }
    }
}
