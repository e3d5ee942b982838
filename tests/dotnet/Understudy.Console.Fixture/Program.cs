namespace Greeter;

public static class Program
{
    public static int Main(string[] args)
    {
        if (args is not [var name])
        {
            Console.Error.Write("usage: greeter NAME");
            return 2;
        }

        Console.Write($"{Environment.GetEnvironmentVariable("GREETING")} {name}");
        return 0;
    }
}
