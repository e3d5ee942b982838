using Understudy.Mocking;

namespace Understudy.Patching;

/// <summary>Refuses the setups and checks of a patch that no call could ever reach, and says why.</summary>
internal sealed class PatchLimits(Patch patch, TestScope scope) : IMockLimits
{
    public const string WhereToPatch =
        "Make the patch in the test or its set-up, or for many tests in a Suite's SetUpSuite or a spec's BeforeAll. One "
        + "that a runner's fixture or once-only set-up makes does not reach the tests.";

    private volatile bool _mayHaveStrays;

    public object? Instance => patch.Instance;

    private string Owner => patch.Core.Name;

    public void AdmitSetup(MockMember member, ArgumentMatcher[] matchers)
    {
        Admit(member, matchers);
        if (!IsCalled(member))
        {
            _mayHaveStrays = true;
        }
    }

    public void AdmitQuery(MockMember member, ArgumentMatcher[] matchers) => Admit(member, matchers);

    public void AdmitQueryOfSetups() => RequireOwnScope();

    /// <summary>
    /// A setup is admitted for the other overloads that it would cover as a limit, before its count is known. If it
    /// has turned out to be one that answers, the real member must not run in its place.
    /// </summary>
    /// <param name="called">The member of a call that no setup took.</param>
    public void RefuseStrays(MockMember called)
    {
        var stray = (_mayHaveStrays ? patch.SetupsOf(called) : null)
            ?.Where(static setup => setup is not { Min: 0, Max: < int.MaxValue })
            .Select(static setup => ((MockPattern)setup.Pattern).Member)
            .FirstOrDefault(member => !IsCalled(member));
        if (stray is not null)
        {
            throw patch.Core.Setups.Fail(new(NeverCalled(Show(stray), CalledOverloadsOf(stray), patch.Type.Report)));
        }
    }

    public void AdmitAdoption() => throw new UnderstudyException(
        $"A patch of {Owner} cannot be adopted: it takes only the calls that its own scope flows to. {WhereToPatch} "
        + "For ASP.NET Core's TestServer, set PreserveExecutionContext.");

    public void AdmitQueryOfAllCalls()
    {
        RequireOwnScope();
        if (!patch.Type.SeesAllCalls)
        {
            throw new UnderstudyException(
                $"This patch of {Owner} does not see all calls: the build redirected only the members that tests name. It "
                + $"redirects them all if it finds this check on {Owner}.Patch(), or on a variable that is assigned that.");
        }
    }

    /// <summary>Neither an ended scope nor an open one elsewhere sees the calls that this test makes.</summary>
    private void RequireOwnScope()
    {
        if (scope.HasEnded || TestScope.Current?.IsWithin(scope) != true)
        {
            throw new UnderstudyException(
                $"This patch of {Owner} is not in force here: it belongs to a scope that "
                + $"{(scope.HasEnded ? "has ended" : "this test is not in")}. {WhereToPatch}");
        }
    }

    private void Admit(MockMember member, ArgumentMatcher[] matchers)
    {
        RequireOwnScope();

        var (name, report) = (Show(member), patch.Type.Report);
        if (patch.Instance is not null && member.IsStatic)
        {
            throw new UnderstudyException(
                $"{name} belongs to no instance, so a patch of one would never see its calls. Use {Owner}.Patch().");
        }

        var slots = SlotsOf(member.Id).ToList();
        if (slots.Count == 0)
        {
            throw new UnderstudyException(
                $"The build did not redirect the calls to {name}, because it found no setup or check of it in the project's "
                + "own files. Set <UnderstudyControls>all</UnderstudyControls> if generated code makes them.");
        }

        if (slots.SelectMany(report.UnchangedCallersOf).FirstOrDefault() is { } unchanged)
        {
            throw new UnderstudyException(
                $"{name} cannot be patched in {unchanged}, which was built into the tests' output folder: a project's own "
                + "output is never changed. Build with --artifacts-path in place of --output.");
        }

        if (IsCalled(member))
        {
            return;
        }

        var overloads = CalledOverloadsOf(member);
        if (!overloads.Exists(other => OtherOverloads.CouldBeCovered(member, matchers, other)))
        {
            throw new UnderstudyException(NeverCalled(name, overloads, report));
        }
    }

    private static string NeverCalled(string name, List<MockMember> overloads, RewriteReport report) =>
        $"No rewritten assembly calls {name}, so patching it would do nothing.\n" + Wording.Indent(
            $"Rewritten: {string.Join(", ", report.Assemblies)}\n"
            + (overloads.Count > 0
                ? $"They call {(overloads.Count == 1 ? "another overload" : "other overloads")}: "
                    + $"{string.Join(", ", overloads.Select(Signature))}. Give the arguments or matchers its types."
                : "A call inside the framework, by reflection or in an expression tree cannot be patched: patch the member "
                    + "that your own code calls.\nFor a call inside a package, add "
                    + "<UnderstudyPatchAssembly Include=\"ItsAssembly\" /> to the test project."));

    private bool IsCalled(MockMember member) => SlotsOf(member.Id).Any(patch.Type.Report.IsCalled);

    private IEnumerable<StubSwitch> SlotsOf(int member) =>
        patch.Type.Entries.Where(slot => slot.Any(entry => entry.Member == member)).Select(static slot => slot.Key);

    private List<MockMember> CalledOverloadsOf(MockMember member) =>
    [
        .. patch.Type.Entries.Where(slot => patch.Type.Report.IsCalled(slot.Key)).SelectMany(static slot => slot)
            .Select(static entry => entry.Member).Distinct().Order().Select(id => patch.Type.Members[id])
            .Where(other => other.Name == member.Name && other.Kind == member.Kind),
    ];

    private string Show(MockMember member) => member.Kind switch
    {
        MockMemberKind.Method => $"{Owner}.{Signature(member)}",
        MockMemberKind.Getter when member.Parameters.Length == 0 => $"{Owner}.{member.Name}",
        _ => $"the {member.Kind.ToString().ToLowerInvariant()} of {Owner}.{member.Name}",
    };

    private static string Signature(MockMember member) => $"{member.Name}({string.Join(", ", member.Parameters)})";
}
