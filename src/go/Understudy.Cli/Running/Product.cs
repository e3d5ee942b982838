namespace Understudy.Cli.Running;

internal static class Product
{
    public static string Version => typeof(Product).Assembly.GetName().Version!.ToString(fieldCount: 3);
}
