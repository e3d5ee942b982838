using System.Data;
using System.Data.Common;
using System.Net;

namespace Understudy.Mocking.Tests;

public partial class ClassTests
{
    public delegate bool Parser(string text, out int number);

    [Fact]
    public void A_class_takes_constructor_arguments_and_keeps_its_non_virtual_members()
    {
        var shape = Shape.Mock("square", sides: 4);
        shape.When.Area().Returns(9);
        shape.When.Unit().Returns("m2");

        Assert.Equal("square has 4 sides and covers 9 m2", shape.Report());
    }

    [Fact]
    public void A_virtual_member_fails_until_it_is_set_up_or_told_to_call_the_base()
    {
        var shape = Shape.Mock("dot");
        var seen = 0.0;
        Assert.Contains("Shape.Scale(2)", Failure.Of(() => shape.Scale(2)));

        shape.When.Area().Returns(3);
        shape.When.Scale(Arg.Any()).Does(factor => seen = factor).CallsBase();

        Assert.Equal((6, 2), (shape.Scale(2), seen));
    }

    [Fact]
    public void CallBase_mode_runs_every_body_and_still_fails_abstract_members()
    {
        var shape = Shape.Mock(MockMode.CallBase, "dot");

        shape.Color = "red";

        Assert.Equal("red", shape.Color);
        shape.Received(1).SetColor("red");
        Assert.Contains("Shape.Area()", Failure.Of(() => shape.Scale(2)));
    }

    [Fact]
    public void A_constructor_may_call_virtual_members()
    {
        var shape = Shape.Mock("dot");

        Assert.Equal("black", shape.InitialColor);
        shape.ReceivedNoOtherCalls();
    }

    [Fact]
    public void A_virtual_event_is_raised_by_the_class_itself_and_by_the_mock()
    {
        var (shape, moves) = (Shape.Mock("dot"), 0);
        shape.Moved += (_, _) => moves++;

        shape.Move();
        shape.Raise.Moved();

        Assert.Equal(2, moves);
    }

    [Fact]
    public void Overrides_named_like_control_members_do_not_clash()
    {
        var mock = Phone.Mock();
        mock.When.Calls.Returns(3);
        mock.When.When(1).Returns("now");

        Assert.Equal((3, "now"), (((Phone)mock).Calls, ((Phone)mock).When(1)));
        Assert.Single(mock.Calls.When(1));
    }

    [Fact]
    public void A_constructor_takes_params() => Assert.Equal(2, Phone.Mock(MockMode.Loose, "1", "2").Lines);

    [Fact]
    public async Task HttpMessageHandler_answers_a_real_client_through_its_protected_member()
    {
        var handler = HttpMessageHandler.Mock();
        handler.When.SendAsync(Arg.Any(), Arg.Any()).Returns(new HttpResponseMessage(HttpStatusCode.Accepted));

        using (var client = new HttpClient(handler))
        {
            Assert.Equal(HttpStatusCode.Accepted, (await client.GetAsync(new Uri("http://localhost/a"))).StatusCode);
        }

        Assert.Equal("/a", handler.Calls.SendAsync(Arg.Any(), Arg.Any())[0].request.RequestUri!.AbsolutePath);
        handler.Received(1).Dispose(true);
    }

    [Fact]
    public void Stream_feeds_a_real_reader()
    {
        var stream = Stream.Mock(MockMode.CallBase);
        stream.When.CanRead.Returns(true);
        stream.When.Read(Arg.Any(), Arg.Any(), Arg.Any())
            .Does((buffer, offset, _) => "hi"u8.CopyTo(buffer.AsSpan(offset))).Returns(2).Then().Returns(0);

        using var reader = new StreamReader(stream);

        Assert.Equal("hi", reader.ReadToEnd());
    }

    [Fact]
    public void DbConnection_creates_commands_through_its_protected_member()
    {
        var (connection, command) = (DbConnection.Mock(), DbCommand.Mock());
        connection.When.State.Returns(ConnectionState.Open);
        connection.When.CreateDbCommand().Returns(command);
        command.When.ExecuteScalar().Returns(7);

        Assert.Equal((ConnectionState.Open, 7), (connection.State, connection.CreateCommand().ExecuteScalar()));
    }

    [Fact]
    public void A_finalizer_never_calls_into_a_mock()
    {
        static void Abandon() => Finalizing.Mock();

        Abandon();
        GC.Collect();
        GC.WaitForPendingFinalizers();

        Assert.False(Finalizing.Ran);
    }

    [Fact]
    public void A_delegate_mock_converts_to_its_delegate()
    {
        var mock = Parser.Mock();
        mock.When.Invoke("1").SetsNumber(1).Returns(true);
        Parser parse = mock;

        Assert.Equal((true, 1), (parse("1", out var number), number));
        mock.Received(1).Invoke("1");
    }

    [Fact]
    public void A_named_mock_may_add_constructors_and_implement_members_itself()
    {
        var store = new StockedStore(Order.For(1));

        Assert.Equal((1, 99), (store.Find(1)!.Id, ((IStore)store).Count()));
        Assert.Null(new StockedStore().Find(1));
    }

    public abstract class Shape
    {
        private readonly string _name;
        private readonly int _sides;

        protected Shape(string name, int sides = 0) => (_name, _sides, InitialColor) = (name, sides, Color);

        public virtual event EventHandler? Moved;

        public virtual string Color { get; set; } = "black";

        public string InitialColor { get; }

        public abstract double Area();

        public virtual double Scale(double factor) => Area() * factor;

        public string Report() => $"{_name} has {_sides} sides and covers {Area()} {Unit()}";

        public void Move() => Moved?.Invoke(this, EventArgs.Empty);

        protected abstract string Unit();
    }

    public abstract class Phone(params string[] numbers)
    {
        public int Lines => numbers.Length;

        public abstract int Calls { get; }

        public virtual string When(int line) => "never";
    }

    public abstract class Finalizing
    {
        ~Finalizing() => Ran = true;

        public static bool Ran { get; private set; }

        public abstract void Close();
    }

    [Mock<IStore>]
    private sealed partial class StockedStore
    {
        private readonly int _count = 99;

        public StockedStore()
            : this(MockMode.Loose)
        {
        }

        public StockedStore(Order order)
            : this(MockMode.Strict) => When.Find(order.Id).Returns(order);

        public int Count() => _count;
    }
}
