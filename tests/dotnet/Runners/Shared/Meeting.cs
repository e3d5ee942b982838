namespace Fixture;

/// <summary>Holds three tests until all have arrived, which proves that they run at the same time.</summary>
internal static class Meeting
{
    private static readonly TaskCompletionSource Complete = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private static int Arrived;

    public static Task AttendAsync()
    {
        if (Interlocked.Increment(ref Arrived) == 3)
        {
            Complete.SetResult();
        }

        return Complete.Task.WaitAsync(TimeSpan.FromSeconds(60));
    }
}
