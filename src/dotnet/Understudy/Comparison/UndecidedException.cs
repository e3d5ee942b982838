namespace Understudy;

/// <summary>
/// An argument could not be compared, as when its <c>Equals</c> throws. It passes through the matchers around it, so
/// that neither <c>Arg.Not</c> nor a check for no calls takes it for a difference.
/// </summary>
internal class UndecidedException(string reason) : UnderstudyException(reason)
{
    /// <returns>False, since values that were compared without a doubt differ.</returns>
    public static bool ThrowIfAny(DifferenceList? doubt) =>
        doubt is null ? false : throw new UndecidedException(doubt.ToString());
}
