namespace Understudy;

/// <summary>A test failure: a failed assertion, an unexpected call or an unmet expectation.</summary>
public class UnderstudyException : Exception, IAssertionException
{
    private string? _postscript;

    /// <summary>Creates a failure with a default message.</summary>
    public UnderstudyException()
    {
    }

    /// <summary>Creates a failure.</summary>
    public UnderstudyException(string? message)
        : base(message)
    {
    }

    /// <summary>Creates a failure that another exception caused.</summary>
    public UnderstudyException(string? message, Exception? innerException)
        : base(message, innerException)
    {
    }

    /// <inheritdoc/>
    public override string Message => base.Message + _postscript;

    /// <summary>The stack trace, without Understudy's own frames.</summary>
    public override string? StackTrace => UserFrames.Filter(Origin is { Length: > 0 } ? Origin : base.StackTrace);

    /// <summary>The whole stack at the moment that the failure was recorded in a scope.</summary>
    internal string? Origin { get; set; }

    /// <summary>The line that made the failure, as <c>ShopTests.cs:42</c>, if the compiler supplied it.</summary>
    internal string? Location { get; set; }

    /// <summary>Whether it happened while the test ran, as opposed to being found by verification.</summary>
    internal bool WasRecorded { get; set; }

    /// <summary>Another library's failed assertion, if this only carries that one to the scope.</summary>
    internal Exception? StandsFor { get; init; }

    internal bool WasThrown => base.StackTrace is not null;

    /// <summary>Adds a paragraph to the message of a failure that is already on its way to the runner.</summary>
    internal void Append(string paragraph) => _postscript += "\n\n" + paragraph;
}

/// <summary>xunit tells a failed assertion from a crash by an interface of this name.</summary>
internal interface IAssertionException;
