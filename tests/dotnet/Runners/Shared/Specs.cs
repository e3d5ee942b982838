using System.Globalization;

namespace Fixture.Specs;

public sealed class NumberSpec : Spec
{
    protected override void Define()
    {
        DescribeTable<(string Text, int Number)>(
                "parsing",
                row => Check.Equal(row.Number, int.Parse(row.Text, CultureInfo.InvariantCulture)))
            .Entry("zero", ("0", 0))
            .Entry("a negative number", ("-7", -7))
            .Entry("hexadecimal", ("0x10", 16), pending: "needs a number style");

        It("rounds halves to even");
        It("takes 1.5, (2) and {0} in a name", () => Check.Equal(2, Math.Round(1.5)));
    }
}

public class FolderSpec : Spec
{
    protected override void Define() => Describe("a report folder", () =>
    {
        TempFolder folder = null!;
        BeforeAll(() => folder = TempFolder.Create());

        It("takes text", () => Check.FileExists(folder.WriteFile("report.txt", "")));
        It("takes JSON", () => Check.FileExists(folder.WriteFile("report.json", "{}")));
    });
}

public class StoreSpec : Spec
{
    protected override void Define() => Describe("a store", () =>
    {
        var store = IStore.Mock();
        store.Expect.Save("by every It");

        It("is saved to later", async () =>
        {
            await Task.Yield();
            store.Save("by every It");
        });
        It("is forgotten", () => Check.NotNull(store));
        It("skips itself", Runner.Skip);

        Context("that is torn down badly", () =>
        {
            BeforeEach(() => store.Save("by every It"));
            It("shows both failures", () => Require.Fail("the It's own")); // the failing line
            AfterEach(() => throw new IOException("from AfterEach"));
        });
    });
}

public class FocusSpec : Spec
{
    protected override void Define() => Describe("work", () =>
    {
        It("in hand", () => Check.Equal(2, 1 + 1), focus: true);
        It("set aside", () => Check.Equal(2, 1 + 1));
    });
}

public class FaultySpec : Spec
{
    protected override void Define()
    {
        Describe("a broken group", () => throw new IOException("while defining"));
        It("a twin", () => Check.Equal(2, 1 + 1));
        It("a twin", () => Check.Equal(4, 2 + 2));
        Describe("a last group", () =>
        {
            AfterAll(() => throw new IOException("from AfterAll"));
            It("fails with its tear-down", () => Check.Equal(2, 1 + 1));
        });
    }
}

public class EmptySpec : Spec
{
    protected override void Define()
    {
    }
}

public class GenericSpec<T> : Spec
{
    protected override void Define() => It("is generic", () => Check.Null(default(T)));
}

internal sealed class HiddenSpec : Spec
{
    protected override void Define() => It("is hidden", () => Require.Fail("a hidden spec ran"));
}
