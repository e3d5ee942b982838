using System.Diagnostics;
using System.Runtime.CompilerServices;

namespace Understudy;

/// <summary>Tells a failed assertion, of any library, from an exception that a test throws on purpose.</summary>
internal static class FailedAssertions
{
    // Types are known by name, since the package depends on none of these libraries.
    private static readonly HashSet<string> Types =
    [
        "Xunit.Sdk.XunitException",
        "NUnit.Framework.AssertionException",
        "NUnit.Framework.MultipleAssertException",
        "Microsoft.VisualStudio.TestTools.UnitTesting.AssertFailedException",
        "TUnit.Assertions.Exceptions.BaseAssertionException",
        "Shouldly.ShouldAssertException",
        "AwesomeAssertions.Execution.AssertionFailedException",
        "FluentAssertions.Execution.AssertionFailedException",
        "Moq.MockException",
        "NSubstitute.Exceptions.ReceivedCallsException",
        "NSubstitute.Exceptions.CallSequenceNotFoundException",
        "FakeItEasy.ExpectationException",
    ];

    /// <summary>Those that the test scripted, or that a scope has been told of.</summary>
    private static readonly ConditionalWeakTable<Exception, object?> Settled = [];

    public static bool AreIn(Exception exception) => Within(exception).Any();

    /// <summary>Notes that the test asked for this exception.</summary>
    public static Exception Excuse(Exception exception)
    {
        foreach (var assertion in Within(exception))
        {
            Settled.TryAdd(assertion, null);
        }

        return exception;
    }

    /// <summary>Likewise for <c>Task.FromException</c>. An assertion that really failed has been thrown.</summary>
    public static void ExcuseFaultOf(Task? task)
    {
        if (task is { IsFaulted: true, Exception.InnerException: { StackTrace: null } unthrown })
        {
            Excuse(unthrown);
        }
    }

    /// <summary>Has a scope remember the failed assertions that an exception is or wraps.</summary>
    /// <param name="exception">What left a callback.</param>
    /// <param name="scope">The scope.</param>
    /// <param name="source">What to call the callback, as the subject of a sentence.</param>
    public static void Report(Exception exception, TestScope scope, string source)
    {
        foreach (var assertion in Within(exception))
        {
            if (assertion is UnderstudyException { WasRecorded: true } || !Settled.TryAdd(assertion, null))
            {
                continue;
            }

            var failure = assertion as UnderstudyException
                ?? new($"{source} failed an assertion:\n{Wording.Indent(assertion.Message.Trim())}", assertion)
                {
                    StandsFor = assertion,
                    Location = CallerOfLibrary(assertion),
                };

            // So far its trace leads only from the assertion to the double. The stack tells who made the call.
            failure.Origin ??= $"{assertion.StackTrace}\n{Environment.StackTrace}";
            scope.Record(failure);
        }
    }

    /// <summary>Some libraries ship their symbols, and the innermost line of the trace is then their own.</summary>
    private static string? CallerOfLibrary(Exception assertion)
    {
        var frames = new StackTrace(assertion, fNeedFileInfo: true).GetFrames();
        string?[] skipped = [.. frames.Take(1).Select(AssemblyOf), typeof(FailedAssertions).Assembly.FullName];

        return Array.Find(frames, frame => frame.GetFileName() is not null && !skipped.Contains(AssemblyOf(frame)))
            is { } caller
            ? $"{Path.GetFileName(caller.GetFileName())}:{caller.GetFileLineNumber()}"
            : null;

        static string? AssemblyOf(StackFrame frame) => DiagnosticMethodInfo.Create(frame)?.DeclaringAssemblyName;
    }

    /// <summary>The outermost ones: what a failed assertion wraps is its cause, and no second failure.</summary>
    private static IEnumerable<Exception> Within(Exception? exception) => exception switch
    {
        null => [],
        _ when IsOne(exception) => [exception],
        AggregateException aggregate => aggregate.InnerExceptions.SelectMany(Within),
        _ => Within(exception.InnerException),
    };

    private static bool IsOne(Exception exception)
    {
        for (var type = exception.GetType(); type is not null; type = type.BaseType)
        {
            if (type.FullName == "Xunit.Sdk.SkipException")
            {
                return false;
            }

            if (type == typeof(UnderstudyException) || Types.Contains(type.FullName ?? ""))
            {
                return true;
            }
        }

        return false;
    }
}
