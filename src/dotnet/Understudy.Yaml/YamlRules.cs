using YamlDotNet.Core;

namespace Understudy;

internal static class YamlRules
{
    public static Finding? Equal(string expected, string? actual, Func<EqualityOptions, EqualityOptions>? options) =>
        EqualityRules.DocumentsEqual<YamlException>("YAML", YamlModel.Parse, expected, actual, options);
}
