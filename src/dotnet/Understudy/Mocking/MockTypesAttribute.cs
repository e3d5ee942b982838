namespace Understudy;

/// <summary>
/// Names types that a <see cref="MockContainer"/> or an Auto mock is asked for where the generator cannot see it, as
/// in a base class from another project.
/// </summary>
/// <param name="types">Types to mock, and classes to create.</param>
[AttributeUsage(AttributeTargets.Assembly, AllowMultiple = true)]
public sealed class MockTypesAttribute(params Type[] types) : Attribute
{
    /// <summary>The types.</summary>
    public IReadOnlyList<Type> Types { get; } = types;
}
