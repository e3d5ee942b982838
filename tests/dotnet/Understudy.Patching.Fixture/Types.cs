using System.Collections;
using System.ComponentModel;

namespace Legacy;

public interface IReadable
{
    int Read();
}

public interface IHandler<in T>
{
    string Handle(T message);
}

public sealed class Meter(string name) : IReadable, IDisposable, IHandler<int>, IHandler<string>
{
    public event EventHandler? Tripped;

    public string Name { get; set; } = name;

    public int Scale { get; init; }

    public bool IsDisposed { get; private set; }

    public int this[int day]
    {
        get => day;
        set => Name = $"day {day}";
    }

    public int Read() => 100;

    public async Task<int> ReadAsync(CancellationToken cancellation = default)
    {
        await Task.Delay(1, cancellation);
        return 100;
    }

    public void Trip() => Tripped?.Invoke(this, EventArgs.Empty);

    public string Handle(int message) => "number";

    public string Handle(string message) => "text";

    public void Dispose() => IsDisposed = true;

    public override string ToString() => "meter " + Name;

    internal int Calibrate() => 1;
}

public struct Money(int cents) : IReadable, IDisposable
{
    public int Cents { get; private set; } = cents;

    public Money(int euros, int cents) : this((euros * 100) + cents)
    {
    }

    public static Money operator +(Money one, Money other) => new(one.Cents + other.Cents);

    public static explicit operator int(Money money) => money.Cents;

    public static explicit operator long(Money money) => money.Cents;

    public readonly int Read() => Cents;

    public void Add(int cents) => Cents += cents;

    public void Dispose() => Cents = 0;

    public override readonly string ToString() => $"{Cents}c";
}

public ref struct Cursor(ReadOnlySpan<char> text)
{
    private readonly ReadOnlySpan<char> _text = text;

    public readonly int Remaining() => _text.Length;
}

public abstract class Page
{
    public virtual string Load() => "page";

    public virtual Page Copy() => this;

    public abstract string Title();

    public string Footer() => "footer";
}

public class Home : Page
{
    public override string Title() => "home";
}

public sealed class Basket : Page
{
    public override string Load() => base.Load() + " with basket";

    public override Basket Copy() => this;

    public override string Title() => "basket";
}

public sealed class Shelf<T>(params T[] items) : IEnumerable<T>
    where T : IComparable<T>
{
    public static int Capacity => 10;

    public T Largest() => items.Max()!;

    public TOut Map<TOut>(Func<T, TOut> map)
        where TOut : notnull => map(items[0]);

    public IEnumerator<T> GetEnumerator() => ((IEnumerable<T>)items).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    public static class Label
    {
        public static string For(T item) => $"{item}";
    }
}

public static class Tools
{
    private static int _counter;

    public static int Limit { get; set; } = 5;

    public static T Create<T>()
        where T : class, new() => new();

    public static T? Pick<T>(T? value)
        where T : unmanaged => value;

    public static void Bump(ref int value, in long by) => value += (int)by;

    public static int Fill(Span<byte> buffer, ReadOnlySpan<char> text) => 0;

    public static ReadOnlySpan<char> Trim(ReadOnlySpan<char> text) => text.Trim();

    public static ref int Counter() => ref _counter;

    public static unsafe int Peek(int* address) => *address;

    public static int Sum(IEnumerable<int> numbers) => numbers.Sum();

    public static int Factorial(int n) => n <= 1 ? 1 : n * Factorial(n - 1);

    [Description("greets")]
    public static string Greet([Description("who")] string site = "you") => "hello " + site;

    public static string Shout(this string text) => text + "!";

    public static void Fail() => throw new InvalidOperationException("real");

    public static int NeverCalled() => 0;

    extension(string text)
    {
        public int Words => text.Split(' ').Length;
    }
}

/// <summary>Has overloads that nothing may call.</summary>
public static class Journal
{
    public static string Write(string text) => "real";

    public static string Write(string text, int level) => "real";

    public static void Note(object value)
    {
    }

    public static void Note(int value)
    {
    }

    public static void Dump(int value)
    {
    }

    public static void Dump(ref int value)
    {
    }

    public static void Use()
    {
        var level = 1;
        Write("a", level);
        Note(level);
        Dump(ref level);
    }

    public static void UseByValue() => Dump(1);
}

internal static class Secrets
{
    internal static string Key() => "real";
}
