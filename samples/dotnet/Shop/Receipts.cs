using Understudy;

namespace Shop;

/// <summary>After: the same code, with <c>File</c> and <c>DateTime</c> handed in.</summary>
[ExtractInterface]
public partial class Receipts(IFile file, IClock clock)
{
    /// <summary>Uses the real disk and the real clock.</summary>
    public Receipts() : this(new FileAdapter(), new ClockAdapter())
    {
    }

    /// <summary>Deletes the receipt if it is over 30 days old, and says whether it did.</summary>
    public bool DeleteIfExpired(string path)
    {
        if (!file.Exists(path) || clock.UtcNow - file.GetLastWriteTimeUtc(path) <= TimeSpan.FromDays(30))
        {
            return false;
        }

        file.Delete(path);
        return true;
    }
}
