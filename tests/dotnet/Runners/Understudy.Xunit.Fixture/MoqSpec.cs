using Moq;

namespace Fixture.WithMoq;

public class MoqSpec : Spec
{
    protected override void Define() => It("uses Moq's matchers", () =>
    {
        var store = new Mock<IStore>(MockBehavior.Strict);
        store.Setup(mock => mock.Save(It.IsAny<string>()));

        store.Object.Save("paid");

        store.Verify(mock => mock.Save(It.Is<string>(state => state.Length == 4)));
        store.Verify(mock => mock.Save(It.IsIn("due", "late")), Times.Never());
    });
}
