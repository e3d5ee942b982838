namespace Fixture;

/// <summary>xunit and TUnit need no mark on a test class, but the shared sources have one.</summary>
[AttributeUsage(AttributeTargets.Class)]
internal sealed class NoMarkAttribute : Attribute;
