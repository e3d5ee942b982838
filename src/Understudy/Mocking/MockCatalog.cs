namespace Understudy.Mocking;

internal static class MockCatalog
{
    public static Func<MockMode, IMock>? FindInterface(Type type) => null;
}
