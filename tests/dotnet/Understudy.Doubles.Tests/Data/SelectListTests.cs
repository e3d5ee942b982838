using System.Data.Common;
using Dapper;
using Microsoft.EntityFrameworkCore;

namespace Understudy.Doubles.Tests.Data;

/// <summary>Rows from objects have the columns that the statement selects, in its order.</summary>
public class SelectListTests
{
    private static readonly Blog Tea = new() { Id = 1, Title = "Tea", Author = "Ann" };

    [Theory]
    [InlineData("select author, id from blogs", "author=Ann id=1")]
    [InlineData("SELECT TOP(@n) [b].[Title], [b].[Id] FROM [Blogs] AS [b]", "Title=Tea Id=1")]
    [InlineData("select distinct top 5 `b`.`Title` from b", "Title=Tea")]
    [InlineData("select distinct on (a, b) title /* , id */ from b order by a", "title=Tea")]
    [InlineData("select coalesce(a, b) as \"Title\", (select x from y) id, b.name author", "Title=Tea id=1 author=Ann")]
    [InlineData("select a is distinct from b as title from t", "title=Tea")]
    [InlineData("with x as (select id from b) select title from x union select id from y", "title=Tea")]
    [InlineData("set nocount on; insert into b (id) select id from c returning title, id;", "title=Tea id=1")]
    [InlineData("insert into b (title) output inserted.author values ('x')", "author=Ann")]
    [InlineData("select id into #t from b; select title from #t", "title=Tea")]
    [InlineData("select * from blogs", "Id=1 Title=Tea Author=Ann")]
    [InlineData("select title, b.* from blogs b", "Id=1 Title=Tea Author=Ann")]
    [InlineData("select blog_id, heading, writer from blogs", "Id=1 Title=Tea Author=Ann")]
    [InlineData("select 1 + b.title from blogs b", "Id=1 Title=Tea Author=Ann")]
    [InlineData("exec all_blogs", "Id=1 Title=Tea Author=Ann")]
    public void They_follow_a_list_that_they_can_fill(string sql, string row)
    {
        using var reader = Blogs().Command(sql, ("n", 1)).ExecuteReader();
        var ordinals = Enumerable.Range(0, reader.FieldCount);
        reader.Read();

        Assert.Equal(row, string.Join(' ', ordinals.Select(i => $"{reader.GetName(i)}={reader[i]}")));
    }

    [Fact]
    public void A_column_that_the_statement_forgets_is_not_there() =>
        Assert.Null(Blogs().QuerySingle<Blog>("select id, title from b").Author);

    [Fact]
    public void Each_result_set_follows_its_own_statement()
    {
        var db = Returning(query => query.ReturnsResultSets(SqlRows.From(Tea), SqlRows.From(Tea)));
        using var grid = db.OpenConnection().QueryMultiple("select title from b; delete from b; select author from b");

        Assert.Equal(("Tea", "Ann"), (grid.ReadSingle<string>(), grid.ReadSingle<string>()));
    }

    [Fact]
    public async Task EF_Core_gets_each_value_in_its_place()
    {
        await using var objects = Context(query => query.ReturnsRows(Tea));
        await using var columns = Context(query => query.Returns(SqlRows.FromCsv("id,title,author\n1,Tea,Ann")));

        Require.Equal(Tea, objects.Blogs.AsNoTracking().Single());
        Require.Equal(Tea, await columns.Blogs.SingleAsync());
        Assert.Equal("Ann", await objects.Blogs.Select(blog => blog.Author).SingleAsync());
    }

    [Fact]
    public void So_it_does_under_other_names()
    {
        var note = new Note { Id = 1, Text = "Tea", ByWhom = "Ann" };
        using var db = Context(query => query.ReturnsRows(note));

        Require.Equal(note, db.Notes.Single());
    }

    [Fact]
    public void And_for_generated_values()
    {
        var blog = new Blog();
        using var db = Context(query => query.ReturnsRows(new { Title = "x", Id = 7 }));

        db.Add(blog);
        db.SaveChanges();

        Assert.Equal(7, blog.Id);
    }

    [Fact]
    public async Task Objects_that_cannot_be_placed_are_refused_for_it()
    {
        await using var db = Context(query => query.ReturnsRows(Tea).Delay(TimeSpan.FromMilliseconds(1)));
        await using var adHoc = Context(query => query.ReturnsRows(new { Id = 1, Who = "Ann", What = "Tea" }));

        Assert.StartsWith(
            "The rows have no column for by_whom, body in",
            await Failure.OfAsync(() => db.Notes.ToListAsync()));
        Assert.Equal("Tea", adHoc.Notes.Single().Text);
    }

    private static DbConnection Blogs() => Returning(query => query.ReturnsRows(Tea)).OpenConnection();

    private static SqlMock Returning(Action<SqlQuerySetup> setUp)
    {
        var db = new SqlMock();
        setUp(db.When.Query(Arg.Any()));
        return db;
    }

    private static Blogging Context(Action<SqlQuerySetup> setUp) =>
        new(new DbContextOptionsBuilder().UseSqlite(Returning(setUp).CreateConnection()).Options);

    private sealed class Blog
    {
        public int Id { get; set; }

        public string? Title { get; set; }

        public string? Author { get; set; }
    }

    private sealed class Note
    {
        public int Id { get; set; }

        public string? Text { get; set; }

        public string? ByWhom { get; set; }
    }

    private sealed class Blogging(DbContextOptions options) : DbContext(options)
    {
        public DbSet<Blog> Blogs => Set<Blog>();

        public DbSet<Note> Notes => Set<Note>();

        protected override void OnModelCreating(ModelBuilder modelBuilder)
        {
            modelBuilder.Entity<Note>().Property(note => note.Text).HasColumnName("body");
            modelBuilder.Entity<Note>().Property(note => note.ByWhom).HasColumnName("by_whom");
        }
    }
}
