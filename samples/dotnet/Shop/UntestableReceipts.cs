namespace Shop;

/// <summary>Before: a test of this needs a disk, and a way to turn the clock forward.</summary>
public static class UntestableReceipts
{
    /// <summary>Deletes the receipt if it is over 30 days old, and says whether it did.</summary>
    public static bool DeleteIfExpired(string path)
    {
        if (!File.Exists(path) || DateTime.UtcNow - File.GetLastWriteTimeUtc(path) <= TimeSpan.FromDays(30))
        {
            return false;
        }

        File.Delete(path);
        return true;
    }
}
