namespace Understudy.Mocking;

/// <summary>Throws for a setup, a check or an adoption that the calls it is about could never reach.</summary>
internal interface IMockLimits
{
    void AdmitSetup(MockMember member, ArgumentMatcher[] matchers);

    void AdmitQuery(MockMember member, ArgumentMatcher[] matchers);

    void AdmitQueryOfSetups();

    void AdmitQueryOfAllCalls();

    void AdmitAdoption();
}
