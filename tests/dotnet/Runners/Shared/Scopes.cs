namespace Fixture;

[TestClass]
public class Passing
{
    [Test]
    public async Task Passes()
    {
        var store = IStore.Mock();
        store.Expect.Save("paid");

        await Meeting.AttendAsync();
        await Task.Run(() => store.Save("paid"));

        Check.Equal(2, 1 + 1);
    }
}

[TestClass]
public class Expecting
{
    [Test]
    public async Task Leaves_an_expectation_unmet()
    {
        IStore.Mock().Expect.Save("never");
        await Meeting.AttendAsync();
    }
}

[TestClass]
public class Checking
{
    [Test]
    public async Task Fails_two_checks()
    {
        Check.Equal(1, 2, "first check");
        await Meeting.AttendAsync();
        Check.Equal("a", "b", "second check");
    }
}

[TestClass]
public class Throwing
{
    [Test]
    public void Throws_after_a_failed_check()
    {
        Check.Fail("soft failure");
        throw new IOException("own exception");
    }

    [Test]
    public void Makes_an_unexpected_call() => IStore.Mock().Save("surprise");

    [Test]
    public void Swallows_an_unexpected_call()
    {
        try
        {
            IStore.Mock().Save("swallowed");
        }
        catch (UnderstudyException)
        {
            // As tested code with a broad catch would.
        }
    }

    [Test]
    public void Skips_with_an_expectation_unmet()
    {
        IStore.Mock().Expect.Save("excused");
        Runner.Skip();
    }

#if NET10_0_OR_GREATER
    [Test]
    public void Runs_a_child_process() => Require.Equal(7, ChildProcess.Of(static () => 7).Run().ExitCode);
#else
    // These fixtures are self-contained, which rules out child processes.
    [Test]
    public void Runs_on_an_older_runtime() => Require.True(Environment.Version.Major < 10);
#endif
}

public interface IStore
{
    void Save(string state);
}
