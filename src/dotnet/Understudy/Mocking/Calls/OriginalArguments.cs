using System.Runtime.CompilerServices;

namespace Understudy.Mocking;

/// <summary>Knows which argument a logged copy stands for, so that <c>Arg.Same</c> still finds it.</summary>
internal static class OriginalArguments
{
    private static readonly ConditionalWeakTable<object, object> ByCopy = [];

    public static void Remember(object copy, object original) => ByCopy.AddOrUpdate(copy, Of(original)!);

    /// <summary>What the value was made from, or else the value itself.</summary>
    public static object? Of(object? value) =>
        value is not null && ByCopy.TryGetValue(value, out var original) ? original : value;
}
