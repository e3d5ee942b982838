using Understudy.Generator.Tests.Support;

namespace Understudy.Generator.Tests;

public class ContainerTests
{
    private const string Base = """
        public abstract class TestBase<T> where T : class
        {
            public MockContainer Mocks { get; } = new();
            public T Subject => Mocks.Create<T>();
        }
        """;

    [Theory]
    [InlineData(Base, "UND012")]
    [InlineData("class Test { private interface IHidden; object F() => new MockContainer().Get<IHidden>(); }", "UND013")]
    [InlineData("class Test { object F() => new MockContainer().Create<Stream>(); }", "UND013")]
    public void What_cannot_be_followed_or_made_is_reported_at_the_call(string source, string id)
    {
        var diagnostic = Assert.Single(new UserProject(source).Generate().GeneratorDiagnostics);

        Assert.Equal(id, diagnostic.Id);
        Assert.Matches("^(Get|Create)<", source[diagnostic.Location.SourceSpan.Start..]);
    }

    [Fact]
    public void The_attribute_names_the_types_of_a_base_class_from_another_project()
    {
        var library = new UserProject("[assembly: MockTypes]", Base) { Name = "Fixtures", IsBuild = true };
        var project = new UserProject("""
            [assembly: MockTypes(typeof(Alarm))]

            public interface IBell { int Ring(); }
            public interface ISpare { int Ring(); }
            public sealed record Alarm(IBell Bell);

            public class Entry : TestBase<Alarm>
            {
                public static object Run()
                {
                    var test = new Entry();
                    test.Mocks.Get<IBell>().When.Ring().Returns(3);

                    return (test.Subject.Bell.Ring(), test.Mocks.Get<ISpare>().Ring());
                }
            }
            """) { IsBuild = true };

        Assert.Equal((3, 0), project.RunWith(library));
    }
}
