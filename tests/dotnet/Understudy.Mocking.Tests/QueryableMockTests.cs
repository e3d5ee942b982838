using System.Linq.Expressions;
using Microsoft.EntityFrameworkCore;

namespace Understudy.Mocking.Tests;

public partial class QueryableMockTests
{
    [Fact]
    public void LINQ_works_over_a_DbSet()
    {
        var rows = new[] { Order.For(1), Order.For(2) }.AsQueryable();
        var orders = AllOf<DbSet<Order>, IQueryable<Order>>.Mock();
        orders.When.Provider.Returns(rows.Provider);
        orders.When.Expression.Returns(rows.Expression);
        orders.When.GetEnumerator().Returns(() => rows.GetEnumerator());
        orders.When.Find(1).Returns(Order.For(1));

        DbSet<Order> set = orders;
        Assert.Equal([Order.For(2)], set.Where(order => order.Id == 2));
        Assert.Equal(rows, set.ToList());
        Assert.Equal(Order.For(1), set.Find(1));
    }

    [Fact]
    public void A_declared_mock_can_take_over_what_its_class_implements_explicitly()
    {
        var orders = new OrderSet();
        orders.When.AsQueryable().Returns(new[] { Order.For(1), Order.For(2) }.AsQueryable());

        Assert.Equal([Order.For(2)], orders.Where(order => order.Id == 2));
    }

    [Mock<DbSet<Order>>]
    private sealed partial class OrderSet : IQueryable
    {
        Expression IQueryable.Expression => AsQueryable().Expression;

        IQueryProvider IQueryable.Provider => AsQueryable().Provider;
    }
}
