using System.Collections;
using System.Data;
using System.Data.Common;
using System.Diagnostics.CodeAnalysis;
using Understudy.Boundaries;

namespace Understudy.Data;

/// <summary>Steps through result sets. The scope reports it if it is never closed.</summary>
[SuppressMessage("Usage", "CA2201", Justification = "IDataRecord specifies IndexOutOfRangeException.")]
internal sealed partial class MockReader : DbDataReader, IVerifiable
{
    private readonly SqlResult _result;
    private readonly CommandBehavior _behavior;
    private readonly TestScope? _scope;
    private int _set;
    private int _row = -1;
    private bool _isClosed;

    public MockReader(SqlResult result, CommandBehavior behavior)
    {
        (_result, _behavior, _scope) = (result, behavior, result.Connection.Mock.Boundary.Scope);

        result.Connection.Add(this);
        _scope?.Register(this);
    }

    public override int Depth => 0;

    public override int FieldCount => Current.Columns.Length;

    public override bool HasRows => RowCount > 0;

    public override bool IsClosed => Volatile.Read(ref _isClosed);

    public override int RecordsAffected => _result.Affected ?? -1;

    // WaitAsync waits for it, since the scope could otherwise end while another thread still reads.
    bool IVerifiable.IsMet => IsClosed;

    private ResultSet Current => IsClosed
        ? throw new InvalidOperationException("The reader is closed.")
        : _set < _result.Sets.Count ? _result.Sets[_set] : ResultSet.None;

    private int RowCount => Math.Min(
        Current.Rows.Count,
        _behavior.HasFlag(CommandBehavior.SchemaOnly) ? 0
        : _behavior.HasFlag(CommandBehavior.SingleRow) ? 1
        : int.MaxValue);

    public override bool Read()
    {
        if (_row >= RowCount)
        {
            return false;
        }

        _row++;
        return _row == Current.Rows.Count && Current.ReadFailure is { } failure ? throw failure : _row < RowCount;
    }

    public override bool NextResult()
    {
        _ = Current;

        var isSingle = (_behavior & (CommandBehavior.SingleResult | CommandBehavior.SingleRow)) != 0;
        (_set, _row) = (isSingle ? _result.Sets.Count : Math.Min(_set + 1, _result.Sets.Count), -1);
        return _set < _result.Sets.Count;
    }

    public override void Close() => Synchronously.Run(CloseAsync);

    public override async Task CloseAsync()
    {
        if (!Abandon())
        {
            return;
        }

        if (_behavior.HasFlag(CommandBehavior.CloseConnection))
        {
            await _result.Connection.CloseAsync().ConfigureAwait(false);
        }

        if (_result.Sets.Find(static set => set.CloseFailure is not null)?.CloseFailure is { } failure)
        {
            throw failure;
        }
    }

    public override async ValueTask DisposeAsync()
    {
        await CloseAsync().ConfigureAwait(false);
        await base.DisposeAsync().ConfigureAwait(false);
    }

    /// <summary>Closes it without any further effect. False if it was closed already.</summary>
    public bool Abandon()
    {
        if (Interlocked.Exchange(ref _isClosed, true))
        {
            return false;
        }

        _result.Connection.Remove(this);
        _scope?.NotifyChanged();
        return true;
    }

    public override string GetName(int ordinal) => Current.Columns[Checked(ordinal)].Name;

    public override string GetDataTypeName(int ordinal) => Current.TypeName(Checked(ordinal));

    [UnconditionalSuppressMessage(
        "Trimming", "IL2063", Justification = "Only DataColumn asks for members, and only of SqlTypes.")]
    [return: DynamicallyAccessedMembers(SqlRows.RowMembers)]
    public override Type GetFieldType(int ordinal) => Current.Types[Checked(ordinal)];

    /// <summary>The first column of exactly this name, or else the first in another case.</summary>
    public override int GetOrdinal(string name)
    {
        ArgumentNullException.ThrowIfNull(name);

        var columns = Current.Columns;
        var ordinal = Array.FindIndex(columns, column => column.Name == name) is >= 0 and var exact
            ? exact
            : Array.FindIndex(columns, column => column.Name.Equals(name, StringComparison.OrdinalIgnoreCase));

        return ordinal >= 0 ? ordinal : throw NoSuchColumn(ValuePrinter.Print(name));
    }

    public override DataTable? GetSchemaTable() => FieldCount == 0 ? null : Current.ToSchemaTable();

    public override IEnumerator GetEnumerator() =>
        new DbEnumerator(this, closeReader: _behavior.HasFlag(CommandBehavior.CloseConnection));

    void IVerifiable.CollectFailures(ref List<UnderstudyException>? failures)
    {
        if (!IsClosed)
        {
            (failures ??= []).Add(new($"Reader left open: {_result.FirstCall}\n  Dispose it, or close its connection."));
        }
    }

    private int Checked(int ordinal) =>
        ordinal >= 0 && ordinal < FieldCount ? ordinal : throw NoSuchColumn($"{ordinal}");

    private IndexOutOfRangeException NoSuchColumn(string column) => new(
        $"The result of {_result.FirstCall} has no column {column}. It has "
        + (FieldCount == 0 ? "none." : $"{string.Join(", ", Current.Columns.Select(static column => column.Name))}."));
}
