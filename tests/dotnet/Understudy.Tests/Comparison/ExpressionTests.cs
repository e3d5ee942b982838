using System.Linq.Expressions;

namespace Understudy.Tests.Comparison;

public class ExpressionTests
{
    [Fact]
    public void Parameter_names_and_closures_do_not_matter()
    {
        var (order, day, ids) = (Order.Sample(), DayOfWeek.Friday, new List<int> { 1 });

        Alike(Test(a => a > 1), Test(b => b > 1));
        Alike(Test(n => n == 1), ById(1));
        Alike(Test(n => n == order.Id), ById(1));
        Alike(Test(n => ids.Exists(x => x == n)), Among([1]));
        Alike(Of<DateTime>(t => t.DayOfWeek == day), Of<DateTime>(t => t.DayOfWeek == DayOfWeek.Friday));
        Alike(Of<long?>(n => n == order.Id), Of<long?>(n => n == 1));
        Alike(Of<DateTime>(t => t < DateTime.UtcNow), Of<DateTime>(u => u < DateTime.UtcNow));
    }

    [Fact]
    public void Captured_values_and_code_do()
    {
        Assert.Equal("Values[0]: expected 1, got 2", Diff(ById(1), ById(2)));
        Assert.Equal("Values[0][0]: expected 1, got 2", Diff(Among([1]), Among([2])));
        Assert.Equal("Code: expected n => (n > 1), got n => (n == 1)", Diff(Test(n => n > 1), ById(1)));
    }

    [Fact]
    public void No_two_different_trees_are_equal_whatever_the_options()
    {
        Func<Expression>[] trees =
        [
            () => Test(n => n > 1 && n < 2), () => Test(n => n > 2 && n < 1), () => Test(n => n > 1 || n < 2),
            () => Of<Line>(l => l.Sku.StartsWith('a')), () => Of<Line>(l => l.Sku.EndsWith('a')),
            () => Of<Address>(a => a.City == ""), () => Of<Address>(a => a.Street == ""),
            () => Of<object>(o => o is Line), () => Of<object>(o => o is Order),
            () => Of<int[]>(a => a.Any(x => a.Any(y => x < y))), () => Of<int[]>(a => a.Any(x => a.Any(y => y < x))),
            () => Test(n => new Node { Value = n } != null), () => Test(n => new Node { Next = null } != null),
            () => Test(n => new[] { new[] { n }, new[] { n, n } }.Length > 0),
            () => Test(n => new[] { new[] { n, n }, new[] { n } }.Length > 0),
        ];

        foreach (var (one, other) in trees.SelectMany(_ => trees, (one, other) => (one, other)))
        {
            Assert.Equal(one == other, Equality.AreEqual(one(), other()));
            Assert.Equal(one == other, Equality.AreEqual(one(), other(), o => o.IgnoreOrder().ByMembers()));
        }
    }

    [Fact]
    public void A_tree_is_printed_with_its_values() =>
        Assert.Equal("n => [1, 2].Exists(x => (x == n))", ValuePrinter.Print(Among([1, 2])));

    private static Expression<Func<T, bool>> Of<T>(Expression<Func<T, bool>> test) => test;

    private static Expression<Func<int, bool>> Test(Expression<Func<int, bool>> test) => test;

    private static Expression<Func<int, bool>> ById(int id) => n => n == id;

    private static Expression<Func<int, bool>> Among(List<int> ids) => n => ids.Exists(x => x == n);
}
