namespace Understudy;

internal static class Unwinding
{
    public static void Watch()
    {
    }
}
