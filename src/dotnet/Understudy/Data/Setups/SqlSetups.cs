using System.Data;
using System.Runtime.CompilerServices;
using Understudy.Boundaries;
using Understudy.Data;
using Understudy.Mocking;

namespace Understudy;

/// <summary>The calls that <see cref="SqlMock.When"/> and <see cref="SqlMock.Expect"/> can set up.</summary>
public sealed class SqlSetups
{
    private const int KindWeight = 3;

    private readonly BoundaryState<SqlCall> _boundary;
    private readonly SetupPurpose _purpose;

    internal SqlSetups(BoundaryState<SqlCall> boundary, SetupPurpose purpose) =>
        (_boundary, _purpose) = (boundary, purpose);

    /// <summary>Sets up a statement that returns rows. It answers ExecuteScalar too, with its first value.</summary>
    /// <param name="sql">
    /// The statement; white space outside quotes and a closing semicolon do not matter. A matcher such as
    /// <c>Arg.Regex</c> is given the statement on one line.
    /// </param>
    /// <param name="file">Supplied by the compiler.</param>
    /// <param name="line">Supplied by the compiler.</param>
    public SqlQuerySetup Query(Arg<string> sql, [CallerFilePath] string file = "", [CallerLineNumber] int line = 0) =>
        Statement(new SqlQuerySetup(), SqlCallKind.Query, sql, new(file, line));

    /// <summary>Sets up a statement that returns one value. It answers ExecuteReader too, with one row.</summary>
    /// <inheritdoc cref="Query" path="/param"/>
    public SqlScalarSetup Scalar(Arg<string> sql, [CallerFilePath] string file = "", [CallerLineNumber] int line = 0) =>
        Statement(new SqlScalarSetup(), SqlCallKind.Scalar, sql, new(file, line));

    /// <summary>Sets up a command, which ExecuteNonQuery runs.</summary>
    /// <inheritdoc cref="Query" path="/param"/>
    public SqlExecuteSetup Execute(
        Arg<string> sql, [CallerFilePath] string file = "", [CallerLineNumber] int line = 0) =>
        Statement(new SqlExecuteSetup(), SqlCallKind.Execute, sql, new(file, line));

    /// <summary>Sets up the preparing of a statement, which otherwise just succeeds.</summary>
    /// <inheritdoc cref="Query" path="/param"/>
    public SqlSetup Prepare(Arg<string> sql, [CallerFilePath] string file = "", [CallerLineNumber] int line = 0)
    {
        var (description, examine) = SqlText.Wanted(sql.Matcher);
        return Call(SqlCallKind.Prepare, new(file, line), description, examine);
    }

    /// <summary>Sets up the beginning of a transaction, at any isolation level.</summary>
    public SqlSetup Begin([CallerFilePath] string file = "", [CallerLineNumber] int line = 0) =>
        Call(SqlCallKind.Begin, new(file, line));

    /// <summary>Sets up the beginning of a transaction at this isolation level.</summary>
    public SqlSetup Begin(
        Arg<IsolationLevel> level, [CallerFilePath] string file = "", [CallerLineNumber] int line = 0) =>
        Call(SqlCallKind.Begin, new(file, line), $"{level}", call => [new("level", level.Matcher, call.IsolationLevel)]);

    /// <summary>Sets up a commit.</summary>
    public SqlSetup Commit([CallerFilePath] string file = "", [CallerLineNumber] int line = 0) =>
        Call(SqlCallKind.Commit, new(file, line));

    /// <summary>
    /// Sets up a rollback. Disposing an unfinished transaction, or closing its connection, is one too.
    /// </summary>
    public SqlSetup Rollback([CallerFilePath] string file = "", [CallerLineNumber] int line = 0) =>
        Call(SqlCallKind.Rollback, new(file, line));

    /// <summary>Sets up the creation of a savepoint.</summary>
    public SqlSetup Savepoint(Arg<string> name, [CallerFilePath] string file = "", [CallerLineNumber] int line = 0) =>
        Named(SqlCallKind.Savepoint, name, new(file, line));

    /// <summary>Sets up a rollback to a savepoint.</summary>
    public SqlSetup RollbackToSavepoint(
        Arg<string> name, [CallerFilePath] string file = "", [CallerLineNumber] int line = 0) =>
        Named(SqlCallKind.RollbackToSavepoint, name, new(file, line));

    /// <summary>Sets up the release of a savepoint.</summary>
    public SqlSetup ReleaseSavepoint(
        Arg<string> name, [CallerFilePath] string file = "", [CallerLineNumber] int line = 0) =>
        Named(SqlCallKind.ReleaseSavepoint, name, new(file, line));

    /// <summary>Sets up the opening of a connection, which otherwise just succeeds.</summary>
    public SqlSetup Open([CallerFilePath] string file = "", [CallerLineNumber] int line = 0) =>
        Call(SqlCallKind.Open, new(file, line));

    /// <summary>Sets up the closing or disposal of an open connection, which otherwise just succeeds.</summary>
    public SqlSetup Close([CallerFilePath] string file = "", [CallerLineNumber] int line = 0) =>
        Call(SqlCallKind.Close, new(file, line));

    /// <summary>A batch runs all its statements by one method, whatever each of them returns.</summary>
    private static IEnumerable<CallPart> ExamineKind(SqlCallKind wanted, SqlCall call) =>
        call.InBatch || (wanted == SqlCallKind.Execute) == (call.Kind == SqlCallKind.Execute)
            ? []
            : [CallPart.Failed("kind", $"expected {wanted}, got {call.Kind}. Set it up with {call.Kind}.", KindWeight)];

    private TSetup Statement<TSetup>(TSetup setup, SqlCallKind kind, Arg<string> sql, SourceLine site)
        where TSetup : Expectation
    {
        var (description, examine) = SqlText.Wanted(sql.Matcher);
        var pattern = new CallPartsPattern<SqlCall>(
            _boundary, $"{kind} {description}", static call => call.IsStatement);
        pattern.Add(null, call => ExamineKind(kind, call));
        pattern.Add(null, examine);

        return _boundary.Add(setup, pattern, _purpose, site);
    }

    private SqlSetup Named(SqlCallKind kind, Arg<string> name, SourceLine site) =>
        Call(kind, site, $"{name}", call => [new("name", name.Matcher, call.Sql)]);

    private SqlSetup Call(
        SqlCallKind kind, SourceLine site, string detail = "", Func<SqlCall, IEnumerable<CallPart>>? examine = null)
    {
        var pattern = new CallPartsPattern<SqlCall>(_boundary, $"{kind} {detail}".TrimEnd(), call => call.Kind == kind);
        pattern.Add(null, examine ?? (static _ => []));

        return _boundary.Add(new SqlSetup(), pattern, _purpose, site);
    }
}
