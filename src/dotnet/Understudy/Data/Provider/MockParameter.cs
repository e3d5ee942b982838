using System.Data;
using System.Data.Common;
using System.Diagnostics.CodeAnalysis;

namespace Understudy.Data;

internal sealed class MockParameter : DbParameter
{
    private DbType? _type;

    /// <summary>Unless it is set, it follows the value.</summary>
    public override DbType DbType
    {
        get => _type ?? Value switch
        {
            null or DBNull or char => DbType.String,
            byte[] => DbType.Binary,
            Guid => DbType.Guid,
            DateOnly => DbType.Date,
            TimeOnly or TimeSpan => DbType.Time,
            DateTimeOffset => DbType.DateTimeOffset,

            // The two enums have the same names for numbers, text, truth values and DateTime.
            _ => Enum.TryParse<DbType>(Convert.GetTypeCode(Value).ToString(), out var type) ? type : DbType.Object,
        };
        set => _type = value;
    }

    public override ParameterDirection Direction { get; set; } = ParameterDirection.Input;

    public override bool IsNullable { get; set; }

    [AllowNull]
    public override string ParameterName { get; set => field = value ?? ""; } = "";

    public override int Size
    {
        get;
        set
        {
            ArgumentOutOfRangeException.ThrowIfLessThan(value, -1);
            field = value;
        }
    }

    public override byte Precision { get; set; }

    public override byte Scale { get; set; }

    [AllowNull]
    public override string SourceColumn { get; set => field = value ?? ""; } = "";

    public override bool SourceColumnNullMapping { get; set; }

    public override DataRowVersion SourceVersion { get; set; } = DataRowVersion.Current;

    public override object? Value { get; set; }

    public override void ResetDbType() => _type = null;
}
