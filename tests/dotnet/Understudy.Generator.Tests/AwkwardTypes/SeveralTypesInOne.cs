public interface IRepo<T> { T? Find(int id); string this[int row] { get; } void Calls(); }

public interface IOther { long Find(int id); int Count { get; } void Close() { } }

public abstract class Base : IDisposable
{
    public abstract int When { get; }

    public virtual void Dispose() { }

    public int Count() => 0;

    public virtual string this[int row] => "";
}

public abstract class Closed : Base { public sealed override void Dispose() { } }

public record Note(string Text) { public virtual int Size() => 0; }

public static class Entry
{
    public static void Run()
    {
        var both = AllOf<IRepo<string?>, IRepo<int>, AllOf<IOther, IList<int>>>.Mock(MockMode.Loose);
        var closed = AllOf<IDisposable, Closed, IOther, IRepo<Uri>>.Mock(MockMode.Loose);
        _ = AllOf<Note, IOther>.Mock("a");
        _ = AllOf<Stream, IAsyncDisposable, IDisposable>.Mock();
        closed.When[1].Returns("one");

        ((IDisposable)closed).Dispose();
        closed.Received(1).Dispose();
        Require.Equal("one one", $"{closed[1]} {((IRepo<Uri>)closed)[1]}");
        Require.Equal(0, ((IOther)both).Find(1));
    }
}
