using System.Buffers;
using System.Text.Json;

namespace Understudy.Mocking.Tests;

public class RefStructTests
{
    public unsafe interface ICodec
    {
        int Write(ReadOnlySpan<byte> data, bool flush);

        int Read(Span<byte> buffer);

        void Scale(Span<double> values, ReadOnlySpan<string> names);

        ReadOnlySpan<char> Trim(ReadOnlySpan<char> text);

        void Skip(ref ReadOnlySpan<char> text);

        int Total(params ReadOnlySpan<int> numbers);

        int Parse(ref Utf8JsonReader reader);

        Cursor Advance(Cursor cursor);

        bool TryOpen(out Cursor cursor);

        void Update<T>(ref T value)
            where T : allows ref struct;

        int* Offset(int* address, delegate*<int, void> callback);
    }

    [Fact]
    public void Spans_match_by_content_and_are_logged_as_copies()
    {
        var codec = ICodec.Mock();
        codec.When.Write(Arg.Any<ReadOnlySpan<byte>>(), false).Returns(0);
        codec.When.Write([1, 2], Arg.Any()).Returns(1);
        codec.When.Write(Arg.Where<ReadOnlySpan<byte>>(data => data.StartsWith("ab"u8)), true).Returns(
            (data, _) => data.Length);
        codec.When.Total(1, Arg.Any()).Returns(7);
        Span<byte> buffer = [1, 2];

        Assert.Equal([1, 3, 0, 7],
            [codec.Write(buffer, true), codec.Write("abc"u8, true), codec.Write([], false), codec.Total(1, 2)]);
        buffer.Clear();

        Assert.Equal([1, 2], codec.Received(1).Write(Arg.Length(2), true)[0].data);
        Assert.Contains("data[1]: expected 3, got 2", Failure.Of(() => codec.Received().Write([1, 3], true)));
    }

    [Fact]
    public void A_setup_writes_into_the_callers_span()
    {
        var codec = ICodec.Mock();
        codec.When.Read(Arg.Any()).SetsBuffer([7, 8]).Returns(2);
        codec.When.Scale([1.0, 2.0], ["a"]).Does((values, _) => values[1] *= 2);
        Span<byte> buffer = stackalloc byte[3];
        Span<double> numbers = [1, 2];

        codec.Read(buffer);
        codec.Scale(numbers, ["a"]);

        Assert.Equal([7, 8, 0], buffer.ToArray());
        Assert.Equal([1, 4], numbers.ToArray());
        Assert.Equal([0, 0, 0], codec.Calls.Read(Arg.Any())[0].buffer);
        Assert.Contains("has room for 1", Failure.Of(() => codec.Read(new byte[1])));
    }

    [Fact]
    public void Spans_are_returned_and_passed_by_reference()
    {
        var codec = ICodec.Mock();
        codec.When.Trim(Arg.Any()).Returns(text => text.Trim());
        codec.When.Trim("x").Returns("fixed");
        codec.When.Skip("abc").Does((ref text) => text = text[1..]);
        ReadOnlySpan<char> rest = "abc";

        codec.Skip(ref rest);

        Assert.Equal(["a", "fixed", "bc"], [codec.Trim(" a ").ToString(), codec.Trim("x").ToString(), rest.ToString()]);
    }

    [Fact]
    public void What_is_written_to_a_returned_span_reaches_the_array()
    {
        var (writer, storage) = (IBufferWriter<int>.Mock(), new int[2]);
        writer.When.GetSpan(Arg.Any()).Returns(storage);

        writer.GetSpan()[1] = 5;

        Assert.Equal([0, 5], storage);
    }

    [Fact]
    public void Other_ref_structs_reach_predicates_and_callbacks_during_the_call()
    {
        var codec = ICodec.Mock();
        codec.When.Advance(Arg.Where<Cursor>(cursor => cursor.Position == 1)).Returns(
            cursor => new() { Position = cursor.Position + 1 });
        codec.When.TryOpen().Does((out cursor) => cursor = new() { Position = 9 });
        codec.When.Parse(Arg.Any()).Returns((ref reader) => reader.Read() ? reader.GetInt32() : 0);
        var json = new Utf8JsonReader("42"u8);

        codec.TryOpen(out var opened);

        Assert.Equal(
            [2, 9, 42], [codec.Advance(new() { Position = 1 }).Position, opened.Position, codec.Parse(ref json)]);
        Assert.Equal(2, json.BytesConsumed);
        codec.Received(1).Advance(Arg.Any());
    }

    [Fact]
    public void A_ref_struct_cannot_be_kept_or_looked_at_later()
    {
        var codec = ICodec.Mock(MockMode.Loose);
        codec.Advance(default);

        Assert.Contains(
            "is gone once its call returns", Failure.Of(() => codec.Received(0).Advance(Arg.Where<Cursor>(_ => true))));
        Assert.Contains("Returns(() => ...)", Failure.Of(() => codec.When.Advance(Arg.Any()).Returns(new Cursor())));
    }

    [Fact]
    public void A_type_parameter_that_allows_ref_structs_takes_every_kind_of_type()
    {
        var codec = ICodec.Mock();
        codec.When.Update(Arg.Any<Cursor>()).Does((ref cursor) => cursor.Position++);
        codec.When.Update<int?>(1).Does((ref number) => number++);
        codec.When.Update("a").SetsValue("b");
        var (number, text) = ((int?)1, "a");
        var cursor = default(Cursor);

        codec.Update(ref cursor);
        codec.Update(ref number);
        codec.Update(ref text);

        Assert.Equal((1, 2, "b"), (cursor.Position, number, text));
    }

    [Fact]
    public void An_interface_can_be_mocked_over_a_span()
    {
        var comparer = IComparer<ReadOnlySpan<char>>.Mock();
        comparer.When.Compare("a", Arg.Any()).Returns((_, y) => y.Length);

        Assert.Equal(3, comparer.Compare("a", "abc"));
    }

    [Fact]
    public unsafe void Pointers_are_matched_and_returned_as_nint()
    {
        var codec = ICodec.Mock();
        codec.When.Offset(8, Arg.Any()).Returns((address, _) => address + 4);

        Assert.Equal(12, (nint)codec.Offset((int*)8, null));
    }

    public ref struct Cursor
    {
        public int Position { get; set; }
    }
}
