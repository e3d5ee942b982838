using System.Data.Common;

namespace Understudy;

/// <summary>A database error for a setup to throw, since most providers do not let tests create theirs.</summary>
/// <param name="message">The message.</param>
/// <param name="sqlState">The five-character SQLSTATE, such as 23505 for a duplicate key.</param>
/// <param name="isTransient">Whether trying again might succeed.</param>
public sealed class SqlMockException(string message, string? sqlState = null, bool isTransient = false)
    : DbException(message)
{
    /// <inheritdoc/>
    public override string? SqlState => sqlState;

    /// <inheritdoc/>
    public override bool IsTransient => isTransient;
}
