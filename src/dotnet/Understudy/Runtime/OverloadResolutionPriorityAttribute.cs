#if NET9_0_OR_GREATER
using System.Runtime.CompilerServices;

// Code that was compiled for .NET 8 looks for it here.
#pragma warning disable RS0016
[assembly: TypeForwardedTo(typeof(OverloadResolutionPriorityAttribute))]
#else
using System.ComponentModel;

namespace System.Runtime.CompilerServices;

/// <summary>What .NET 9 and later have. The compiler knows it by its name, and generated mocks depend on it.</summary>
/// <param name="priority">Of the overloads that fit a call, only those with the highest are considered.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
[AttributeUsage(AttributeTargets.Method | AttributeTargets.Constructor | AttributeTargets.Property, Inherited = false)]
public sealed class OverloadResolutionPriorityAttribute(int priority) : Attribute
{
    /// <summary>The priority.</summary>
    public int Priority => priority;
}
#endif
