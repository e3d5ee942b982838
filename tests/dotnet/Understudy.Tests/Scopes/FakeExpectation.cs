namespace Understudy.Tests.Scopes;

internal sealed class FakeExpectation : IVerifiable
{
    private readonly TestScope _scope = TestScope.Demand("Expect");

    public FakeExpectation() => _scope.Register(this);

    public bool IsMet { get; private set; }

    public void Meet()
    {
        IsMet = true;
        _scope.NotifyChanged();
    }

    public void CollectFailures(ref List<UnderstudyException>? failures)
    {
        if (!IsMet)
        {
            (failures ??= []).Add(new("Save was never called"));
        }
    }
}
