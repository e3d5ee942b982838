public interface IBus
{
    void Put(object item);

    void Put(IDisposable item);

    void Publish<T>(T message);
}

internal static class Test
{
    public static void Run()
    {
        var bus = IBus.Mock();
        bus.Received().Put(Arg.Any<Stream>());
        bus.Received().Publish(1);
    }
}
