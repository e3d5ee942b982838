using System.Data;
using System.Data.Common;
using Microsoft.Data.Sqlite;

namespace Understudy.Doubles.Tests.Data;

/// <summary>
/// Each case does the same on SqlMock and on SQLite, and must get the same value or exception from both.
/// </summary>
public class ProviderParityTests
{
    private const string Table = """
        create table t as select 1 id, 'a' name, 'b' other, null gap, x'010203' data, 1.5 price, '2024-02-29' day
        """;

    private const string Rows = "select id, name, other NAME, gap, data, price, day from t";
    private const string Two = "select 1 a union all select 2; select 3 b where 0; select 4 c";
    private const string None = "select 1 where 0";

    private static readonly Dictionary<string, Func<DbConnection, object?>> Cases = new()
    {
        ["exact name first"] = c => OnRow(c, r => (r.GetOrdinal("name"), r.GetOrdinal("NAME"), r.GetOrdinal("ID"))),
        ["names and types"] = c =>
            OnRow(c, r => (r.FieldCount, r.GetName(2), r.GetFieldType(0), r.GetFieldType(4), r.Depth)),
        ["null"] = c =>
            OnRow(c, r => (r.IsDBNull(3), r.IsDBNull(0), r.GetValue(3), r["gap"], r.GetFieldValue<object>(3))),
        ["integers"] = c => OnRow(c, r => (r.GetByte(0), r.GetInt16(0), r.GetInt32(0), r.GetBoolean(0), r.GetDouble(0))),
        ["fractions"] = c => OnRow(c, r => (r.GetDecimal(5), r.GetFloat(5), r.GetDouble(5))),
        ["generic"] = c =>
            OnRow(c, r => (r.GetFieldValue<int?>(0), r.GetFieldValue<Status>(0), r.GetFieldValue<char>(1))),
        ["dates from text"] = c => OnRow(c, r => (r.GetDateTime(6), r.GetFieldValue<DateOnly>(6))),
        ["bytes"] = c => OnRow(c, r => Convert.ToHexString((byte[])r[4])),
        ["length of bytes"] = c => OnRow(c, r => (r.GetBytes(4, 0, null, 0, 0), r.GetStream(4).Length)),
        ["text reader"] = c => OnRow(c, r => r.GetTextReader(1).ReadToEnd()),
        ["all values"] = c =>
            OnRow(c, r => new object[9] is var all ? (r.GetValues(all), all[1], all[3], all[8]) : default),
        ["fails: before Read"] = c => c.Command(Rows).ExecuteReader().GetValue(0),
        ["fails: after the last row"] = c => OnRow(c, r => r.Read() || r.Read() ? "more" : r.GetValue(0)),
        ["fails: after Close"] = c => OnRow(c, r => Then(r.Close, r.Read)),
        ["records affected"] = c => OnRow(c, r => r.RecordsAffected),
        ["result sets"] = c => Walk(c.Command(Two).ExecuteReader()),
        ["enumeration"] = c =>
            string.Join(',', c.Command(Two).ExecuteReader().Cast<IDataRecord>().Select(row => row["a"])),
        ["column schema"] = c =>
            string.Join(
                ',',
                c.Command(Two).ExecuteReader().GetColumnSchema()
                    .Select(s => (s.ColumnName, s.ColumnOrdinal, s.DataType))),
        ["scalar"] = c =>
            (c.Command(Two).ExecuteScalar(), c.Command(None).ExecuteScalar(), c.Command("select null").ExecuteScalar()),
        ["CloseConnection"] = c =>
            Then(c.Command(Rows).ExecuteReader(CommandBehavior.CloseConnection).Dispose, () => c.State),
        ["no CloseConnection"] = c => Then(c.Command(Rows).ExecuteReader().Dispose, () => c.State),
        ["closing closes readers"] = c => OnRow(c, r => Then(c.Close, () => r.IsClosed)),
        ["fails: closed connection"] = c => Then(c.Close, c.Command(Rows).ExecuteReader),
        ["fails: closed connection, scalar"] = c => Then(c.Close, c.Command(Rows).ExecuteScalar),
        ["fails: closed connection, begin"] = c => Then(c.Close, c.BeginTransaction),
        ["closing twice, reopening"] = c => Then(c.Close, () => Then(c.Close, () => Then(c.Open, () => c.State))),
        ["fails: command with an open reader"] = c =>
            c.Command(Rows) is var command ? (command.ExecuteReader(), command.ExecuteReader()) : default,
        ["fails: parameter without a value"] = c => c.Command("select @a", ("@a", null)).ExecuteScalar(),
        ["fails: unknown parameter"] = c => c.Command(Rows).Parameters["@a"],
        ["fails: nested transaction"] = c => (c.BeginTransaction(), c.BeginTransaction()),
        ["fails: second commit"] = c =>
            c.BeginTransaction() is var t ? Then(t.Commit, () => Then(t.Commit, () => 0)) : 0,
        ["fails: rollback after commit"] = c =>
            c.BeginTransaction() is var t ? Then(t.Commit, () => Then(t.Rollback, () => 0)) : 0,
        ["ended transaction"] = c => c.BeginTransaction() is var t ? Then(t.Rollback, () => t.Connection) : c,
        ["state changes"] = StateChanges,
        ["fails: command in an ended transaction"] = c =>
            c.BeginTransaction() is var t ? Then(t.Commit, () => With(c.Command(None), x => x.Transaction = t)) : 0,
        ["fails: connection string while open"] = c => c.ConnectionString = "Data Source=:memory:",
        ["connection string while closed"] = c => Then(c.Close, () => c.ConnectionString = "Data Source=:memory:"),
        ["parameter"] = c => c.Command("select @a", ("a", 1L), ("unused", 2L)).ExecuteScalar(),
        ["fails: missing parameter"] = c => c.Command("select @a", ("@b", 1L)).ExecuteScalar(),
        ["fails: missing :parameter"] = c => c.Command("select :a").ExecuteScalar(),
        ["fails: missing $parameter"] = c => c.Command("select $a").ExecuteScalar(),
        ["fails: repeated parameter"] = c => c.Command("select @a", ("@a", 1L), ("@a", 2L)).ExecuteScalar(),
        ["text is cut to its size"] = c => With(c.Command("select @a", ("@a", "abcdef")), x => x.Parameters[0].Size = 3),
        ["so are bytes"] = c => With(c.Command("select @a", ("@a", new byte[] { 1, 2 })), x => x.Parameters[0].Size = 1),
        ["no size"] = c => With(c.Command("select @a", ("@a", "abcdef")), x => x.Parameters[0].Size = -1),
        ["fails: negative size"] = c => c.CreateCommand().CreateParameter().Size = -2,
        ["fails: new text under an open reader"] = c =>
            c.Command(Rows) is var command ? (command.ExecuteReader(), command.CommandText = None) : default,
        ["fails: new connection under an open reader"] = c =>
            c.Command(Rows) is var command ? (command.ExecuteReader(), command.Connection = null) : default,
        ["savepoints"] = c => InTransaction(c, "+a +b <a <a -a"),
        ["fails: unknown savepoint"] = c => InTransaction(c, "+a <b"),
        ["fails: released savepoint"] = c => InTransaction(c, "+a -a <a"),
        ["fails: savepoint that was rolled past"] = c => InTransaction(c, "+a +b <a -b"),
    };

    public static TheoryData<string> Names => [.. Cases.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void It_behaves_as_SQLite_does(string name)
    {
        var db = new SqlMock();
        db.When.Query(Rows).Returns(new SqlRows("id", "name", "NAME", "gap", "data", "price", "day")
            .Add(1L, "a", "b", null, new byte[] { 1, 2, 3 }, 1.5, "2024-02-29"));
        db.When.Query(Two)
            .ReturnsResultSets(new SqlRows("a").Add(1L).Add(2L), new SqlRows("b"), new SqlRows("c").Add(4L));
        db.When.Execute(Table);
        db.When.Query(None);
        db.When.Scalar("select null").Returns(null);
        db.When.Scalar(Arg.Regex("^select .a$")).Returns(call => call.Arguments.ElementAtOrDefault(0));
        db.When.Savepoint(Arg.Any());
        db.When.RollbackToSavepoint(Arg.Any());
        db.When.ReleaseSavepoint(Arg.Any());
        db.When.Begin();
        db.When.Commit();
        db.When.Rollback();

        var real = Outcome(name, new SqliteConnection("Data Source=:memory:"));

        Assert.Equal(name.StartsWith("fails:", StringComparison.Ordinal), real is Type);
        Assert.Equal(real, Outcome(name, db.CreateConnection()));
    }

    private static object? Outcome(string name, DbConnection connection)
    {
        using (connection)
        {
            connection.Open();
            connection.Command(Table).ExecuteNonQuery();

            try
            {
                return Cases[name](connection);
            }
            catch (Exception exception)
            {
                return exception is DbException ? typeof(DbException) : exception.GetType();
            }
        }
    }

    private static object? OnRow(DbConnection connection, Func<DbDataReader, object?> read)
    {
        using var reader = connection.Command(Rows).ExecuteReader();
        reader.Read();
        return read(reader);
    }

    private static object? With(DbCommand command, Action<DbCommand> change)
    {
        change(command);
        return command.ExecuteScalar();
    }

    /// <summary>A plus saves, a minus releases, and an arrow rolls back.</summary>
    private static string InTransaction(DbConnection connection, string steps)
    {
        using var transaction = connection.BeginTransaction();
        foreach (var step in steps.Split(' '))
        {
            Action<string> act = step[0] switch
            {
                '+' => transaction.Save,
                '-' => transaction.Release,
                _ => transaction.Rollback,
            };
            act(step[1..]);
        }

        return steps;
    }

    private static T Then<T>(Action first, Func<T> second)
    {
        first();
        return second();
    }

    private static string Walk(DbDataReader reader)
    {
        var text = "";
        do
        {
            text += $"[{reader.GetName(0)} {reader.HasRows}]";
            while (reader.Read())
            {
                text += reader[0];
            }
        }
        while (reader.NextResult());

        return text + reader.Read() + reader.NextResult();
    }

    private static string StateChanges(DbConnection connection)
    {
        var text = "";
        connection.StateChange += (_, change) => text += $"{change.OriginalState}>{change.CurrentState} ";
        connection.Close();
        connection.Open();
        return text;
    }
}
