namespace Understudy;

/// <summary>
/// Asks for one mock of several types: <c>AllOf&lt;IStore, IDisposable&gt;.Mock()</c>. They are interfaces, and at most
/// one class. Naming an interface of that class also takes over the members that the class implements explicitly.
/// </summary>
public sealed class AllOf<T1, T2>
{
    private AllOf()
    {
    }
}

/// <inheritdoc cref="AllOf{T1, T2}"/>
public sealed class AllOf<T1, T2, T3>
{
    private AllOf()
    {
    }
}

/// <inheritdoc cref="AllOf{T1, T2}"/>
public sealed class AllOf<T1, T2, T3, T4>
{
    private AllOf()
    {
    }
}

/// <inheritdoc cref="AllOf{T1, T2}"/>
public sealed class AllOf<T1, T2, T3, T4, T5>
{
    private AllOf()
    {
    }
}

/// <inheritdoc cref="AllOf{T1, T2}"/>
public sealed class AllOf<T1, T2, T3, T4, T5, T6>
{
    private AllOf()
    {
    }
}
