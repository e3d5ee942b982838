namespace Understudy.Runners.Tests;

public class XunitTests() : RunnerTests("Xunit.Fixture")
{
    [Fact]
    public void Moq_s_matchers_work_in_a_spec() => Assert.Equal("Passed", Run.Spec("uses Moq's matchers").Result);
}

public abstract class OlderRuntimeTests(string fixture) : RunnerTests(fixture)
{
    private protected override string RuntimeTest => "Runs_on_an_older_runtime";
}

public class Xunit32OnNet9Tests() : OlderRuntimeTests("Xunit.Fixture.V3_2");

public class Xunit20OnNet8Tests() : OlderRuntimeTests("Xunit.Fixture.V2_0");

public class XunitV2Tests() : RunnerTests("Xunit2.Fixture");

public class OldestXunitV2Tests() : RunnerTests("Xunit2.Fixture.V2_4");

public abstract class AnyNUnitTests(string fixture) : RunnerTests(fixture)
{
    [Fact]
    public void The_last_test_that_the_filter_lets_run_ends_its_group() =>
        Assert.Contains("after the filter", Run.Spec("a filtered group runs").Message);
}

public class NUnitTests() : AnyNUnitTests("NUnit.Fixture");

public class OldestNUnitTests() : AnyNUnitTests("NUnit.Fixture.V3_14");

public abstract class AnyTUnitTests(string fixture) : RunnerTests(fixture)
{
    [Fact]
    public void A_failed_tear_down_fails_the_suite_s_last_test() =>
        Assert.Contains("from TearDownSuite", Run["Is_the_last"].Message);
}

public class TUnitTests() : AnyTUnitTests("TUnit.Fixture");

public class OldestTUnitTests() : AnyTUnitTests("TUnit.Fixture.V1_56");

public abstract class AnyMSTestTests(string fixture) : RunnerTests(fixture)
{
    [Fact]
    public void A_scoped_class_shows_the_test_s_exception_too() =>
        Assert.Matches(
            "(?s)own exception.*scoped check|scoped check.*own exception",
            Run["Throws_in_a_scoped_class"].Message);
}

public class MSTestTests() : AnyMSTestTests("MSTest.Fixture");

/// <summary>This version replaces the flow that a test runs in.</summary>
public class MSTest36Tests() : AnyMSTestTests("MSTest.Fixture.V3_6");

public class OldestMSTestTests() : AnyMSTestTests("MSTest.Fixture.V3_1");
