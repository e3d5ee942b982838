using System.Linq.Expressions;

namespace Legacy;

/// <summary>Each way in which C# compiles a call.</summary>
public static class Callers
{
    public static readonly Func<Guid> CachedStatic = Guid.NewGuid;

    public static DateTime Now() => DateTime.UtcNow;

    public static async Task<DateTime> NowAsync()
    {
        await Task.Delay(1).ConfigureAwait(false);
        return DateTime.UtcNow;
    }

    public static IEnumerable<DateTime> Times()
    {
        yield return DateTime.UtcNow;
    }

    public static Func<DateTime> Lambda() => static () => DateTime.UtcNow;

    public static Expression<Func<Guid>> Tree() => () => Guid.NewGuid();

    public static unsafe Guid ThroughPointer()
    {
        delegate*<Guid> pointer = &Guid.NewGuid;
        return pointer();
    }

    public static int CountOtherThan(DateTime time, int times)
    {
        var others = 0;
        for (var i = 0; i < times; i++)
        {
            others += Now() == time ? 0 : 1;
        }

        return others;
    }

    public static string InHandlers(string path)
    {
        var log = "";
        try
        {
            log += File.ReadAllText(path);
        }
        catch (IOException) when (File.Exists(path))
        {
            log += File.ReadAllText("catch");
        }
        finally
        {
            log += File.ReadAllText("finally");
        }

        return log;
    }

    public static int Read(Meter meter) => meter.Read();

    public static int ReadThroughInterface(IReadable readable) => readable.Read();

    public static int ReadConstrained<T>(T readable)
        where T : IReadable => readable.Read();

    public static Func<int> Group(Meter meter) => meter.Read;

    public static Func<int> Group(IReadable readable) => readable.Read;

    public static Func<int> Group(Money money) => money.Read;

    public static Func<int> Group(Shelf<int> shelf) => shelf.Largest;

    public static Func<string, string> Greeter() => Tools.Greet;

    public static Func<string> Shouter(string text) => text.Shout;

    public static Meter NewMeter(string name) => new(name);

    public static Meter UseMeter()
    {
        using var meter = new Meter("used");
        return meter;
    }

    public static int UseMoney()
    {
        using var money = new Money(3);
        return money.Cents;
    }

    public static int NewMoneyInPlace(int cents)
    {
        var money = new Money(cents);
        money.Add(1);
        return money.Cents;
    }

    public static Money NewMoney(int cents) => new(cents);

    public static string Show(Money money) => money.ToString();

    public static string? Show<T>(T value) => value!.ToString();

    public static List<T> Each<T>(IEnumerable<T> items)
    {
        List<T> seen = [];
        foreach (var item in items)
        {
            seen.Add(item);
        }

        return seen;
    }

    public static T Largest<T>(Shelf<T> shelf)
        where T : IComparable<T> => shelf.Largest();

    public static T Create<T>()
        where T : class, new() => Tools.Create<T>();

    public static string CreatePrivate() => Tools.Create<Private>().GetType().Name;

    public static int Calibrate(Meter meter) => meter.Calibrate();

    public static string Key() => Secrets.Key();

    public static void Fail()
    {
        Tools.Fail();
        Console.WriteLine("not reached");
    }

    private sealed class Private;
}
