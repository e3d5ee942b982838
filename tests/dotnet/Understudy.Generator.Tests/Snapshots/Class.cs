public abstract class Shape(string name)
{
    public event EventHandler? Moved;

    public abstract double Area();

    public virtual string Describe() => $"{name} {Moved is null}";
}

internal static class Test
{
    public static void Run() => Shape.Mock("square").When.Describe().CallsBase();
}
