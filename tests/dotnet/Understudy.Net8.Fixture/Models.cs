using System.Text.Json;

namespace Understudy.Net8.Fixture;

internal sealed record Order(int Id, string City);

internal interface IStore
{
    Order? Find(int id);

    Task<Order> FindAsync(long id);

    bool TryFind(string name, out Order? order);

    IAsyncEnumerable<Order> All();
}

internal interface ICodec
{
    int Write(ReadOnlySpan<byte> data, bool flush);

    int Write(byte[] data, bool flush);

    int Read(Span<byte> buffer);

    ReadOnlySpan<char> Trim(ReadOnlySpan<char> text, ReadOnlySpan<char> blanks = default);

    int Show(ReadOnlySpan<char> text);

    int Show(object value);

    bool TryNext(out ReadOnlySpan<char> word);

    int Total(params ReadOnlySpan<int> numbers);

    int Parse(ref Utf8JsonReader reader, int depth);
}
