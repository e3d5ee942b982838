namespace Understudy;

/// <summary>Makes a partial class a mock of <typeparamref name="T"/>.</summary>
/// <typeparam name="T">An interface, a class that can be derived from, or a delegate.</typeparam>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
public sealed class MockAttribute<T> : Attribute;

/// <summary>
/// Makes a partial class a mock of a type that cannot be a type argument: an open generic type, or an interface
/// with static abstract members.
/// </summary>
/// <param name="type">An interface, a class that can be derived from, or a delegate.</param>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
public sealed class MockAttribute(Type type) : Attribute
{
    /// <summary>The mocked type.</summary>
    public Type Type { get; } = type;
}
