using Understudy.Boundaries;

namespace Understudy.Data;

/// <summary>What a statement gives back. Other calls leave it empty.</summary>
internal sealed class SqlReply : Turn<SqlCall>
{
    public Func<SqlCall, ResultSet[]>? ResultSets { get; set; }

    public Func<SqlCall, int>? Affected { get; set; }

    public (string Name, object? Value)[] Outputs { get; set; } = [];
}
