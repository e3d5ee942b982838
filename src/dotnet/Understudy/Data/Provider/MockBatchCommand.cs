using System.Data;
using System.Data.Common;

namespace Understudy.Data;

internal sealed class MockBatchCommand : DbBatchCommand, IStatement
{
    private readonly MockParameterCollection _parameters = [];
    private int _affected = -1;

    public override string CommandText { get; set; } = "";

    public override CommandType CommandType { get; set; } = CommandType.Text;

    public override int RecordsAffected => _affected;

    public override bool CanCreateParameter => true;

    MockParameterCollection IStatement.Parameters => _parameters;

    protected override DbParameterCollection DbParameterCollection => _parameters;

    public override DbParameter CreateParameter() => new MockParameter();

    void IStatement.Affected(int rows) => _affected = rows;
}
