using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore;

namespace Understudy.Tests.Comparison;

public sealed class EntityFrameworkTests : IDisposable
{
    private readonly SqliteConnection _connection = new("Data Source=:memory:");
    private readonly Blogging _db;

    public EntityFrameworkTests()
    {
        _connection.Open();
        _db = new(new DbContextOptionsBuilder().UseSqlite(_connection).UseLazyLoadingProxies().Options);
        _db.Database.EnsureCreated();
        _db.Add(new Blog { Id = 1, Title = "Tea" });
        _db.Add(new Blog { Id = 2, Title = "Jam", Posts = { new() { Id = 7 } } });
        _db.SaveChanges();
        _db.ChangeTracker.Clear();
    }

    [Fact]
    public void A_proxy_equals_its_entity()
    {
        var proxy = _db.Blogs.Find(1)!;
        Assert.NotEqual(typeof(Blog), proxy.GetType());

        Alike(new Blog { Id = 1, Title = "Tea" }, proxy);
        Require.EqualValues(new Blog { Id = 1, Title = "Tea" }, proxy);
        Assert.Equal("Title: expected \"Jam\", got \"Tea\"", Diff(new Blog { Id = 1, Title = "Jam" }, proxy));
        Assert.Contains(
            "found one",
            FailureOf(() => Require.DoesNotContain(new() { Id = 1, Title = "Tea" }, _db.Blogs)));
    }

    [Fact]
    public void A_navigation_that_is_not_yet_loaded_does_not_pass_for_empty()
    {
        Assert.StartsWith(
            "Posts: expected 0 elements, got 1",
            Diff(new Blog { Id = 2, Title = "Jam" }, _db.Blogs.Find(2)));

        // A post's Equals asks for its own type, which the proxy's is not.
        Alike(new Blog { Id = 2, Title = "Jam", Posts = { new() { Id = 7 } } }, _db.Blogs.Find(2));
    }

    [Fact]
    public void A_query_is_its_rows()
    {
        var titles = _db.Blogs.OrderBy(blog => blog.Id).Select(blog => blog.Title);

        Alike(titles, _db.Blogs.Where(blog => blog.Id < 9).OrderBy(blog => blog.Id).Select(blog => blog.Title));
        Alike(_db.Blogs, _db.Blogs.AsNoTracking());
        Assert.StartsWith("expected 2 elements, got 1", Diff(titles, titles.Take(1)));
    }

    [Fact]
    public void The_keys_of_groups_count_whoever_made_them()
    {
        var groups = _db.Blogs.Where(blog => blog.Id == 1).GroupBy(blog => blog.Title.Length).ToList();
        Blog[] tea = [new() { Id = 1, Title = "Tea" }];

        Alike(tea.GroupBy(_ => 3), groups);
        Assert.Equal("[0].Key: expected 5, got 3", Diff(tea.GroupBy(_ => 5), groups));
    }

    public void Dispose()
    {
        _db.Dispose();
        _connection.Dispose();
    }

    public class Blog
    {
        public int Id { get; set; }

        public string Title { get; set; } = "";

        public virtual List<Post> Posts { get; } = [];
    }

    public class Post
    {
        public int Id { get; set; }

        public override bool Equals(object? obj) => obj?.GetType() == GetType() && ((Post)obj).Id == Id;

        public override int GetHashCode() => Id;
    }

    private sealed class Blogging(DbContextOptions options) : DbContext(options)
    {
        public DbSet<Blog> Blogs => Set<Blog>();
    }
}
