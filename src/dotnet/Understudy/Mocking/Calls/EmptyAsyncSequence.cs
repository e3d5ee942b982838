namespace Understudy.Mocking;

/// <summary>What .NET 10 has as <c>AsyncEnumerable.Empty</c>.</summary>
internal sealed class EmptyAsyncSequence<T> : IAsyncEnumerable<T>, IAsyncEnumerator<T>
{
    public static readonly EmptyAsyncSequence<T> Instance = new();

    public T Current => default!;

    public IAsyncEnumerator<T> GetAsyncEnumerator(CancellationToken cancellationToken = default) => this;

    public ValueTask<bool> MoveNextAsync() => default;

    public ValueTask DisposeAsync() => default;
}
