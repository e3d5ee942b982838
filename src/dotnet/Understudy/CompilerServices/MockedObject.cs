using System.ComponentModel;

namespace Understudy.CompilerServices;

/// <summary>Finds the mock behind a variable of the mocked type.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class MockedObject
{
    /// <summary>The mock that the object is, or that the delegate calls.</summary>
    /// <exception cref="UnderstudyException">It is a real object, or null.</exception>
    public static IMock AsMock(object? instance) => Find(instance) ?? throw new UnderstudyException(
        instance is null
            ? "Only a mock can be set up or checked, and this is null. Assign it a mock first. For a member of a mock "
                + "to return mocks, create that one with MockMode.Auto."
            : $"Only a mock can be set up or checked, and this is a real {TypeNames.Of(instance.GetType())}. "
                + "Create it with Mock() on its type.");

    /// <summary>The state of that mock.</summary>
    public static MockEngine EngineOf(object? instance) => new(AsMock(instance).Core);

    internal static IMock? Find(object? instance) => instance is Delegate function
        ? function is { HasSingleTarget: true, Target: IMock mock } && mock.Core.Target.IsAssignableTo(typeof(Delegate))
            ? mock
            : null
        : instance as IMock;
}
