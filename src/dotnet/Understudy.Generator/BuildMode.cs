using Microsoft.CodeAnalysis.Diagnostics;

namespace Understudy.Generator;

/// <summary>Who runs the generator. The package's targets tell a compiler that builds, and never an editor's.</summary>
/// <param name="IsBuild">Whether the code is final, so that controls which it does not name can be left out.</param>
/// <param name="ReusesMocks">Whether the project may have precompiled mocks, or ask for them.</param>
/// <param name="PrecompilesMocks">Whether this is the compilation that makes those.</param>
internal sealed record BuildMode(bool IsBuild, bool ReusesMocks, bool PrecompilesMocks)
{
    public static BuildMode From(AnalyzerConfigOptionsProvider options)
    {
        return new(Is("controls", "used"), Is("mocks", "reuse"), Is("mocks", "precompile"));

        bool Is(string key, string value) =>
            options.GlobalOptions.TryGetValue("understudy." + key, out var given) && given == value;
    }
}
