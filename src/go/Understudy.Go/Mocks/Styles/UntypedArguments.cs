using Understudy.Go.Printing;

namespace Understudy.Go.Mocks.Styles;

/// <summary>Passes a method's arguments to a library that takes <c>...any</c>.</summary>
internal static class UntypedArguments
{
    /// <summary>The parameter list of a method that takes a value or a matcher for each argument.</summary>
    public static string Matchers(Mock mock, MockMethod method) =>
        method.Join(parameter => $"{parameter.Name} {(parameter.IsVariadic ? "..." : "")}{mock.Any}");

    /// <summary>The arguments that hand on the parameters of <see cref="Matchers"/>.</summary>
    public static IEnumerable<string> Spread(Mock mock, MockMethod method) => method.Variadic is { } rest
        ? [$"append({Slice(mock, method.FixedNames)}, {rest.Name}...)..."]
        : method.FixedNames;

    /// <summary>
    /// The arguments of the mocked method, one per variadic value. Writes the loop that this may need.
    /// </summary>
    public static IEnumerable<string> Flatten(Mock mock, MockMethod method, CodeWriter code)
    {
        if (method.Variadic is not { } rest)
        {
            return method.FixedNames;
        }

        var (all, each) = (mock.Local("args"), mock.Local("arg"));
        code.Line($"{all} := {Slice(mock, method.FixedNames)}");
        code.Block($"for _, {each} := range {rest.Name}", $"{all} = append({all}, {each})");

        return [$"{all}..."];
    }

    public static string Slice(Mock mock, IEnumerable<string> values) => $"[]{mock.Any}{{{string.Join(", ", values)}}}";
}
