using System.Runtime.CompilerServices;
using YamlDotNet.Core;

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

/// <summary>Adds <c>YamlEqual</c> to <see cref="Check"/>.</summary>
public static class CheckYaml
{
    extension(Check)
    {
        /// <summary>Checks that two YAML texts are equal, whatever their key order, style and comments.</summary>
        public static bool YamlEqual(
            string expected,
            string? actual,
            string? message = null,
            [CallerArgumentExpression(nameof(actual))] string? expression = null,
            [CallerFilePath] string file = "",
            [CallerLineNumber] int line = 0) =>
            Check.Conclude(YamlRules.Equal(expected, actual, null), message, expression, new(file, line));

        /// <summary>Checks that two YAML texts are equal, under options for order and tolerance.</summary>
        public static bool YamlEqual(
            string expected,
            string? actual,
            Func<EqualityOptions, EqualityOptions> options,
            string? message = null,
            [CallerArgumentExpression(nameof(actual))] string? expression = null,
            [CallerFilePath] string file = "",
            [CallerLineNumber] int line = 0) =>
            Check.Conclude(YamlRules.Equal(expected, actual, options), message, expression, new(file, line));
    }
}

internal static class YamlRules
{
    public static Finding? Equal(string expected, string? actual, Func<EqualityOptions, EqualityOptions>? options) =>
        EqualityRules.DocumentsEqual<YamlException>("YAML", YamlModel.Parse, expected, actual, options);
}
