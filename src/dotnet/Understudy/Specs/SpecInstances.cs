using System.Diagnostics.CodeAnalysis;
using System.Reflection;

namespace Understudy;

/// <summary>Makes and disposes the instances of a spec class that the runner does not.</summary>
[UnconditionalSuppressMessage("Trimming", "IL2070", Justification = "Runners find specs by reflection too.")]
internal static class SpecInstances
{
    /// <summary>A runner has no fixtures to give yet, so each parameter gets its default.</summary>
    public static SpecBase ForListing(Type type)
    {
        var constructor = Constructor(type);
        var arguments = new object?[constructor.GetParameters().Length];

        return (SpecBase)constructor.Invoke(BindingFlags.DoNotWrapExceptions, null, arguments, null);
    }

    public static bool LacksArguments(Type type) => Constructor(type).GetParameters().Length > 0;

    public static Task DisposeAsync(SpecBase spec)
    {
        if (spec is IAsyncDisposable asynchronous)
        {
            return asynchronous.DisposeAsync().AsTask();
        }

        (spec as IDisposable)?.Dispose();
        return Task.CompletedTask;
    }

    private static ConstructorInfo Constructor(Type type) =>
        type.GetConstructors(BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic)
            .MinBy(constructor => (!constructor.IsPublic, constructor.GetParameters().Length))!;
}
