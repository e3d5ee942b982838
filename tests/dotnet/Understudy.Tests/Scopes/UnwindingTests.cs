using System.Runtime.CompilerServices;

namespace Understudy.Tests.Scopes;

/// <summary>Neither a scope's failures nor the test's exception may hide the other.</summary>
public class UnwindingTests
{
    [Fact]
    public void The_test_s_exception_goes_on_and_carries_the_failures() =>
        ExceptionWins(Record.Exception(void () =>
        {
            using var scope = Failing();
            throw new IOException("boom");
        }));

    [Fact]
    public void So_it_does_from_deeper_down_and_past_other_cleanup() =>
        ExceptionWins(Record.Exception(() =>
        {
            using var scope = Failing();
            using var noisy = new Disposer(Swallow);
            scope.Cleanup(Swallow);
            Boom();
        }));

    [Fact]
    public void So_it_does_when_another_object_disposes_the_scope() =>
        ExceptionWins(Record.Exception(() =>
        {
            using var owner = new Disposer(Failing().Dispose);
            Boom();
        }));

    [Fact]
    public void So_it_does_when_it_is_caught_in_the_same_method()
    {
        Exception? caught = null;
        try
        {
            using var scope = Failing();
            Boom();
        }
        catch (IOException exception)
        {
            caught = exception;
        }

        ExceptionWins(caught);
    }

    [Fact]
    public void So_it_does_after_being_caught_and_thrown_again() =>
        ExceptionWins(Record.Exception(() =>
        {
            using var scope = Failing();
            try
            {
                Boom();
            }
            catch (IOException)
            {
                Swallow();
                throw;
            }
        }));

    [Fact]
    public void So_does_one_that_the_processor_raised()
    {
        var exception = Assert.Throws<NullReferenceException>(() =>
        {
            using var scope = Failing();
            _ = new Node().Next!.Value;
        });

        Assert.Contains("soft failure", exception.ToString());
    }

    [Fact]
    public async Task So_it_does_in_an_async_test() =>
        ExceptionWins(await Record.ExceptionAsync(async () =>
        {
            using var scope = Failing();
            await BoomLater();
        }));

    [Fact]
    public async Task So_it_does_with_await_using() =>
        ExceptionWins(await Record.ExceptionAsync(async () =>
        {
            await using var scope = Failing();
            await using var stream = new MemoryStream();
            scope.Cleanup(() => Task.Delay(1));
            await BoomLater();
        }));

    [Fact]
    public void So_it_does_after_any_number_of_other_exceptions() =>
        ExceptionWins(Record.Exception(() =>
        {
            using var scope = Failing();
            using var noisy = new Disposer(() =>
            {
                for (var i = 0; i < 100; i++)
                {
                    Swallow();
                }

                GC.Collect(0);
            });
            Boom();
        }));

    [Fact]
    public async Task One_that_a_filter_may_have_let_pass_is_attached() =>
        ExceptionIsAttached(await Record.ExceptionAsync(async () =>
        {
            await using var scope = Failing();
            try
            {
                Boom();
            }
            catch (Exception exception) when (exception is TimeoutException)
            {
            }
        }));

    [Fact]
    public async Task So_is_one_whose_scope_another_object_disposes_on_another_thread() =>
        ExceptionIsAttached(await Record.ExceptionAsync(async () =>
        {
            await using var owner = new SlowOwner(Failing());
            await BoomLater();
        }));

    [Fact]
    public void So_is_one_whose_scope_is_disposed_through_the_framework() =>
        ExceptionIsAttached(Record.Exception(() =>
        {
            using var owner = new OwningStream(Failing());
            Boom();
        }));

    [Fact]
    public void Nested_scopes_each_add_their_failures()
    {
        var exception = Record.Exception(() =>
        {
            using var outer = TestScope.Begin();
            Check.Fail("outer failure");
            using var inner = Failing();
            Boom();
        });

        ExceptionWins(exception);
        Assert.Contains("outer failure", exception!.ToString());
    }

    [Fact]
    public void A_failed_Require_lists_the_checks_that_failed_before_it()
    {
        var message = FailureOf(() =>
        {
            using var scope = Failing();
            Require.Fail("hard failure");
        });

        Assert.StartsWith("hard failure\n\nThe test scope also had 2 failures:\n\n1) soft failure", message);
    }

    [Fact]
    public void A_recorded_failure_that_also_ends_the_test_is_told_once() =>
        Assert.Equal("unexpected call", FailureOf(() =>
        {
            using var scope = TestScope.Begin();
            var failure = new UnderstudyException("unexpected call");
            scope.Record(failure);
            throw failure;
        }));

    [Fact]
    public void A_caught_exception_hides_nothing() =>
        FailuresWin(Record.Exception(() =>
        {
            using var scope = Failing();
            Swallow();
            try
            {
                Boom();
            }
            catch (IOException)
            {
            }
        }));

    [Fact]
    public async Task Nor_does_it_when_the_test_resumes_inside_the_thrower_s_catch() =>
        FailuresWin(await Record.ExceptionAsync(async () =>
        {
            using var scope = Failing();
            await BoomLater().ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }));

    [Fact]
    public async Task Nor_does_a_bare_catch_under_await_using() =>
        FailuresWin(await Record.ExceptionAsync(async () =>
        {
            await using var scope = Failing();
            try
            {
                await BoomLater();
            }
            catch
            {
            }
        }));

    [Fact]
    public void Nor_does_the_catch_block_that_a_scope_lives_or_ends_in()
    {
        FailuresWin(Record.Exception(() =>
        {
            try
            {
                Boom();
            }
            catch (IOException)
            {
                using var scope = Failing();
            }
        }));

        FailuresWin(Record.Exception(() =>
        {
            var scope = Failing();
            try
            {
                Boom();
            }
            catch (IOException)
            {
                scope.Dispose();
            }
        }));
    }

    private static TestScope Failing()
    {
        var scope = TestScope.Begin();
        Check.Fail("soft failure");
        _ = new FakeExpectation();
        return scope;
    }

    private static void ExceptionWins(Exception? exception)
    {
        Assert.Equal("boom", Assert.IsType<IOException>(exception).Message);
        Assert.Contains("soft failure", exception.StackTrace);
        Assert.Contains("Save was never called", exception.StackTrace);
        Assert.Contains(nameof(UnwindingTests), exception.StackTrace);
    }

    private static void ExceptionIsAttached(Exception? exception)
    {
        Assert.StartsWith("2 failures:", Assert.IsType<UnderstudyException>(exception).Message);
        Assert.Contains("boom", exception.Message);
        Assert.IsType<IOException>(exception.InnerException);
    }

    private static void FailuresWin(Exception? exception)
    {
        Assert.StartsWith("2 failures:", Assert.IsType<UnderstudyException>(exception).Message);
        Assert.DoesNotContain("boom", exception.Message);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void Boom() => throw new IOException("boom");

    private static async Task BoomLater()
    {
        await Task.Delay(5).ConfigureAwait(false);
        Boom();
    }

    private static void Swallow() => Assert.Throws<FormatException>(void () => throw new FormatException());

    private sealed class SlowOwner(TestScope scope) : IAsyncDisposable
    {
        public async ValueTask DisposeAsync()
        {
            await Task.Delay(1).ConfigureAwait(ConfigureAwaitOptions.ForceYielding);
            await scope.DisposeAsync();
        }
    }

    private sealed class OwningStream(TestScope scope) : MemoryStream
    {
        protected override void Dispose(bool disposing)
        {
            scope.Dispose();
            base.Dispose(disposing);
        }
    }

    private sealed class Disposer(Action dispose) : IDisposable
    {
        public void Dispose() => dispose();
    }
}
