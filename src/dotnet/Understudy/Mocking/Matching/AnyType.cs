namespace Understudy;

/// <summary>
/// Marks a type that, as a type argument of a setup, stands for any type. Implement it on a type of your own where
/// <see cref="AnyType"/> does not meet the method's constraints.
/// </summary>
public interface IAnyType;

/// <summary>
/// As a type argument of a setup, it stands for any type: <c>logger.When.Log&lt;AnyType&gt;(...)</c>. Arguments and
/// results of that type are wrapped in it.
/// </summary>
/// <param name="Value">The real argument or result.</param>
public readonly record struct AnyType(object? Value) : IAnyType
{
    /// <summary>The text of the real value. For a logger's state, that is the message.</summary>
    public override string ToString() => Value?.ToString() ?? "";
}
