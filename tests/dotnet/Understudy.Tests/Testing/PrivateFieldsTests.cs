namespace Understudy.Tests.Testing;

public class PrivateFieldsTests
{
    [Fact]
    public void Fields_properties_and_captured_parameters_are_set_and_read_through_base_classes()
    {
        var entity = PrivateFields.Create<Invoice>();

        PrivateFields.Set(entity, "Id", 7);
        PrivateFields.Set(entity, "_secret", "s");
        PrivateFields.Set(entity, "total", 5L);

        Assert.Equal("7 s 5", entity.ToString());
        Assert.Equal(7, PrivateFields.Get<int>(entity, "Id"));
        Assert.Null(PrivateFields.Get<string?>(PrivateFields.Create<Invoice>(), "_secret"));
    }

    [Fact]
    public void A_struct_comes_back_as_a_changed_copy() =>
        Assert.Equal(3, PrivateFields.Set(KeyValuePair.Create(1, 2), "value", 3).Value);

    [Fact]
    public void Mistakes_are_explained()
    {
        var entity = new Invoice(1);

        Assert.EndsWith("It has: _secret, Id, total.", FailureOf(() => PrivateFields.Set(entity, "secret", "")));
        Assert.Equal(
            "Id is of type int, and cannot hold null.",
            FailureOf(() => PrivateFields.Set(entity, "Id", null)));
        Assert.Contains("cannot hold \"x\" (string)", FailureOf(() => PrivateFields.Set(entity, "Id", "x")));
        Assert.Contains("which is no string", FailureOf(() => PrivateFields.Get<string>(entity, "Id")));
        Assert.Contains("is abstract", FailureOf(() => PrivateFields.Create<Entity>()));
    }

    private abstract class Entity
    {
        private readonly string _secret = Guid.NewGuid().ToString();

        public int Id { get; }

        public override string ToString() => $"{Id} {_secret}";
    }

    private sealed class Invoice(long total) : Entity
    {
        public override string ToString() => $"{base.ToString()} {total}";
    }
}
