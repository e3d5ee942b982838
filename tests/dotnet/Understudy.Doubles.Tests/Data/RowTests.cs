using System.Data;
using System.Data.Common;

namespace Understudy.Doubles.Tests.Data;

public class RowTests
{
    [Fact]
    public void Objects_give_their_declared_types_even_without_values()
    {
        Assert.Equal("Id:Int64 Name:String Email:String", Describe(SqlRows.From<User>()));
        Assert.Equal("Age:Int32 State:Int32 | NULL,1", Describe(
            SqlRows.From(new { Age = (int?)null, State = Status.Paid })));
    }

    [Fact]
    public void Lists_dictionaries_tuples_and_single_values_are_rows()
    {
        Assert.Equal("Sku:String Quantity:Int32 | tea,2", Describe(SqlRows.From(new List<Line> { new("tea", 2) })));
        Assert.Equal("a b:Int32 | 1", Describe(SqlRows.From(new Dictionary<string, object?> { ["a b"] = 1 })));
        Assert.Equal("Item1:Int32 Item2:String | 1,a | 2,b", Describe(SqlRows.From((1, "a"), (2, "b"))));
        Assert.Equal("a:Int32 b:Int32 | 1,NULL | NULL,2", Describe(SqlRows.From<object>(new { a = 1 }, new { b = 2 })));
        Assert.Equal("value:String | Ann", Describe(SqlRows.From("Ann")));
        Assert.Equal("value:Int32 | 1 | NULL", Describe(SqlRows.From<int?>(1, null)));
    }

    [Fact]
    public void A_column_has_one_type()
    {
        Assert.Equal("a:Decimal b:Int64 c:Object | 1,1,1 | 2.5,2,x", Describe(
            new SqlRows("a", "b", "c").Add(1, 1, 1).Add(2.5m, 2L, "x")));
        Assert.Equal("a:Int64 | 1 | NULL | NULL", Describe(
            new SqlRows(new SqlColumn("a", typeof(long?))).Add(1).Add(null).Add(DBNull.Value)));
    }

    [Fact]
    public void A_row_that_does_not_fit_is_refused_by_number()
    {
        var rows = new SqlRows(new SqlColumn("id", typeof(int)) { IsNullable = false }).Add(1);

        Assert.StartsWith(
            "Row 2 has 2 values for 1 column: id.",
            Assert.Throws<ArgumentException>(() => rows.Add(1, 2)).Message);
        Assert.Equal(
            "Row 2 has 1.5 in the column id, which holds int.",
            Assert.Throws<ArgumentException>(() => rows.Add(1.5)).Message);
        Assert.Contains("is not nullable", Assert.Throws<ArgumentException>(() => rows.Add(null)).Message);
        Assert.Contains("Pass them to Returns", Assert.Throws<ArgumentException>(() => SqlRows.From(rows)).Message);
    }

    [Theory]
    [InlineData("a,b\n1,x", "a:Int32 b:String | 1,x")]
    [InlineData("\uFEFF a , b \r\n\r\n 1 , x y \r\n", "a:Int32 b:String | 1,x y")]
    [InlineData(
        "a,b,c\n1,1,true\n3000000000,-1.50,FALSE", "a:Int64 b:Decimal c:Boolean | 1,1,True | 3000000000,-1.50,False")]
    [InlineData("zip,n\n0150,\"1\"", "zip:String n:String | 0150,1")]
    [InlineData("a,b,c\n,NULL,\n1,\"NULL\",\"\"", "a:Int32 b:String c:String | NULL,NULL,NULL | 1,NULL,")]
    [InlineData("a,b\n\"x, \"\"y\"\"\nz\" , 5\" nail", "a:String b:String | x, \"y\"\nz,5\" nail")]
    [InlineData("a,b\r1,", "a:Int32 b:String | 1,NULL")]
    [InlineData("a", "a:String")]
    [InlineData("a;b\n1;x, y\n2;\"z;\"", "a:Int32 b:String | 1,x, y | 2,z;")]
    [InlineData("a\tb\tc\n1\t\t\"x\"", "a:Int32 b:String c:String | 1,NULL,x")]
    [InlineData("a,\tb\n1,\t2", "a:Int32 b:Int32 | 1,2")]
    [InlineData("sep=;\r\na,b;c\r\n1;2.5", "a,b:Int32 c:Decimal | 1,2.5")]
    [InlineData("\"a;b\"\n1;2", "a;b:String | 1;2")]
    [InlineData("a;b\n1.234;\"1,5\"\n1.5;", "a:Decimal b:String | 1.234,1,5 | 1.5,NULL")]
    public void Csv_is_read(string csv, string rows) => Assert.Equal(rows, Describe(SqlRows.FromCsv(csv)));

    [Fact]
    public void Csv_columns_can_be_given_types() => Assert.Equal(
        "id:Int64 day:DateTime state:Int32 | 1,02/29/2024 00:00:00,1",
        Describe(SqlRows.FromCsv(
            "id,day,state\n1,2024-02-29,Paid",
            new("id", typeof(long)), new("day", typeof(DateTime)), new("state", typeof(Status)))));

    [Theory]
    [InlineData(" \n", "The CSV is empty")]
    [InlineData("n\n1\n\"open", "Line 3 of the CSV has a quote")]
    [InlineData("n\n\"1\"x", "Line 2 of the CSV has a quote")]
    [InlineData("n,b\n1,2\n1", "Row 2 has 1 value for 2 columns")]
    [InlineData("n\n1,2", "Row 1 has 2 values for 1 column")]
    [InlineData("n\none", "Row 1 has \"one\" in the column n, which holds int")]
    [InlineData("m\n1", "The CSV has no column n")]
    [InlineData("n;a,b\n1;2", "The first line of the CSV has both commas and semicolons")]
    [InlineData("n|b\n1|2", "The first line of the CSV has | between its names")]
    [InlineData("n;price\n1;1,5", "The column price of the CSV has 1,5, whose mark")]
    [InlineData("n;price\n1;1.234", "The column price of the CSV has 1.234, whose mark")]
    public void Bad_csv_is_refused(string csv, string reason) =>
        Assert.StartsWith(
            reason,
            Assert.Throws<ArgumentException>(() => SqlRows.FromCsv(csv, new SqlColumn("n", typeof(int)))).Message);

    [Theory]
    [InlineData("04.03.2024")]
    [InlineData("4/3/2024 10:00")]
    [InlineData("04-03-24")]
    [InlineData("31.03.2024")]
    public void A_date_that_cultures_read_differently_is_refused(string day)
    {
        Assert.EndsWith(
            "so write it like 2024-03-31.",
            Assert.Throws<ArgumentException>(() => SqlRows.FromCsv($"d\n{day}", new SqlColumn("d", typeof(DateTime))))
                .Message);

        var reader = SqlRows.From(day).Reader();
        reader.Read();
        Assert.Throws<InvalidCastException>(() => reader.GetFieldValue<DateTimeOffset>(0));
    }

    [Theory]
    [InlineData("03/31/2024")]
    [InlineData("31 Mar 2024")]
    [InlineData("2024/03/31")]
    public void One_that_has_one_reading_is_not(string day) => Assert.Equal(
        "d:DateOnly | 03/31/2024",
        Describe(SqlRows.FromCsv($"d\n{day}", new SqlColumn("d", typeof(DateOnly)))));

    [Fact]
    public void Column_definitions_reach_the_schema_and_a_DataTable()
    {
        var rows = new SqlRows(
            new("id", typeof(int)) { IsKey = true, IsNullable = false },
            new("name") { TypeName = "varchar", Length = 9 },
            new("price", typeof(decimal)) { Precision = 8, Scale = 2 }).Add(1, "tea", 2);

        var schema = rows.Reader().GetColumnSchema();
        Assert.Equal((false, "varchar", 9), (schema[0].AllowDBNull, schema[1].DataTypeName, schema[1].ColumnSize));
        Assert.Equal((8, 2), (schema[2].NumericPrecision, schema[2].NumericScale));

        var table = new DataTable();
        table.Load(rows.Reader());
        Assert.Equal(2m, table.Rows.Find(1)!["price"]);
    }

    [Fact]
    public void Reading_what_is_not_there_says_what_is()
    {
        var reader = new SqlRows("id", "name").Add(300, null).Reader();
        reader.Read();

        Assert.EndsWith(
            "no column \"age\". It has id, name.",
            Assert.Throws<IndexOutOfRangeException>(() => reader["age"]).Message);
        Assert.Throws<IndexOutOfRangeException>(() => reader[2]);
        Assert.Contains("name is NULL", Assert.Throws<InvalidCastException>(() => reader.GetString(1)).Message);
        Assert.Contains("holds the int 300", Assert.Throws<InvalidCastException>(() => reader.GetString(0)).Message);
        Assert.Throws<InvalidCastException>(() => reader.GetByte(0));
        Assert.Throws<InvalidCastException>(() => reader.GetBoolean(0));
        Assert.Null(reader.GetFieldValue<int?>(1));
    }

    [Fact]
    public void Blobs_and_text_can_be_read_in_parts()
    {
        var reader = new SqlRows("data", "text").Add(new byte[] { 1, 2 }, "hello").Reader();
        var part = new char[3];
        reader.Read();

        Assert.Equal((2, 1), (reader.GetStream(0).Length, reader.GetFieldValue<Stream>(0).ReadByte()));
        Assert.Equal((2, "lo\0"), (reader.GetChars(1, 3, part, 0, 3), new string(part)));
        Assert.Equal(0, reader.GetChars(1, 9, part, 0, 3));

        var bytes = new byte[3];
        Assert.Equal((2, 1), (reader.GetBytes(0, 0, null, 0, 0), reader.GetBytes(0, 1, bytes, 1, 2)));
        Assert.Equal([0, 2, 0], bytes);
    }

    [Fact]
    public async Task An_error_can_come_after_some_rows_or_on_closing()
    {
        var (lost, late) = (new SqlMockException("lost", "08006", isTransient: true), new IOException());
        var reader = SqlRows.From(1).ThenThrows(lost).ThrowsOnClose(late).Reader();

        Assert.True(await reader.ReadAsync());
        var thrown = await Assert.ThrowsAnyAsync<DbException>(reader.ReadAsync);
        Assert.Equal(("08006", true), (thrown.SqlState, thrown.IsTransient));

        Assert.Same(late, await Record.ExceptionAsync(async () => await reader.DisposeAsync()));
        Assert.True(reader.IsClosed);
    }

    [Fact]
    public void Every_call_gets_the_rows_as_they_were_set_up()
    {
        var (db, rows) = (new SqlMock(), SqlRows.From(new byte[] { 1 }));
        db.When.Query("q").Returns(rows);
        rows.Add(new byte[] { 2 });

        ((byte[])db.CreateCommand("q").ExecuteScalar()!)[0] = 9;

        using var reader = db.CreateCommand("q").ExecuteReader();
        Assert.Equal(new byte[] { 1 }, Assert.Single(reader.Cast<IDataRecord>())[0]);
    }

    private static string Describe(SqlRows rows)
    {
        using var reader = rows.Reader();
        var columns = Enumerable.Range(0, reader.FieldCount).ToList();
        var text = string.Join(' ', columns.Select(i => $"{reader.GetName(i)}:{reader.GetFieldType(i).Name}"));

        while (reader.Read())
        {
            Assert.All(columns.Where(i => !reader.IsDBNull(i)), i => Assert.IsAssignableFrom(
                reader.GetFieldType(i),
                reader[i]));
            text += " | " + string.Join(',', columns.Select(
                i => reader.IsDBNull(i) ? "NULL" : FormattableString.Invariant($"{reader[i]}")));
        }

        return text;
    }
}
