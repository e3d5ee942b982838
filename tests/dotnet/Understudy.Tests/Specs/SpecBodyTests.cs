namespace Understudy.Tests.Specs;

/// <summary>The ways in which a test could pass without having run to its end.</summary>
public class SpecBodyTests
{
    private static readonly Lazy<Task<Dictionary<string, string>>> Results = new(() => SpecHost.RunAsync<Bodies>());

    [Theory]
    [InlineData("async lambda", "too late")]
    [InlineData("async void", "too late")]
    [InlineData("task in a task", "too late")]
    [InlineData("value task with a result", "too late")]
    [InlineData("configured task", "too late")]
    [InlineData("async void hook test", "too late")]
    [InlineData("async group after its await", "too late")]
    [InlineData("async void group after its await", "too late")]
    [InlineData("async table row", "too late")]
    [InlineData("value task table row", "too late")]
    [InlineData("condition", "returned false. Assert with Check or Require")]
    [InlineData("condition", "at SpecBodyTests.cs:")]
    [InlineData("condition table row", "returned false")]
    [InlineData("null condition", "returned false")]
    [InlineData("async null condition", "returned false")]
    [InlineData("configured null condition", "returned false")]
    [InlineData("null condition table row", "returned null")]
    [InlineData("null condition table row", "at SpecBodyTests.cs:")]
    [InlineData("task condition table row", "returned false")]
    [InlineData("null task condition table row", "returned false")]
    [InlineData("awaited condition table row", "returned false")]
    [InlineData("awaited null condition table row", "returned false")]
    [InlineData("null task", "returned null")]
    [InlineData("null task table row", "returned null")]
    [InlineData("conditions", "returned false")]
    [InlineData("conditions in tasks", "returned false")]
    [InlineData("conditions of WhenAll", "returned false")]
    [InlineData("tasks", "too late")]
    [InlineData("value tasks", "too late")]
    [InlineData("async iterator", "returned a lazy sequence")]
    [InlineData("function", "returned a function")]
    [InlineData("function table row", "returned a function")]
    [InlineData("TUnit's failed assertion", "off")]
    [InlineData("lazy checks", "returned a lazy sequence")]
    [InlineData("scope around a test", "\"test\" is declared in a scope that ends with its group's body")]
    [InlineData("scope around a hook", "BeforeEach is declared in a scope that ends")]
    [InlineData("It in an It", "\"inner\" is declared outside the definition")]
    [InlineData("hook in an It", "AfterEach is declared outside the definition")]
    [InlineData("late table entry", "\"late\" is declared outside the definition")]
    public async Task It_fails(string path, string reason) => Assert.Contains(reason, (await Results.Value)[path]);

    [Fact]
    public async Task A_failed_check_is_not_also_a_false_result()
    {
        Assert.DoesNotContain("returned false", (await Results.Value)["failed check"]);
        Assert.Contains("expected 1, got 2", (await Results.Value)["failed check"]);
    }

    [Theory]
    [InlineData("null result")]
    [InlineData("async null result")]
    [InlineData("true conditions")]
    [InlineData("TUnit's assertion of a false value")]
    [InlineData("awaited true table row")]
    [InlineData("awaited null result table row")]
    [InlineData("task table row")]
    [InlineData("scope before a test test")]
    public async Task It_passes(string path) => Assert.Equal("", (await Results.Value)[path]);

    private sealed class Bodies : SpecBase
    {
        protected override async void Define()
        {
            await Task.Yield();
            Action asyncVoid = async () => await FailAsync();
            Action asyncVoidGroup = async () =>
            {
                await Task.Delay(1);
                It("after its await", FailAsync);
            };

            It("async lambda", async () => await FailAsync());
            It("async void", asyncVoid);
            It("task in a task", () => Task.FromResult(FailAsync()));
            It("value task with a result", () => new ValueTask<int>(FailAsync()));
            It("configured task", () => FailAsync().ConfigureAwait(false));
            Describe("async void hook", () =>
            {
                BeforeEach(asyncVoid);
                It("test", () => { });
            });
            Describe("async group", async () =>
            {
                await Task.Delay(1);
                It("after its await", FailAsync);
            });
            Describe("async void group", asyncVoidGroup);
            DescribeTable<int>("async table", async _ => await FailAsync()).Entry("row", 1);
            DescribeTable<int>("value task table", _ => new ValueTask<int>(FailAsync())).Entry("row", 1);
            DescribeTable<int>("condition table", row => row == 2).Entry("row", 1);
            It("condition", () => Environment.ProcessId == 0);
            It("null condition", () => Type.GetType("Missing")?.IsClass);
            It("async null condition", () => Task.FromResult<bool?>(null));
            It("tasks", () => Enumerable.Range(0, 2).Select(_ => FailAsync()));
            It("lazy checks", () => Enumerable.Range(0, 2).Select(number => Check.Equal(5, number)));
            It("null result", () => Type.GetType("Missing"));
            DefineResults();
#pragma warning disable UND216 // The mistake is what is tested.
            Describe("scope around a test", () =>
            {
                using var scope = TestScope.Begin();
                It("test", () => { });
            });
            Describe("scope around a hook", () =>
            {
                using (TestScope.Begin())
                {
                    BeforeEach(() => { });
                }

                It("test", () => { });
            });
#pragma warning restore UND216
            Describe("scope before a test", () =>
            {
                TestScope.Begin().Dispose();
                It("test", () => { });
            });
            It("failed check", () => Check.Equal(1, 2));
            It("It in an It", () => Swallow(() => It("inner", () => { })));
            It("hook in an It", () => AfterEach(() => { }));

            var table = DescribeTable<int>("table", _ => { }).Entry("row", 1);
            It("late table entry", () => table.Entry("late", 2));
        }

        private void DefineResults()
        {
            It("configured null condition", () => LaterAsync<bool?>(null).ConfigureAwait(false));
            DescribeTable<Type?>("null condition table", row => row?.IsClass).Entry("row", null);
            DescribeTable<bool>("task condition table", row => LaterAsync(row)).Entry("row", false);
            DescribeTable<bool?>("null task condition table", row => LaterAsync(row)).Entry("row", null);
            DescribeTable<bool>("awaited condition table", async row => await LaterAsync(row)).Entry("row", false);
            DescribeTable<bool?>("awaited null condition table", async row => await LaterAsync(row)).Entry("row", null);
            DescribeTable<bool>("awaited true table", async row => await LaterAsync(row)).Entry("row", true);
            DescribeTable<Type?>("awaited null result table", async row => await LaterAsync(row)).Entry("row", null);
            DescribeTable<int>("task table", Task.Delay).Entry("row", 1);
            DescribeTable<int>("unwritten table", _ => throw new NotImplementedException()).Entry("row", 1);
            It("null task", () => default(Stream)?.FlushAsync());
            DescribeTable<Stream?>("null task table", row => row?.FlushAsync()!).Entry("row", null);
            It("async null result", () => LaterAsync<Type?>(null));
            It("conditions", () => Enumerable.Range(0, 2).Select(number => number == 0).ToList());
            It("conditions in tasks", () => Enumerable.Range(0, 2).Select(number => LaterAsync(number == 0)));
            It("conditions of WhenAll", () => Task.WhenAll(LaterAsync(true), LaterAsync(false)));
            It("true conditions", () => new[] { LaterAsync(true), LaterAsync(true) });
#pragma warning disable CA2012 // The mistake is what is tested.
            It("value tasks", () => new[] { new ValueTask(FailAsync()) });
#pragma warning restore CA2012
            It("async iterator", StreamAsync);
            It("function", () => new Func<Task>(FailAsync));
            DescribeTable<Action>("function table", row => row).Entry("row", () => Check.Fail("it ran"));
            It("TUnit's assertion of a false value", () => new TUnit.Assertions.Assertion(LaterAsync(false)));
            It("TUnit's failed assertion", () =>
                new TUnit.Assertions.Assertion(Task.FromException<bool>(new IOException("off"))));
        }

        private static async Task<T> LaterAsync<T>(T result)
        {
            await Task.Yield();
            return result;
        }

        private static async IAsyncEnumerable<int> StreamAsync()
        {
            yield return await FailAsync();
        }

        private static async Task<int> FailAsync()
        {
            await Task.Delay(5);
            throw new IOException("too late");
        }

        private static void Swallow(Action action)
        {
            try
            {
                action();
            }
            catch (UnderstudyException)
            {
                // As a helper with a broad catch would.
            }
        }
    }
}
