namespace Understudy.Tool.Migration.Analysis;

/// <summary>Why something stays on the old library.</summary>
/// <param name="Reason">What is in the way.</param>
/// <param name="Form">What to write by hand.</param>
internal sealed record Refusal(string Reason, string Form);

/// <summary>Thrown by a rule that cannot keep the meaning of what it was given.</summary>
internal sealed class UnportableException(string reason, string form) : Exception(reason)
{
    public Refusal Refusal { get; } = new(reason, form);
}
