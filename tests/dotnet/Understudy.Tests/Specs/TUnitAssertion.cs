using System.Runtime.CompilerServices;

#pragma warning disable IDE0130 // TUnit's assertions are known by their namespace.
namespace TUnit.Assertions;

/// <summary>Like the real one, it gives the asserted value when it is awaited.</summary>
internal sealed class Assertion(Task<bool> value)
{
    public TaskAwaiter<bool> GetAwaiter() => value.GetAwaiter();
}
