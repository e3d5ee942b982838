namespace Understudy.Tests.Comparison;

public class DefaultOptionsTests
{
    public interface IDiary
    {
        void Note(DateTime at, Guid id);
    }

    // The defaults hold for a whole process, so they get one of their own.
    [Fact]
    public void They_hold_for_assertions_and_arguments_until_a_comparison_resets_them() =>
        Assert.Equal(new(0, "", ""), ChildProcess.Of(UseDefaults).Run());

    private static void UseDefaults()
    {
        Equality.SetDefaults(o => o
            .ByMembers()
            .Ignore<Order>(order => order.Id)
            .Using<Guid>((_, _) => true));

        DateTime utc = new(5, DateTimeKind.Utc), local = new(5, DateTimeKind.Local);

        Require.Equal(Order.Sample(1), Order.Sample(2));
        Require.Equal([Order.Sample(1)], [Order.Sample(2)], o => o.IgnoreOrder());
        Require.Contains(Order.Sample(1), [Order.Sample(2)]);
        Require.DoesNotContain(utc, [local]);
        Assert.Contains("Kind", FailureOf(() => Require.Equal(utc, local)));
        Require.Equal(utc, local, o => o.Reset());

        var diary = IDiary.Mock(MockMode.Loose);
        diary.Note(utc, Guid.NewGuid());
        diary.Received(1).Note(utc, Guid.Empty);
        diary.Received(0).Note(local, Guid.Empty);

        Assert.Contains("once", Assert.Throws<InvalidOperationException>(() => Equality.SetDefaults(o => o)).Message);
    }
}
