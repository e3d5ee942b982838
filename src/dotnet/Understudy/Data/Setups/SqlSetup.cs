using Understudy.Boundaries;

namespace Understudy;

/// <summary>
/// A stub or an expectation for a call that returns nothing, such as a commit. By default it succeeds.
/// </summary>
public sealed class SqlSetup : BoundarySetup<SqlSetup, SqlCall>
{
    internal SqlSetup()
    {
    }
}
