namespace Understudy.Mocking;

/// <summary>Throws for a setup or a check that the calls it is about could never reach.</summary>
internal interface IMockLimits
{
    void AdmitSetup(MockMember member, ArgumentMatcher[] matchers);

    void AdmitQuery(MockMember member);

    void AdmitQueryOfAllCalls();
}
