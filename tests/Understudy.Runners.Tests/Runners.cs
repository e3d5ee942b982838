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

public class NUnitTests() : RunnerTests("NUnit.Fixture");

public class OldestNUnitTests() : RunnerTests("NUnit.Fixture.V3_14");

public class TUnitTests() : RunnerTests("TUnit.Fixture");

public class OldestTUnitTests() : RunnerTests("TUnit.Fixture.V1_56");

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
