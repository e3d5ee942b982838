using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Understudy.Generator.Model.Mocks;

/// <summary>
/// Tells which controls a mocked type needs as extensions. The compiler tries every extension of a name at each use,
/// so a build has none for a project that uses them only on what <c>Mock()</c> returned.
/// </summary>
internal sealed class TypeControls
{
    private static readonly string[] Properties = ["When", "Expect", "Calls", "Raise"];

    private static readonly string[] Chained =
        ["SnapshotArguments", "MatchByEquals", "RememberProperties", "LikeMoq", "LikeNSubstitute"];

    private static readonly string[] All =
    [
        .. Properties, .. Chained, "Received", "Reset", "ResetCalls", "AllCalls", "ReceivedNoOtherCalls",
        "ReceivedVerifiable", "ReceivedAllSetups",
    ];

    /// <summary>Each of <see cref="All"/> contains one.</summary>
    private static readonly string[] Stems = [.. Properties, .. Chained, "Received", "Reset"];

    private readonly Dictionary<string, HashSet<string>> _byType = [];
    private readonly HashSet<string> _onAnyType = [];
    private readonly Compilation _compilation;
    private readonly Dictionary<string, List<ITypeSymbol>> _usersOwn = [];

    /// <param name="compilation">The project.</param>
    /// <param name="requests">The mocks that it asks for by name.</param>
    /// <param name="isBuild">Whether the code is final.</param>
    /// <param name="cancellation">Stops the work.</param>
    public TypeControls(
        Compilation compilation, IReadOnlyList<MockRequest> requests, bool isBuild, CancellationToken cancellation)
    {
        _compilation = compilation;
        if (!isBuild)
        {
            _onAnyType.UnionWith(All);
            return;
        }

        HashSet<string> mocked =
            [.. requests.SelectMany(static each => Combination.PartsOf(each.Target)).Select(static type => type.Name)];
        HashSet<string?> haveTheirOwn =
            [ReceiverTypes.Generated, "HttpMock", "SqlMock", .. requests.Select(static each => each.MockClass?.Name ?? "")];

        foreach (var name in NameSearch.Find(compilation.SyntaxTrees, Stems, cancellation))
        {
            if (!IsControl(name))
            {
                continue;
            }

            var type = ReceiverTypes.NameOf((name.Parent as MemberAccessExpressionSyntax)?.Expression);
            if (type is not null && mocked.Contains(type))
            {
                (_byType.TryGetValue(type, out var known) ? known : _byType[type] = []).Add(name.Identifier.ValueText);
            }
            else if (!haveTheirOwn.Contains(type))
            {
                _onAnyType.Add(name.Identifier.ValueText);
            }
        }
    }

    /// <summary>Whether a mock may be controlled through another type than its own class.</summary>
    public bool AreUsed => _onAnyType.Count > 0 || _byType.Count > 0;

    public static bool ReturnsItsMock(string method) => Array.IndexOf(Chained, method) >= 0;

    public EquatableArray<string> For(INamedTypeSymbol target) => !AreUsed
        ? default
        : All.Where(name => _onAnyType.Contains(name)
            || (_byType.TryGetValue(target.Name, out var own) && own.Contains(name)))
            .Where(name => !UsersOwn(name).Exists(receiver => Takes(receiver, target)))
            .ToEquatableArray();

    private static bool IsControl(SimpleNameSyntax name)
    {
        var text = name.Identifier.ValueText;
        var isMember = name.Parent switch
        {
            MemberAccessExpressionSyntax access => access.Name == name,
            var parent => parent is MemberBindingExpressionSyntax or NameColonSyntax { Parent: SubpatternSyntax },
        };

        // Other libraries have methods with the names of our properties.
        return isMember && Array.IndexOf(All, text) >= 0
            && Array.IndexOf(Properties, text) >= 0 != name.Parent!.Parent is InvocationExpressionSyntax;
    }

    private static bool Takes(ITypeSymbol receiver, INamedTypeSymbol target) => receiver is ITypeParameterSymbol parameter
        ? parameter.ConstraintTypes.All(constraint => Takes(constraint, target))
        : receiver.IsObject() || target.WithBaseTypes().Concat(target.AllInterfaces).Any(
            type => SymbolEqualityComparer.Default.Equals(type.OriginalDefinition, receiver.OriginalDefinition));

    /// <summary>What the project's own extensions of this name extend. Ours must not take their place.</summary>
    private List<ITypeSymbol> UsersOwn(string name) => _usersOwn.TryGetValue(name, out var known)
        ? known
        : _usersOwn[name] =
        [
            .. _compilation.GetSymbolsWithName(name, SymbolFilter.Member).OfType<IMethodSymbol>()
                .Where(method => method.IsExtensionMethod && Array.IndexOf(Properties, name) < 0)
                .Select(static method => method.Parameters[0].Type),
        ];
}
