using Understudy.Boundaries;

namespace Understudy.Data;

// Reading the values of the current row.
internal sealed partial class MockReader
{
    private object?[] Row => _row >= 0 && _row < RowCount
        ? Current.Rows[_row]
        : throw new InvalidOperationException(
            IsClosed ? "The reader is closed." : "The reader is not on a row. Call Read first.");

    public override object this[int ordinal] => GetValue(ordinal);

    public override object this[string name] => GetValue(GetOrdinal(name));

    public override bool IsDBNull(int ordinal) => Row[Checked(ordinal)] is null;

    public override object GetValue(int ordinal) => Cells.Copy(Row[Checked(ordinal)]) ?? DBNull.Value;

    public override int GetValues(object[] values)
    {
        ArgumentNullException.ThrowIfNull(values);

        var count = Math.Min(values.Length, Row.Length);
        for (var i = 0; i < count; i++)
        {
            values[i] = GetValue(i);
        }

        return count;
    }

    public override T GetFieldValue<T>(int ordinal) => GetValue(ordinal) switch
    {
        T value => value,
        DBNull when Nullable.GetUnderlyingType(typeof(T)) is not null => default!,
        DBNull => throw new InvalidCastException($"The column {GetName(ordinal)} is NULL. Ask IsDBNull first."),
        byte[] bytes when typeof(T) == typeof(Stream) => (T)(object)new MemoryStream(bytes, writable: false),
        string text when typeof(T) == typeof(TextReader) => (T)(object)new StringReader(text),
        var value => (T)(Conversions.Convert(value, typeof(T)) ?? throw new InvalidCastException(
            $"The column {GetName(ordinal)} holds the {TypeNames.Of(value.GetType())} {ValuePrinter.Print(value)}, "
            + $"which cannot be read as {TypeNames.Of(typeof(T))}.")),
    };

    public override bool GetBoolean(int ordinal) => GetFieldValue<bool>(ordinal);

    public override byte GetByte(int ordinal) => GetFieldValue<byte>(ordinal);

    public override char GetChar(int ordinal) => GetFieldValue<char>(ordinal);

    public override DateTime GetDateTime(int ordinal) => GetFieldValue<DateTime>(ordinal);

    public override decimal GetDecimal(int ordinal) => GetFieldValue<decimal>(ordinal);

    public override double GetDouble(int ordinal) => GetFieldValue<double>(ordinal);

    public override float GetFloat(int ordinal) => GetFieldValue<float>(ordinal);

    public override Guid GetGuid(int ordinal) => GetFieldValue<Guid>(ordinal);

    public override short GetInt16(int ordinal) => GetFieldValue<short>(ordinal);

    public override int GetInt32(int ordinal) => GetFieldValue<int>(ordinal);

    public override long GetInt64(int ordinal) => GetFieldValue<long>(ordinal);

    public override string GetString(int ordinal) => GetFieldValue<string>(ordinal);

    public override Stream GetStream(int ordinal) => GetFieldValue<Stream>(ordinal);

    public override long GetBytes(int ordinal, long dataOffset, byte[]? buffer, int bufferOffset, int length) =>
        CopyPart(
            Row[Checked(ordinal)] as byte[] ?? GetFieldValue<byte[]>(ordinal),
            dataOffset,
            buffer,
            bufferOffset,
            length);

    public override long GetChars(int ordinal, long dataOffset, char[]? buffer, int bufferOffset, int length) =>
        CopyPart(GetString(ordinal).AsSpan(), dataOffset, buffer, bufferOffset, length);

    /// <summary>Without a buffer, it tells the whole length.</summary>
    private static int CopyPart<T>(ReadOnlySpan<T> whole, long dataOffset, T[]? buffer, int bufferOffset, int length)
    {
        if (buffer is null)
        {
            return whole.Length;
        }

        ArgumentOutOfRangeException.ThrowIfNegative(dataOffset);

        var rest = whole[(int)Math.Min(dataOffset, whole.Length)..];
        var count = Math.Min(length, rest.Length);
        rest[..count].CopyTo(buffer.AsSpan(bufferOffset));
        return count;
    }
}
