public interface IStore
{
    string Name { get; set; }

    Uri? Find(int id);

    Task SaveAsync(string key, CancellationToken cancellation = default);

    IReadOnlyList<int> Filter(IEnumerable<int> ids);

    bool TryGet(string key, out int value);
}

internal static class Test
{
    public static int Run()
    {
        var store = IStore.Mock();
        store.When.Find(1).Returns(null);
        store.When.TryGet("a").SetsValue(1);
        store.Received().SaveAsync("a");

        return store.Calls.Find(1)[0].id;
    }
}
