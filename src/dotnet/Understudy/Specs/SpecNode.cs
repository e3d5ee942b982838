namespace Understudy;

internal enum SpecKind
{
    Group,
    Test,
}

internal enum SpecHookKind
{
    BeforeAll,
    BeforeEach,
    JustBeforeEach,
    AfterEach,
    AfterAll,
}

/// <param name="Kind">When it runs.</param>
/// <param name="Written">The user's own delegate, which knows the variables that it captured.</param>
/// <param name="RunAsync">Runs it.</param>
internal sealed record SpecHook(SpecHookKind Kind, Delegate Written, Func<Task> RunAsync);

/// <summary>Where a group or a test is declared.</summary>
internal readonly record struct SpecSite(string File, int Line)
{
    public static SpecSite Unknown => new("", 0);

    // The file was named on the machine that compiled it, whose separator may not be ours.
    public override string ToString() => $"{File[(File.LastIndexOfAny(['/', '\\']) + 1)..]}:{Line}";

    /// <summary>A failure that points here, in its message and in the stack trace that editors follow.</summary>
    public UnderstudyException Failure(string message) => Line == 0
        ? new(message)
        : new($"{message}\n  at {this}") { Location = ToString(), Origin = $"   at Define() in {File}:line {Line}" };
}

/// <summary>A group or a test, as one run of a definition declared it.</summary>
internal sealed class SpecNode(
    SpecKind kind,
    string name,
    Func<Task> body,
    bool isFocused,
    string? pending,
    SpecSite site)
{
    public SpecKind Kind => kind;

    /// <summary>On one line, since runners print and filter by it.</summary>
    public string Name { get; } = string.Concat((name ?? "").Select(c => char.IsControl(c) ? ' ' : c)).Trim();

    public Func<Task> Body => body;

    public bool IsFocused => isFocused;

    public string? Pending => pending;

    public SpecSite Site => site;

    public List<SpecNode> Children => field ??= [];

    public List<SpecHook> Hooks => field ??= [];

    public IEnumerable<SpecHook> HooksOf(SpecHookKind wanted) => Hooks.Where(hook => hook.Kind == wanted);
}
