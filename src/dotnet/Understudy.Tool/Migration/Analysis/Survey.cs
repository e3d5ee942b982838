using System.Collections.Concurrent;

namespace Understudy.Tool.Migration.Analysis;

/// <summary>Every use of the old libraries in one project, in groups, each with its edits or its refusal.</summary>
internal sealed class Survey
{
    private readonly Dictionary<SyntaxTree, SemanticModel> _models;
    private readonly ILookup<string, SimpleNameSyntax> _names;
    private readonly Dictionary<SyntaxNode, UseSite> _byNode = [];
    private readonly Dictionary<SyntaxNode, List<UseSite>> _byMember = [];

    public Survey(ProjectToPort subject, Action<string> progress)
    {
        Subject = subject;
        (Origins, CallingTests) = (new(this), new(this));
        _models = subject.Compilation.SyntaxTrees
            .ToDictionary(static tree => tree, tree => subject.Compilation.GetSemanticModel(tree));
        _names = subject.Files.SelectMany(static file => file.GetRoot().DescendantNodes().OfType<SimpleNameSyntax>())
            .ToLookup(static name => name.Identifier.ValueText);

        var found = new ConcurrentDictionary<SyntaxTree, List<UseSite>>();
        Parallel.ForEach(subject.Files, file =>
        {
            found[file] = [.. SiteFinder.In(file, this)];
            progress($"reading file {found.Count} of {subject.Files.Count}");
        });

        progress("following the mocks");
        foreach (var site in subject.Files.SelectMany(file => found[file]))
        {
            Add(site);
        }

        Run(static (rule, site) => rule.Declare(site));
        foreach (var file in subject.Files)
        {
            new ValueFlows(this, _models[file]).Link();
            ExternalUses.Guard(file, this);
            ProxyNames.Port(file, this);
        }

        Run(static (rule, site) => rule.Link(site));
        Run(static (rule, site) => rule.Port(site));

        // A rule may refuse before it has found its substitute, which no type then points to.
        foreach (var site in Sites.FindAll(static site => site.Refusal is not null && site.Library == OldLibrary.NSubstitute
            && !site.Group.Sites.Exists(static other => other.Creates is not null)))
        {
            Origins.JoinNearby(site);
        }
    }

    public ProjectToPort Subject { get; }

    public List<UseSite> Sites { get; } = [];

    public MockGroups Groups { get; } = new();

    public ValueOrigins Origins { get; }

    public CallingTests CallingTests { get; }

    public SemanticModel ModelOf(SyntaxNode node) => _models[node.SyntaxTree];

    public UseSite? SiteAt(SyntaxNode? node) => node is null ? null : _byNode.GetValueOrDefault(node);

    /// <summary>The sites in the method, property or field that holds a node.</summary>
    public IReadOnlyList<UseSite> SitesBeside(SyntaxNode node) => _byMember.GetValueOrDefault(node.Member()) ?? [];

    /// <summary>The names that bind to a symbol.</summary>
    public IEnumerable<SimpleNameSyntax> References(ISymbol symbol)
    {
        var names = symbol is ILocalSymbol or IParameterSymbol && symbol.DeclaringSyntaxReferences is [var declared]
            ? declared.GetSyntax().Member().DescendantNodes().OfType<SimpleNameSyntax>()
                .Where(name => name.Identifier.ValueText == symbol.Name)
            : _names[symbol.Name];

        return names.Where(name => symbol.Definition().Is(ModelOf(name).GetSymbolInfo(name).Symbol?.Definition()));
    }

    public UseSite Add(UseSite site)
    {
        Sites.Add(site);
        site.Group.Sites.Add(site);
        _byNode.TryAdd(site.Node, site);
        _byMember.TryAdd(site.Node.Member(), []);
        _byMember[site.Node.Member()].Add(site);

        return site;
    }

    /// <summary>Keeps the group of a node on the old library.</summary>
    public UseSite Refuse(SyntaxNode node, OldLibrary library, string reason, string form) =>
        Add(new(this, library, node, null) { Refusal = new(reason, form) });

    /// <summary>The groups that stay: those with a refusal, and those that need one that stays.</summary>
    public HashSet<Group> Staying()
    {
        var staying = Sites.Where(static site => site.Refusal is not null).Select(static s => s.Group).ToHashSet();
        while (Sites.Find(site => site.Needs.Exists(needed => staying.Contains(needed.Group))
            && !staying.Contains(site.Group)) is { } held)
        {
            staying.Add(held.Group);
        }

        // Without a mock to move, the odd matcher is not worth a change.
        return Sites.Exists(site => site.Creates is not null && !staying.Contains(site.Group))
            ? staying
            : [.. Sites.Select(static site => site.Group)];
    }

    // A rule may add sites.
    private void Run(Action<Rule, UseSite> phase)
    {
        for (var i = 0; i < Sites.Count; i++)
        {
            try
            {
                if (Sites[i].Rule is { } rule)
                {
                    phase(rule, Sites[i]);
                }
            }
            catch (UnportableException problem)
            {
                Sites[i].Refusal ??= problem.Refusal;
            }
        }
    }
}
