namespace Fixture.Specs;

public class StackSpec : Spec
{
    protected override void Define() => Describe("a stack", () =>
    {
        var stack = new Stack<int>();                 // fresh for each It: the path to it runs again
        It("starts empty", () => Check.Empty(stack));
        Context("with an item", () =>
        {
            BeforeEach(() => stack.Push(1));
            It("gives it back", () => Check.Equal(1, stack.Pop()));
            It("counts it", () => Check.Count(1, stack));
        });
    });
}
