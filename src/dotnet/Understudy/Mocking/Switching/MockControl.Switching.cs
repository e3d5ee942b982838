using System.Diagnostics.CodeAnalysis;
using Understudy.Mocking;

namespace Understudy;

// What tests that come from Moq or NSubstitute need.
public static partial class MockControl
{
    /// <summary>
    /// Makes a new mock behave as Moq's would. It matches by <c>Equals</c>, and a type argument covers derived types.
    /// Its default results are null, except for empty arrays, <c>IEnumerable</c> and <c>IQueryable</c>. What a predicate,
    /// a callback or a function throws leaves the call at once, and a given task is returned as it is.
    /// </summary>
    /// <returns>The same mock.</returns>
    [RequiresDynamicCode(PortedPolicy.NeedsReflection)]
    [RequiresUnreferencedCode(PortedPolicy.NeedsReflection)]
    public static TMock LikeMoq<TMock>(this TMock mock)
        where TMock : IMock
    {
        ArgumentNullException.ThrowIfNull(mock);

        mock.Core.Policy = new MoqPolicy();
        return mock;
    }

    /// <summary>Makes each mock of a new container behave as Moq's would.</summary>
    /// <returns>The same container.</returns>
    [RequiresDynamicCode(PortedPolicy.NeedsReflection)]
    [RequiresUnreferencedCode(PortedPolicy.NeedsReflection)]
    public static MockContainer LikeMoq(this MockContainer container)
    {
        ArgumentNullException.ThrowIfNull(container);

        var policy = new MoqPolicy();
        container.Configure(mock => mock.Core.Policy = policy);
        return container;
    }

    /// <summary>
    /// Makes a new mock behave as NSubstitute's would. It matches by <c>Equals</c>, collections too, and a type argument
    /// covers related types. Its default results are null, except for strings, arrays, interfaces and classes whose
    /// members are all virtual. Properties remember. What a callback or a function throws leaves the call at once, and
    /// a given task is returned as it is.
    /// </summary>
    /// <returns>The same mock.</returns>
    [RequiresDynamicCode(PortedPolicy.NeedsReflection)]
    [RequiresUnreferencedCode(PortedPolicy.NeedsReflection)]
    public static TMock LikeNSubstitute<TMock>(this TMock mock)
        where TMock : IMock
    {
        ArgumentNullException.ThrowIfNull(mock);

        mock.Core.Policy = new NSubstitutePolicy();
        return mock.RememberProperties();
    }

    /// <summary>Makes each property and indexer without a setup give what was last assigned to it.</summary>
    /// <returns>The same mock.</returns>
    public static TMock RememberProperties<TMock>(this TMock mock)
        where TMock : IMock
    {
        ArgumentNullException.ThrowIfNull(mock);

        mock.Core.Properties ??= new(mock.Core);
        return mock;
    }

    /// <summary>
    /// Checks that each setup marked <c>Verifiable()</c> has taken a call, unless a later one for the same call has
    /// replaced it. Those calls then count as checked.
    /// </summary>
    public static void ReceivedVerifiable(this IMock mock)
    {
        ArgumentNullException.ThrowIfNull(mock);
        SetupCheck.Run(mock.Core, static script => script.IsVerifiable);
    }

    /// <summary>Like <see cref="ReceivedVerifiable"/>, for every setup that may take a call.</summary>
    public static void ReceivedAllSetups(this IMock mock)
    {
        ArgumentNullException.ThrowIfNull(mock);
        SetupCheck.Run(mock.Core, static _ => true);
    }
}
