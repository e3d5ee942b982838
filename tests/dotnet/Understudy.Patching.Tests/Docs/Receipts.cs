namespace Shop;

public static class Receipts
{
    public static void DeleteIfExpired(string path)
    {
        if (DateTime.UtcNow - File.GetLastWriteTimeUtc(path) > TimeSpan.FromDays(30))
        {
            File.Delete(path);
        }
    }
}
