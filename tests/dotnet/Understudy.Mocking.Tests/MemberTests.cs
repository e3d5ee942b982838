using System.Collections;
using System.ComponentModel;

namespace Understudy.Mocking.Tests;

public class MemberTests
{
    public delegate void Cancelling(ref bool cancel);

    public interface ISettings
    {
        event EventHandler? Saved;

        event EventHandler<string>? Changed;

        event Func<int, Task>? Flushing;

        event Cancelling? Closing;

        string Theme { get; set; }

        int Version { get; init; }

        string this[string key] { get; set; }

        string this[int row, long column] { get; }

        void SetTheme(int index);
    }

    public interface IReferences
    {
        ref int Slot { get; }

        ref readonly string Peek(int index);

        void Swap(ref int left, ref string right);

        int Measure(in DateTime time);

        int Twice(int number);

        int Twice(ref int number);
    }

    public interface IClashing
    {
        int When { get; }

        string Calls { get; }

        void Expect(int core);

        bool Received(int times);

        void Reset();

        int @event(string @class, int _, int frame, int callerLine);
    }

    public interface IGreeter
    {
        string Name { get; }

        string Title => "Dr " + Name;

        string Greet(string greeting) => $"{greeting}, {Title}";
    }

    [Fact]
    public void Properties_and_indexers_are_set_up_and_checked_by_accessor()
    {
        var settings = ISettings.Mock();
        settings.When.Theme.Returns("dark");
        settings.When.Version.Returns(2);
        settings.When["a"].Returns("one");
        settings.When[Arg.Any(), 2].Returns((row, column) => $"{row}:{column}");
        settings.When.SetItem("a", Arg.Any());

        settings["a"] = "two";

        Assert.Equal(["dark", "one", "1:2"], [settings.Theme, settings["a"], settings[1, 2]]);
        Assert.Equal(2, settings.Version);
        _ = settings.Received(1).Theme;
        Assert.Equal("two", settings.Received(1).SetItem("a", Arg.Any())[0].value);
        Assert.StartsWith("Unexpected call: ISettings[\"b\"] = \"x\"", Failure.Of(() => settings["b"] = "x"));
    }

    [Fact]
    public void A_setter_gives_way_to_a_method_of_its_name()
    {
        var settings = ISettings.Mock(MockMode.Loose);

        settings.Theme = "dark";
        settings.SetTheme(1);

        settings.Received(1).set_Theme("dark");
        Assert.Single(settings.Calls.SetTheme(1));
    }

    [Fact]
    public void Events_reach_the_handlers_that_are_subscribed()
    {
        var settings = ISettings.Mock();
        var heard = new List<object?>();
        void Listen(object? sender, string key) => heard.Add(key);
        settings.Changed += Listen;
        settings.Saved += (sender, _) => heard.Add(sender);

        settings.Raise.Changed("a");
        settings.Raise.Changed(null, "b");
        settings.Changed -= Listen;
        settings.Raise.Changed("c");
        settings.Raise.Saved();

        Assert.Equal(["a", "b", settings], heard);
        settings.ReceivedNoOtherCalls();
        settings.Received(1).AddChanged(Listen);
        settings.Received(1).RemoveChanged(Arg.Any());
    }

    [Fact]
    public async Task Raising_awaits_every_async_handler_and_passes_ref_arguments()
    {
        var (settings, gate, cancel) = (ISettings.Mock(), new TaskCompletionSource(), false);
        await settings.Raise.Flushing(0);
        settings.Flushing += _ => gate.Task;
        settings.Flushing += _ => Task.CompletedTask;
        settings.Closing += (ref flag) => flag = true;

        var flushed = settings.Raise.Flushing(1);
        settings.Raise.Closing(ref cancel);

        Assert.Equal((false, true), (flushed.IsCompleted, cancel));
        gate.SetResult();
        await flushed;
    }

    [Fact]
    public void A_framework_event_is_raised_with_its_own_arguments()
    {
        var model = INotifyPropertyChanged.Mock();

        Assert.PropertyChanged(model, "Name", () => model.Raise.PropertyChanged(new("Name")));
    }

    [Fact]
    public void Out_values_are_set_by_name_or_by_a_callback()
    {
        var store = IStore.Mock(MockMode.Loose);
        store.When.TryFind(1).SetsOrder(Order.For(1)).Returns(true);
        store.When.TryFind(2, out _).Returns((id, out order) => (order = Order.For(id)) is not null);

        Assert.Equal((true, 1), (store.TryFind(1, out var first), first!.Id));
        Assert.Equal((true, 2), (store.TryFind(2, out var second), second!.Id));
        Assert.Equal((false, null), (store.TryFind(3, out first), first));
    }

    [Fact]
    public void Ref_and_in_arguments_match_by_value_and_a_ref_one_stays_unless_it_is_set()
    {
        var references = IReferences.Mock();
        references.When.Swap(1, Arg.Any()).Does((ref left, ref _) => left += 10);
        references.When.Measure(DateTime.UnixEpoch).Returns(time => time.Year);
        references.When.Twice(1).Returns(1);
        references.When.Twice_Ref(11).SetsNumber(22).Returns(2);
        var (number, text) = (1, "a");

        references.Swap(ref number, ref text);

        Assert.Equal((11, "a", 1970), (number, text, references.Measure(DateTime.UnixEpoch)));
        Assert.Equal((1, 2, 22), (references.Twice(1), references.Twice(ref number), number));
    }

    [Fact]
    public void A_ref_return_is_a_variable_that_lasts()
    {
        var references = IReferences.Mock();
        references.When.Slot.Returns(1);
        references.When.Peek(Arg.Any()).Returns(index => $"#{index}");

        references.Slot += 5;

        Assert.Equal((6, "#2"), (references.Slot, references.Peek(2)));
    }

    [Fact]
    public void Control_members_and_keywords_never_clash_with_mocked_members()
    {
        var mock = IClashing.Mock();
        IClashing real = mock;
        mock.When.When.Returns(1);
        mock.When.Calls.Returns("calls");
        mock.When.Received(2).Returns(true);
        mock.When.Expect(3);
        mock.When.Reset();
        mock.When.@event("a", 1, 2, 3).Returns(4);

        real.Expect(3);
        mock.Reset();

        Assert.Equal((1, "calls", true, 4), (real.When, real.Calls, real.Received(2), mock.@event("a", 1, 2, 3)));
        Assert.Equal("a", mock.Received(1).@event(Arg.Any(), 1, 2, 3)[0].@class);
        MockControl.Reset(mock);
        Assert.Empty(mock.AllCalls());
    }

    [Fact]
    public void A_hidden_member_shares_the_setup_of_the_one_that_hides_it()
    {
        var list = IList<int>.Mock();
        list.When.GetEnumerator().Returns(() => new List<int> { 1, 2 }.GetEnumerator());

        Assert.Equal([1, 2], list.Select(number => number));
        Assert.Equal([1, 2], ((IEnumerable)list).OfType<object>());
    }

    [Fact]
    public void A_default_member_is_mocked_and_its_body_can_run_against_the_other_setups()
    {
        var greeter = IGreeter.Mock();
        Assert.Contains("MockMode.CallBase", Failure.Of(() => greeter.Greet("Hi")));

        greeter.When.Greet("Hi").CallsBase();
        greeter.When.Title.Returns("Sir");
        Assert.Equal("Hi, Sir", greeter.Greet("Hi"));

        var partial = IGreeter.Mock(MockMode.CallBase);
        partial.When.Name.Returns("Who");
        Assert.Equal("Hi, Dr Who", partial.Greet("Hi"));
    }
}
