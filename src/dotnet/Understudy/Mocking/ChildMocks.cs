using System.Collections;
using Understudy.CompilerServices;

namespace Understudy.Mocking;

/// <summary>The mocks that an Auto mock has returned: one for each member and each set of arguments.</summary>
internal sealed class ChildMocks(MockCore parent)
{
    private readonly Dictionary<MockMember, List<(ArgumentMatcher[] Arguments, IMock Mock)>> _byMember = [];
    private readonly Lock _lock = new();

    /// <summary>The mock for a call whose result is an interface, or null if there is no class for it.</summary>
    public IMock? For(in MockCall call, Type result)
    {
        var create = call.Member.NewChild ?? MockCatalog.Find(result)?.NewInterfaceMock;
        if (create is null)
        {
            return null;
        }

        lock (_lock)
        {
            var known = _byMember.TryGetValue(call.Member, out var children) ? children : _byMember[call.Member] = [];
            foreach (var (arguments, mock) in known)
            {
                if (Match(arguments, call.Arguments))
                {
                    return mock;
                }
            }

            var child = create(MockMode.Auto);
            child.Core.TakeAfter(parent);
            known.Add((parent.Prepare(call.Member, Array.ConvertAll(call.Arguments.Keep(), MatcherFor)), child));

            return child;
        }
    }

    /// <summary>Like <see cref="For"/>, but only a collection may have no mock: it is null, as on a loose one.</summary>
    public IMock? Demand(in MockCall call, Type result) =>
        result.IsAssignableTo(typeof(IEnumerable)) && result.Assembly == typeof(IEnumerable).Assembly ? null
        : For(call, result) is { } child ? child
        : result.IsAssignableTo(typeof(IEnumerable)) || result.Namespace == "System.Collections.Generic" ? null
        : throw parent.Setups.Fail(new(
            $"{parent.Describe(call)} must return an Auto mock of {TypeNames.Of(result)}, and none was generated. Set "
            + $"the call up, or add [assembly: MockTypes(typeof({TypeNames.Of(result)}))]."));

    // A test that fetches the mock to set it up cannot know the token that the code will pass.
    private static ArgumentMatcher MatcherFor(object? argument) =>
        argument is CancellationToken or RefStructArgument ? SimpleMatcher.Any : new EqualMatcher(argument);

    private static bool Match(ArgumentMatcher[] wanted, CallFrame arguments) =>
        Enumerable.Range(0, wanted.Length).All(i => wanted[i].MatchesSafely(arguments[i]));
}
