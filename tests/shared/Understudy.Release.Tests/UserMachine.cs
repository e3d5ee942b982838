namespace Understudy.Release.Tests;

/// <summary>A folder outside the checkout, in which the packed packages can be installed.</summary>
internal sealed class UserMachine : TempTree
{
    public UserMachine()
    {
        // Other packages come from those that the build has restored. Ours go to a cache that dies with the test.
        var restored = Shell.Run(Top, null, "dotnet", "nuget", "locals", "global-packages", "--list")
            .Succeeded().Split(": ", 2)[1].Trim();

        Directory.CreateDirectory(At("feed"));
        Write("nuget.config", $"""
            <configuration>
              <packageSources>
                <clear />
                <add key="dist" value="{Distribution.Folder}" />
                <add key="own" value="feed" />
                <add key="restored" value="{restored}" />
              </packageSources>
              <packageSourceMapping>
                <clear />
                <packageSource key="dist"><package pattern="Understudy*" /></packageSource>
                <packageSource key="own"><package pattern="Own.*" /></packageSource>
                <packageSource key="restored"><package pattern="*" /></packageSource>
              </packageSourceMapping>
            </configuration>
            """);
    }

    /// <summary>Runs a script that must succeed, and returns its output.</summary>
    public string Bash(string script) =>
        Shell.Run(Root, new Dictionary<string, string> { ["NUGET_PACKAGES"] = At(".cache") }, "bash", "-ec", script)
            .Succeeded();
}
