namespace Shop;

/// <summary>Depends on the extracted <see cref="IReceipts"/>, so its tests need no file mocks.</summary>
internal sealed class Housekeeping(IReceipts receipts)
{
    /// <summary>Returns how many receipts were deleted.</summary>
    public int Sweep(params string[] paths) => paths.Count(receipts.DeleteIfExpired);
}
