namespace Understudy;

/// <summary>
/// Something that a <see cref="TestScope"/> verifies when it ends, such as a mock or one expectation. The scope
/// holds no lock of its own while it calls these members.
/// </summary>
internal interface IVerifiable
{
    /// <summary>
    /// Whether nothing is still due. Call <see cref="TestScope.NotifyChanged"/> after this may have become true.
    /// </summary>
    bool IsMet { get; }

    /// <summary>
    /// Adds one failure for each thing that is wrong now, creating the list only then. It may be asked repeatedly.
    /// </summary>
    void CollectFailures(ref List<UnderstudyException>? failures);
}
