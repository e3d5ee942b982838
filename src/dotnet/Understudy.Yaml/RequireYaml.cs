using System.Runtime.CompilerServices;

namespace Understudy;

/// <summary>Adds <c>YamlEqual</c> to <see cref="Require"/>.</summary>
public static class RequireYaml
{
    extension(Require)
    {
        /// <summary>Requires that two YAML texts are equal, whatever their key order, style and comments.</summary>
        public static void YamlEqual(
            string expected,
            string? actual,
            string? message = null,
            [CallerArgumentExpression(nameof(actual))] string? expression = null) =>
            Require.Conclude(YamlRules.Equal(expected, actual, null), message, expression);

        /// <summary>Requires that two YAML texts are equal, under options for order and tolerance.</summary>
        public static void YamlEqual(
            string expected,
            string? actual,
            Func<EqualityOptions, EqualityOptions> options,
            string? message = null,
            [CallerArgumentExpression(nameof(actual))] string? expression = null) =>
            Require.Conclude(YamlRules.Equal(expected, actual, options), message, expression);
    }
}
