using System.ComponentModel;

namespace Understudy.Mocking;

/// <summary>
/// Chooses the mock that answers a type's static abstract members: in each test, the one on which such a member was
/// last set up, or else the one created last. It flows like the test scope, so parallel tests do not meet.
/// </summary>
/// <param name="target">The mocked type.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class StaticBinding(Type target)
{
    private readonly AsyncLocal<Choice?> _choice = new();

    /// <summary>The mock that answers now.</summary>
    public MockCore Current => _choice.Value?.Core ?? throw Missing();

    internal void Offer(MockCore core)
    {
        if (_choice.Value is not { IsSetUp: true } choice || choice.Scope != TestScope.Current)
        {
            _choice.Value = new(core, TestScope.Current, IsSetUp: false);
        }
    }

    internal void Bind(MockCore core) => _choice.Value = new(core, TestScope.Current, IsSetUp: true);

    private UnderstudyException Missing()
    {
        var failure = new UnderstudyException(
            $"A static member of {TypeNames.Of(target)} was called, but this test has no mock of it. "
            + "Create one, and set the member up on it with When or Expect.");

        TestScope.Current?.Record(failure);
        return failure;
    }

    private sealed record Choice(MockCore Core, TestScope? Scope, bool IsSetUp);
}
