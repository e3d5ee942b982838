namespace Understudy;

/// <summary>Puts a scope's failures and the test's own exception together, so that neither hides the other.</summary>
internal static class FailureReport
{
    private const int MostShown = 50;

    /// <summary>One exception for all the failures, with the stack trace of the first.</summary>
    public static UnderstudyException Combine(IReadOnlyList<UnderstudyException> failures, Exception? suspect = null)
    {
        var text = failures is [var only] ? Located(only) : $"{failures.Count} failures:\n\n{Numbered(failures)}";
        if (suspect is not null)
        {
            text += "\n\nThe last exception in this scope, which may be what ended it, was "
                + Wording.Describe(suspect);
        }

        return new(
            text,
            suspect ?? failures.Select(failure => failure.InnerException).OfType<Exception>().FirstOrDefault())
        {
            Origin = failures[0].StackTrace,
        };
    }

    /// <summary>The failures that an exception does not already tell of.</summary>
    public static List<UnderstudyException> NotToldBy(Exception? exception, IEnumerable<UnderstudyException> failures)
    {
        var told = ExceptionChain.Of(exception).ToList();
        return
        [
            .. failures.Where(failure => !told.Contains(failure.StandsFor ?? failure)
                && (failure.WasRecorded
                    || !told.Exists(other => other is UnderstudyException && other.Message.Contains(failure.Message)))),
        ];
    }

    /// <summary>The failures that a runner has yet to show.</summary>
    /// <param name="failures">Those of the test's scope.</param>
    /// <param name="told">The runner's text about the test's exception, if it threw one.</param>
    /// <param name="skipped">Whether the test gave up on purpose, which excuses its unmet expectations.</param>
    public static List<UnderstudyException> ForRunner(
        List<UnderstudyException>? failures,
        string? told,
        bool skipped) =>
        (failures ?? []).FindAll(failure =>
            (failure.WasRecorded || !skipped)
            && !IsTold(failure, told ?? ""));

    /// <summary>The failures of one part of a test, under a heading that names it.</summary>
    public static UnderstudyException Under(string heading, IReadOnlyList<UnderstudyException> failures)
    {
        var all = Combine(failures);
        return new($"{heading}:\n{Wording.Indent(all.Message)}", all.InnerException) { Origin = all.Origin };
    }

    /// <summary>
    /// The failures and the exception in the order that they happened: checks, exception, verification.
    /// </summary>
    public static List<UnderstudyException> Merge(List<UnderstudyException> failures, Exception? thrown, string source)
    {
        if (thrown is null)
        {
            return failures;
        }

        // A failure inside a foreign exception stays in the list, since only the outer message is quoted.
        var others = thrown is UnderstudyException
            ? NotToldBy(thrown, failures)
            : failures.FindAll(failure => failure.StandsFor != thrown);
        others.Insert(others.FindLastIndex(failure => failure.WasRecorded) + 1, AsFailure(thrown, source));
        return others;
    }

    /// <summary>
    /// Makes an exception carry the failures too. Its type stays, and so does a foreign one's message.
    /// </summary>
    public static void Attach(Exception exception, IEnumerable<UnderstudyException> failures)
    {
        if (NotToldBy(exception, failures) is not { Count: > 0 } others)
        {
            return;
        }

        var text = AlsoFailed(others);
        if (exception is UnderstudyException own)
        {
            own.Append(text);
        }
        else
        {
            RemoteStackTrace.Append(exception, text);
        }
    }

    public static string AlsoFailed(IReadOnlyList<UnderstudyException> failures) =>
        $"The test scope also had {Wording.Count(failures.Count, "failure")}:\n\n{Numbered(failures)}";

    /// <summary>A failure's message, and the line that it comes from.</summary>
    public static string Located(UnderstudyException failure) =>
        (failure.Location ?? UserFrames.Location(failure.StackTrace)) is { } line
        && !failure.Message.Contains(line, StringComparison.Ordinal)
            ? $"{failure.Message}\n  at {line}"
            : failure.Message;

    /// <summary>Any exception as a failure, so that it can stand in a list with others.</summary>
    public static UnderstudyException AsFailure(Exception exception, string source) =>
        exception as UnderstudyException
            ?? new($"{source} threw {Wording.Quote(exception)}", exception) { Origin = exception.StackTrace ?? "" };

    private static bool IsTold(UnderstudyException failure, string told) =>
        (!failure.WasRecorded || failure.WasThrown || failure.StandsFor is not null)
        && (failure.StandsFor ?? failure).Message.Trim() is { Length: > 0 } message
        && told.Contains(message, StringComparison.Ordinal);

    private static string Numbered(IReadOnlyList<UnderstudyException> failures)
    {
        var entries = failures.Take(MostShown).Select((failure, index) =>
        {
            var number = $"{index + 1}) ";
            return number + Wording.Indent(Located(failure), number.Length).TrimStart(' ');
        });

        return string.Join("\n\n", entries)
            + (failures.Count > MostShown ? $"\n\n... and {failures.Count - MostShown} more" : "");
    }
}
