using Understudy.Go.Syntax;

namespace Understudy.Go.Api;

/// <summary>
/// What merely differs between the releases of counterfeiter. A faked method always has a stub field and a helper
/// never has, so that no rule here can excuse a faked method.
/// </summary>
internal sealed class CounterfeiterVersions(FileApi old, FileApi @new)
{
    private const string Recorder = "recordInvocation";

    private static readonly string[] LaterSuffixes = ["Args", "Calls", "ReturnsOnCall"];

    private HashSet<string> Fakes =>
        field ??= [.. old.Members.Keys.Select(name => name.Owner).Distinct().Where(IsFake)];

    /// <summary>The types of the records that the later Args helpers return.</summary>
    private HashSet<string> Records => field ??=
    [
        .. @new.Members.Where(member => IsLaterHelper(member.Key))
            .Select(member => member.Value.Type is FuncSyntax { Results: [{ Type: SliceSyntax slice }] }
                ? slice.Element as NameSyntax
                : null)
            .Select(record => record?.Name)
            .OfType<string>()
            .Where(record => old.Find("", record) is null),
    ];

    public bool MayVanish(MemberName name) => name.Name == Recorder && IsHelper(old, name);

    public bool MayAppear(MemberName name) =>
        IsLaterHelper(name) || Records.Contains(name.Owner == "" ? name.Name : name.Owner);

    private bool IsHelper(FileApi file, MemberName name) =>
        Fakes.Contains(name.Owner)
        && file.Members[name].Kind == MemberKind.Method
        && file.Find(name.Owner, $"{name.Name}Stub") is null;

    private bool IsFake(string type) =>
        (old.Find(type, Recorder) is not null && old.Find(type, "Invocations") is not null)
        || (old.Syntax.Types.Find(each => each.Name == type)?.Type is StructSyntax body
            && Array.Exists(body.Fields, each =>
                each is { Type: FuncSyntax, Name: [.. var method, 'S', 't', 'u', 'b'] } && Counts(type, method)));

    private bool Counts(string fake, string method) =>
        old.Find(fake, $"{Identifiers.UpperFirst(method)}CallCount") is not null;

    // A helper that gave way to a faked method has a number after its name.
    private bool IsLaterHelper(MemberName name) =>
        IsHelper(@new, name)
        && name.Name.TrimEnd([.. "0123456789"]) is var helper
        && (helper is "Invocations" or "CallOrder" || Array.Exists(LaterSuffixes, suffix =>
            helper.EndsWith(suffix, StringComparison.Ordinal) && Counts(name.Owner, helper[..^suffix.Length])));
}
