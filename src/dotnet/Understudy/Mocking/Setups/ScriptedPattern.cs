namespace Understudy.Mocking;

/// <summary>The pattern of a mock's setup, with the steps that answer the calls it matches.</summary>
internal sealed class ScriptedPattern(MockCore core, MockMember member, ArgumentMatcher[] matchers, Expectation setup)
    : MockPattern(core, member, matchers)
{
    public Step<CallFrame> FirstStep { get; } = new();

    public bool IsVerifiable { get; set; }

    public bool IsInSequence { get; set; }

    protected override bool Forbids => setup.Max == 0;

    protected override bool Answers => !Forbids;
}
