using System.Buffers;
using System.Text.Json;
using Understudy;
using Understudy.Net8.Fixture;

Console.WriteLine($".NET {Environment.Version.Major}");
await using (TestScope.Begin())
{
    await Mocks();
    Spans();
    await Doubles();
}

try
{
    Require.Equal(new Order(1, "Oslo"), new Order(1, "Bergen"));
}
catch (UnderstudyException failure)
{
    Console.WriteLine(failure.Message);
}

static async Task Mocks()
{
    var store = IStore.Mock(MockMode.Loose);
    store.When.Find(1).Returns(null);
    store.When.Find(Arg.Where<int>(id => id > 1)).Returns(id => new(id, "Oslo"));
    store.Expect.FindAsync(7).Returns(new Order(7, "Bergen"));
    store.When.TryFind("a").SetsOrder(new(3, "Moss")).Returns(true);

    Require.Null(store.Find(1));
    Require.Equal(new(2, "Oslo"), store.Find(2));
    Require.Equal("Bergen", (await store.FindAsync(7)).City);
    Require.True(store.TryFind("a", out var found) && found!.Id == 3);
    Require.False(await store.All().GetAsyncEnumerator().MoveNextAsync());
    store.Received(2).Find(Arg.Any());
}

static void Spans()
{
    var codec = ICodec.Mock();
    codec.When.ICodec_Write("ab"u8, Arg.Any()).Returns((data, _) => data.Length);
    codec.When.Write([1], true).Returns(-1);
    codec.When.Read(Arg.Length(3)).SetsBuffer([7, 8]).Does(buffer => buffer[2] = 9).Returns(3);
    codec.When.Trim(Arg.Any()).Returns((text, _) => text[1..]);
    codec.When.Trim("x").Returns("fixed");
    codec.When.Show(Arg.Where<string>(text => text == "a")).Returns(4);
    codec.When.TryNext().SetsWord(['h', 'i']).Returns(true);
    codec.When.Total(1, Arg.Any()).Returns(7);
    codec.When.Parse(2).Returns(depth => depth + 1);
    Span<byte> room = stackalloc byte[3];
    var json = new Utf8JsonReader("1"u8);

    Require.Equal(2, codec.Write("ab"u8, true));
    Require.Equal(-1, codec.Write(new byte[] { 1 }, true));
    Require.Equal(3, codec.Read(room));
    Require.Equal([7, 8, 9], room.ToArray());
    Require.Equal([0, 0, 0], codec.Calls.Read(Arg.Any())[0].buffer);
    Require.Equal("a fixed", $"{codec.Trim(" a")} {codec.Trim("x")}");
    Require.Equal(4, codec.Show("a"));
    Require.True(codec.TryNext(out var word) && word is "hi");
    Require.Equal(7, codec.Total(1, 2));
    Require.Equal(3, codec.Parse(ref json, 2));

    var (writer, storage) = (IBufferWriter<int>.Mock(), new int[2]);
    writer.When.GetSpan(Arg.Any()).Returns(storage);
    writer.GetSpan()[1] = 5;
    Require.Equal([0, 5], storage);
}

static async Task Doubles()
{
    var http = new HttpMock();
    http.Expect.Get("https://shop.test/tea").ReturnsText("green");

    Require.Equal("green", await http.CreateClient().GetStringAsync("https://shop.test/tea"));
}
