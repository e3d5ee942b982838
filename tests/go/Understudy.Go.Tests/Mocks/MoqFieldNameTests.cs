using Understudy.Go.Mocks.Styles;

namespace Understudy.Go.Tests.Mocks;

public class MoqFieldNameTests
{
    [Theory]
    [InlineData("id, url, userId, ids, élan int", "ID URL UserId Ids Élan")]
    [InlineData("string, bool, rune, float32, error, func(), struct{}, interface{}", "S B N F Err Fn Val IfaceVal")]
    [InlineData("byte, any, X, Alias", "V1 V2 V3 V4")]
    [InlineData(
        "*Key, key, []Key, []byte, chan int, map[string]int, ...error",
        "Key KeyMoqParam Keys Bytes IntCh StringToInt Errs")]
    [InlineData("context.Context, time.Duration", "ContextMoqParam Duration")]
    [InlineData("time int, at time.Time", "TimeMoqParam At")]
    [InlineData("Func, Mock, String", "FuncMoqParam MockMoqParam StringMoqParam")]
    [InlineData("_ string, _ string, _ string", "S1 S2 S3")]
    [InlineData("a, A int", "A A2")]
    public void Are_those_of_moq(string parameters, string fields) =>
        Assert.Equal(fields, FieldsOfM($"M({parameters})", MoqDialect.Moq));

    [Theory]
    [InlineData("A(time.Time); M(time int)", "TimeMoqParam")]
    [InlineData("Z(time.Time); M(time int)", "Time")]
    public void Depend_on_what_earlier_methods_import(string methods, string fields) =>
        Assert.Equal(fields, FieldsOfM(methods, MoqDialect.Moq));

    [Theory]
    [InlineData("context.Context, string, string, Func", "Context1 S S1 FuncParam")]
    [InlineData("Alias, any, X, ...any", "Alias AnyMoqParam V AnyMoqParams")]
    [InlineData("key key, string string, int []int", "Key1 String1 Int")]
    [InlineData("_, _ string, s1 int", "S S1 S11")]
    [InlineData("context.Context, context.Context", "Context1 Context11")]
    [InlineData("time int, at time.Time", "Time1 At")]
    public void Follow_other_rules_in_mockery(string parameters, string fields) =>
        Assert.Equal(fields, FieldsOfM($"M({parameters})", MoqDialect.Mockery));

    // Enough of them that a search from 1 for each would not end.
    [Theory]
    [InlineData(false, "N1", "N20000")]
    [InlineData(true, "N", "N19999")]
    public void Are_numbered_in_one_pass(bool isMockery, string first, string last)
    {
        var parameters = string.Concat(Enumerable.Repeat("int,", 20_000));
        var fields = FieldsOfM($"M({parameters})", isMockery ? MoqDialect.Mockery : MoqDialect.Moq).Split(' ');

        Assert.Equal((first, last), (fields[0], fields[^1]));
    }

    private static string FieldsOfM(string methods, MoqDialect dialect)
    {
        var result = GoTree.MockFrom(
            $$"""
            import ("context"; "time")
            type (Key int; key int; Func int; Mock int; String int; Alias = int)
            type I[X any] interface{ {{methods}} }
            """,
            style: new MoqStyle { Dialect = dialect });

        Assert.Equal("", result.Errors);

        var fields = result.Code.Split("MCalls() []struct {\n")[1].Split("\n} {")[0].Split('\n');
        return string.Join(' ', fields.Select(line => line.Trim().Split(' ')[0]));
    }
}
