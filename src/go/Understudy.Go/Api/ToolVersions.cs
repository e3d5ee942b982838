using Understudy.Go.Syntax;

namespace Understudy.Go.Api;

/// <summary>
/// What merely differs between the version of a tool that wrote a file and the one that Understudy follows.
/// Each rule goes by the shape of a helper, never by a name alone, so that none can excuse a mocked method.
/// </summary>
internal sealed class ToolVersions
{
    private readonly FileApi _old;
    private readonly FileApi _new;
    private readonly CounterfeiterVersions _fakes;

    public ToolVersions(FileApi old, FileApi @new)
    {
        (_old, _new, _fakes) = (old, @new, new CounterfeiterVersions(old, @new));

        if (old.Runtime.Exists(MockLibraries.IsGomock))
        {
            FindRenamedHelpers();
        }
    }

    /// <summary>mockgen's recorders and typed calls, by the names that earlier versions gave them.</summary>
    public Dictionary<string, string> Renamed { get; } = [];

    /// <summary>Whether a member that only the old file has is no loss.</summary>
    public bool MayVanish(MemberName name) => _fakes.MayVanish(name) || name switch
    {
        { Name: "ISGOMOCK" } => _old.Members[name].Type is FuncSyntax { Results: [{ Type: StructSyntax }] },
        _ => IsTestingT(name.Owner == "" ? name.Name : name.Owner) || SealedMethodBehind(name) || IsOfMarkerMock(name),
    };

    /// <summary>Whether a member that only the new file has is a helper that later versions add.</summary>
    public bool MayAppear(MemberName name) => _fakes.MayAppear(name) || _new.Members[name] switch
    {
        { Kind: MemberKind.Method } =>
            name.Name == "RunAndReturn" && _new.EmbedsFromRuntime(name.Owner, "Call"),
        { Kind: MemberKind.Function, Result: { } mock } => _old.EmbedsFromRuntime(mock.Name, "Mock"),
        { Kind: MemberKind.Embedded } => !_new.EmbedsFromRuntime(name.Owner, name.Name) && Hidden(name.Owner).Any(),
        _ => false,
    };

    /// <summary>mockery's constructor has taken a testing.TB, then a named interface, and now a literal one.</summary>
    public bool MayChange(MemberName name) =>
        _old.Members[name] is { Kind: MemberKind.Function } constructor
        && constructor.Type is FuncSyntax { Parameters: [{ Type: NameSyntax test }] }
        && constructor.Result?.Name is { } mock
        && mock == _new.Members[name].Result?.Name
        && _old.EmbedsFromRuntime(mock, "Mock")
        && (IsTestingT(test.Name) || _old.Scope.Identify(test) == new TypeName("testing", "TB"));

    private bool IsTestingT(string type) =>
        _old.Runtime.Contains(MockLibraries.Testify)
        && _old.Syntax.Types.Exists(each => each.Name == type && each.Type is InterfaceSyntax
        {
            Embedded: [NameSyntax { Name: "TestingT" }],
            Methods: [{ Name: "Cleanup" }],
        });

    /// <summary>
    /// The tools copy another package's unexported methods, which then implement nothing; we embed the interface.
    /// </summary>
    private bool SealedMethodBehind(MemberName name) => _new.Syntax.Types
        .Where(type => type.Type is StructSyntax body && Array.Exists(body.Fields, field =>
            field.IsEmbedded && !_new.EmbedsFromRuntime(type.Name, field.Name)))
        .Any(mock => Hidden(mock.Name).Any(method => Serves(name, mock.Name, method)));

    /// <summary>
    /// mockery mocks the marker interfaces of protobuf, which are unexported and sealed. In a package that is all
    /// generated no test can name such a mock, and it mentions nothing that could go stale.
    /// </summary>
    private bool IsOfMarkerMock(MemberName name) => _old.Syntax.Types
        .Select(type => type.Name)
        .Where(mock => !Identifiers.IsExported(mock) && _new.Find("", mock) is null)
        .Any(mock => _old.Syntax.Methods.FindAll(each => each.Receiver!.TypeName == mock && each.Name != "EXPECT")
                is [{ Signature: { Parameters: [], Results: [] } } marker]
            && !Identifiers.IsExported(marker.Name)
            && ((name.Owner == "" ? name.Name : name.Owner) is var type && (type == mock || type == $"{mock}_Expecter")
                || _old.Members[name] is { Kind: MemberKind.Function, Result: { } made } && made.Name == mock
                || Serves(name, mock, marker.Name)))
        && _old.Scope.Loader.Heads(_old.Scope.Directory, _ => true).All(file => file.IsOutput);

    private IEnumerable<string> Hidden(string mock) => _old.Syntax.Methods
        .Where(method => method.Receiver!.TypeName == mock && !Identifiers.IsExported(method.Name))
        .Select(method => method.Name)
        .Where(method => _new.Find(mock, method) is null);

    private static bool Serves(MemberName name, string mock, string method) =>
        (name.Owner == "" ? name.Name : name.Owner) is var type
        && (type == $"{mock}_{method}_Call"
            || type == $"{mock}{method}Call"
            || ((type == $"{mock}_Expecter" || type == $"{mock}MockRecorder") && name.Name == method)
            || (type == mock && (name.Name == method || name.Name == $"{method}Func" || name.Name == $"{method}Calls"
                                 || name.Name == $"Reset{method}Calls")));

    private void FindRenamedHelpers()
    {
        var recorders = new Dictionary<string, string>();

        foreach (var mock in _old.Syntax.Types.Select(type => type.Name))
        {
            if (_old.Find(mock, "EXPECT")?.Result is { Qualifier: null } before
                && _new.Find(mock, "EXPECT")?.Result is { Qualifier: null } after
                && after.Name == $"{mock}MockRecorder"
                && (before.Name == after.Name || before.Name == $"_{mock}Recorder"))
            {
                recorders[before.Name] = after.Name;
                Rename(before, after);
            }
        }

        foreach (var (name, member) in _old.Members)
        {
            if (member.Result is { Qualifier: null } before
                && recorders.TryGetValue(name.Owner, out var recorder)
                && _new.Find(recorder, name.Name)?.Result is { Qualifier: null } after)
            {
                Rename(before, after);
            }
        }

        void Rename(NameSyntax before, NameSyntax after)
        {
            if (before.Name != after.Name)
            {
                Renamed[before.Name] = after.Name;
            }
        }
    }
}
