using System.Data;
using Understudy.Data;

namespace Understudy;

/// <summary>A copy of a call as it was made. It stays the same when its command is changed and run again.</summary>
public sealed class SqlCall : IOpaque
{
    internal SqlCall(SqlCallKind kind, string sql = "") => (Kind, Sql) = (kind, sql);

    /// <summary>What was asked for.</summary>
    public SqlCallKind Kind { get; }

    /// <summary>The statement as it was written, or the name of the savepoint. Otherwise it is empty.</summary>
    public string Sql { get; }

    /// <summary>Whether <see cref="Sql"/> is a statement or the name of a stored procedure.</summary>
    public CommandType CommandType { get; internal init; } = CommandType.Text;

    /// <summary>
    /// The values of the named input parameters. Case and a prefix such as @ do not matter; NULL is null.
    /// </summary>
    public IReadOnlyDictionary<string, object?> Parameters => field ??= Inputs
        .Where(static input => input.Name.Length > 0)
        .DistinctBy(static input => input.Name, ParameterNames.Comparer)
        .ToDictionary(
            static input => ParameterNames.Bare(input.Name),
            static input => input.Value,
            ParameterNames.Comparer)
        .AsReadOnly();

    /// <summary>The values of all input parameters, named or not, in order. NULL is null.</summary>
    public IReadOnlyList<object?> Arguments => field ??= [.. Inputs.Select(static input => input.Value)];

    /// <summary>Whether the connection had a transaction in progress.</summary>
    public bool InTransaction => IsolationLevel is not null && Kind != SqlCallKind.Begin;

    /// <summary>The level that the transaction was begun with, or null outside one.</summary>
    public IsolationLevel? IsolationLevel { get; internal init; }

    internal (string Name, object? Value)[] Inputs { get; init; } = [];

    internal bool InBatch { get; init; }

    /// <summary>Why it was made, if the code under test did not ask for it in so many words.</summary>
    internal string? Cause { get; init; }

    /// <summary>Whether it is plumbing, which no test should have to set up.</summary>
    internal bool NeedsNoSetup
    {
        get => field || Kind is SqlCallKind.Open or SqlCallKind.Close or SqlCallKind.Prepare;
        init;
    }

    internal bool IsStatement => Kind is SqlCallKind.Query or SqlCallKind.Scalar or SqlCallKind.Execute;

    internal SqlText Text => field ??= new(Sql);

    /// <summary>The call on one line.</summary>
    public override string ToString() =>
        $"{Kind}{(Sql.Length == 0 ? "" : $" {Text}")}"
        + (Inputs.Length == 0 ? "" : $" with {ParameterNames.List(Inputs, static value => ValuePrinter.Print(value))}")
        + (Cause is null ? "" : $" ({Cause})");

    string IOpaque.Describe() => ToString();
}
