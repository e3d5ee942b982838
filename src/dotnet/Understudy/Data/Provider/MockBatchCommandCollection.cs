using System.Data.Common;

namespace Understudy.Data;

internal sealed class MockBatchCommandCollection : DbBatchCommandCollection
{
    private readonly List<DbBatchCommand> _items = [];

    public override int Count => _items.Count;

    public override bool IsReadOnly => false;

    public override void Add(DbBatchCommand item) => _items.Add(Checked(item));

    public override void Insert(int index, DbBatchCommand item) => _items.Insert(index, Checked(item));

    public override bool Remove(DbBatchCommand item) => _items.Remove(item);

    public override void RemoveAt(int index) => _items.RemoveAt(index);

    public override void Clear() => _items.Clear();

    public override bool Contains(DbBatchCommand item) => _items.Contains(item);

    public override int IndexOf(DbBatchCommand item) => _items.IndexOf(item);

    public override void CopyTo(DbBatchCommand[] array, int arrayIndex) => _items.CopyTo(array, arrayIndex);

    public override IEnumerator<DbBatchCommand> GetEnumerator() => _items.GetEnumerator();

    protected override DbBatchCommand GetBatchCommand(int index) => _items[index];

    protected override void SetBatchCommand(int index, DbBatchCommand batchCommand) =>
        _items[index] = Checked(batchCommand);

    private static MockBatchCommand Checked(DbBatchCommand item) => item as MockBatchCommand
        ?? throw new ArgumentException("Create the command with the batch's CreateBatchCommand.", nameof(item));
}
