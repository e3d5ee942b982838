using static Understudy.Generator.Tests.Analyzers.Case;

namespace Understudy.Generator.Tests.Analyzers;

/// <summary>Code in specs and on patches that runs at another time than it seems to.</summary>
internal static class TimingCases
{
    private const string Open = "new MemoryStream()";

    public static IEnumerable<Case> All => [.. Disposed, .. Changed, .. LatePatches];

    private static Case[] Disposed =>
    [
        InSpec($"using var [|s = {Open}|]; It(Name, () => s.Flush()); It(Name, () => s.Flush());"),
        InSpec($"using (var [|s = {Open}|]) Context(Name, () => BeforeEach(() => s.Flush()));"),
        InSpec("Describe(Name, async () => { await using var [|s = TestScope.Begin()|]; It(Name, () => { }); });"),
        InSpec($"using ([|{Open}|]) {{ It(Name, () => {{ }}); }}"),
        InSpec($"using var s = {Open}; var size = s.Length; It(Name, () => size == 0);"),
        InSpec($"It(Name, () => {{ using var s = {Open}; s.Flush(); }}); using var late = {Open};"),
        InSpec($"var s = {Open}; AfterEach(s.Dispose); It(Name, () => s.Flush());"),
        Correct($"using var s = {Open}; It(() => s.Flush()); void It(Action run) => run();"),
    ];

    private static Case[] Changed =>
    [
        InSpec("for (var i = 0; i < 2; i++) It($\"{i}\", () => [|i|] + i > 0);"),
        InSpec("var n = 0; foreach (var c in Name) { n += 1; It(Name, () => [|n|] > 0); }"),
        InSpec("var n = 0; It(Name, () => [|n|] == 0); n = 1; It(Name, () => n == 1);"),
        InSpec("for (var i = 0; i < 2; i++) { var copy = i; copy++; It($\"{i}\", () => copy > 0); }"),
        InSpec("foreach (var c in Name) It(Name, () => c > 0);"),
        InSpec("var n = 0; It(Name, () => n == 1); BeforeEach(() => n = 1); Context(Name, () => { n = 2; });"),

        // A group is entered for one round alone, and the loop goes on.
        InSpec("for (var i = 0; i < 2; i++) Context($\"{i}\", () => It(Name, () => [|i|] > 0));"),
    ];

    private static Case[] LatePatches =>
    [
        new("UND217", "text.Trim(); [|Disk.Patch()|].Received(0).Next();"),
        new("UND217", "text.Trim(); Require.Empty([|Disk.Patch()|].Calls.Next()); Disk.Patch().When.Next();"),
        new("UND217", "text.Trim(); var disk = [|Disk.Patch()|]; disk.ReceivedNoOtherCalls();"),

        // Another test class patches it in its set-up.
        new("UND217", "text.Trim(); [|Clock.Patch()|].Received(0).Next();"),
        Correct("public class Base { public Base() => Clock.Patch(); [Fact] public void A() { } } "
            + "public class Child : Base { [Fact] public void B() => Clock.Patch().Received(0).Next(); }"),
        Correct("Disk.Patch(); text.Trim(); Disk.Patch().Received(0).Next();"),
        Correct("var disk = Disk.Patch(); text.Trim(); disk.Received(0).Next();"),
        Correct("void Verify() => Disk.Patch().Received(0).Next(); Disk.Patch(); Verify();"),
        Correct("private void SetUp() => Clock.Patch(); [Fact] public void Run() => Clock.Patch().Received(0).Next();"),
        Correct("private void Verify() => Mail.Patch().Received(0).Next(); [Fact] public void Run() => Mail.Patch();"),
        Correct("Tyre.Patch().Received(0).Next();"),
    ];

    private static Case InSpec(string definition) => new(
        definition.Contains("[|", StringComparison.Ordinal) ? "UND216" : "",
        $"public class S : Spec {{ const string Name = \"a\"; protected override void Define() {{ {definition} }} }}");
}
