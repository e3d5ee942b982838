using Understudy.Mocking;

namespace Understudy.Data;

/// <summary>What a statement gives back. Other calls leave it empty.</summary>
internal sealed class SqlReply : StepOutcome<SqlCall>
{
    public Func<SqlCall, ResultSet[]>? ResultSets { get; set; }

    public Func<SqlCall, int>? Affected { get; set; }

    public (string Name, object? Value)[] Outputs { get; set; } = [];

    // The command that made the call knows what to do with it.
    public override object Produce(SqlCall call, int position) => this;
}
