using System.Collections;
using System.Data;
using System.Data.Common;
using System.Diagnostics.CodeAnalysis;

namespace Understudy.Data;

/// <summary>The parameters of a statement. It takes any provider's, for code that creates its own.</summary>
internal sealed class MockParameterCollection : DbParameterCollection
{
    private readonly List<DbParameter> _items = [];

    public override int Count => _items.Count;

    public override object SyncRoot => _items;

    public List<string> Names => _items.ConvertAll(static item => item.ParameterName ?? "");

    public override int Add(object value)
    {
        _items.Add(Checked(value));
        return _items.Count - 1;
    }

    public override void AddRange(Array values) => _items.AddRange([.. values.Cast<object>().Select(Checked)]);

    public override void Insert(int index, object value) => _items.Insert(index, Checked(value));

    public override void Remove(object value) => _items.Remove(Checked(value));

    public override void RemoveAt(int index) => _items.RemoveAt(index);

    public override void RemoveAt(string parameterName) => _items.RemoveAt(Find(parameterName));

    public override void Clear() => _items.Clear();

    public override bool Contains(object value) => IndexOf(value) >= 0;

    public override bool Contains(string value) => IndexOf(value) >= 0;

    public override int IndexOf(object value) => value is DbParameter parameter ? _items.IndexOf(parameter) : -1;

    public override int IndexOf(string parameterName) =>
        _items.FindIndex(parameter => parameter.ParameterName == parameterName) is >= 0 and var exact
            ? exact
            : _items.FindIndex(parameter => ParameterNames.Comparer.Equals(parameter.ParameterName, parameterName));

    public override void CopyTo(Array array, int index) => ((ICollection)_items).CopyTo(array, index);

    public override IEnumerator GetEnumerator() => _items.GetEnumerator();

    /// <summary>Copies of the values that would be sent.</summary>
    public (string Name, object? Value)[] Inputs(CommandType type)
    {
        var inputs = _items.FindAll(
            static item => item.Direction is ParameterDirection.Input or ParameterDirection.InputOutput);

        // For a stored procedure, no value means the parameter's default.
        if (type == CommandType.Text && inputs.Find(static input => input.Value is null) is { } unset)
        {
            throw new InvalidOperationException(
                $"The parameter {ValuePrinter.Print(unset.ParameterName)} has no value. "
                + "For NULL, set it to DBNull.Value.");
        }

        foreach (var input in inputs)
        {
            if (WayToValueOf(input.Value) is { } remedy)
            {
                throw new InvalidOperationException(
                    $"The parameter {ValuePrinter.Print(input.ParameterName)} holds a "
                    + $"{TypeNames.Of(input.Value!.GetType())}, which no provider can send. {remedy}");
            }
        }

        if (Names.Where(static name => name.Length > 0).CountBy(ParameterNames.Bare)
                .FirstOrDefault(static name => name.Value > 1).Key is { } repeated)
        {
            throw new InvalidOperationException($"The command has more than one parameter named {repeated}.");
        }

        return [.. inputs.Select(static input => (input.ParameterName, CutToSize(input.Value, input)))];
    }

    public void SetOutput(string name, object? value, SqlCall call)
    {
        var parameter = IndexOf(name) is >= 0 and var index ? _items[index] : null;
        if (parameter is null or { Direction: ParameterDirection.Input })
        {
            throw new UnderstudyException(
                $"The setup sets {ParameterNames.Label(name)}, which is no output parameter of {call}\n  "
                + (parameter is null ? "The command has no parameter of that name." : "Its Direction is Input."));
        }

        parameter.Value = CutToSize(value, parameter) ?? DBNull.Value;
    }

    protected override DbParameter GetParameter(int index) => _items[index];

    protected override DbParameter GetParameter(string parameterName) => _items[Find(parameterName)];

    protected override void SetParameter(int index, DbParameter value) => _items[index] = Checked(value);

    protected override void SetParameter(string parameterName, DbParameter value) =>
        _items[Find(parameterName)] = Checked(value);

    /// <summary>Null unless it only stands for a value. Any other object may be one that a provider maps.</summary>
    private static string? WayToValueOf(object? value) => value switch
    {
        null => null,
        _ when value is Task or ValueTask || ShapeBuilder.Is(value.GetType(), typeof(ValueTask<>)) => "Await it.",
        _ when value is DbParameter || ShapeBuilder.Is(value.GetType(), typeof(Lazy<>)) => "Pass its Value.",
        Delegate => "Call it.",
        _ => null,
    };

    /// <summary>A copy of as much as fits. Providers cut off the rest without a word.</summary>
    private static object? CutToSize(object? value, DbParameter parameter) => (value, parameter.Size) switch
    {
        (string text, > 0 and var size) when text.Length > size => text[..size],
        (byte[] bytes, > 0 and var size) when bytes.Length > size => bytes[..size],
        _ => Cells.Copy(value),
    };

    private static DbParameter Checked(object value)
    {
        ArgumentNullException.ThrowIfNull(value);

        return value as DbParameter ?? throw new InvalidCastException(
            $"{ValuePrinter.Print(value)} is not a DbParameter. Create one with the command's CreateParameter.");
    }

    [SuppressMessage("Usage", "CA2201", Justification = "It is what providers throw.")]
    private int Find(string name) => IndexOf(name) is >= 0 and var index
        ? index
        : throw new IndexOutOfRangeException($"The command has no parameter {ValuePrinter.Print(name)}.");
}
