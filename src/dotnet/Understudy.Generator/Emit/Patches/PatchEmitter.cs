using Understudy.Generator.Emit.Mocks;
using Understudy.Generator.Model;
using Understudy.Generator.Model.Mocks;
using Understudy.Generator.Model.Patches;

namespace Understudy.Generator.Emit.Patches;

/// <summary>Writes the file of one patch. Its controls are written by the mocks' emitters.</summary>
internal sealed class PatchEmitter(MockFile file, PatchModel patch) : MockPartEmitter(file)
{
    public const string Plumbing = "global::Understudy.CompilerServices";

    private string Self => Mock.Name + Signatures.TypeArguments(Mock.TypeParameters);

    private string Constraints => Signatures.Constraints(Mock.TypeParameters);

    public static GeneratedSource Emit(PatchModel patch)
    {
        var file = new MockFile(patch.Mock);
        var emitter = new PatchEmitter(file, patch);

        using (file.Code.Enter(patch.Mock.Container, RuntimeNames.Namespaces))
        {
            emitter.WriteClass();
            if (file.HasExtensions)
            {
                new ControlEmitter(file, emitter.Self + ".").WriteExtensions();
            }

            emitter.WriteFactory();
        }

        return new(patch.Mock.HintName, file.Code.ToString());
    }

    public static GeneratedSource Emit(PatchImport import)
    {
        var code = CodeWriter.ForMocks();
        code.Line($"global using global::{import.Namespace};");
        if (import.Slots.Count > 0)
        {
            code.Line($"[assembly: {Plumbing}.PatchedCalls(");
            WriteText(code, import.Slots, ")]");
        }

        return new("Patches.Import.g.cs", code.ToString());
    }

    private static void WriteText(CodeWriter code, IEnumerable<string> lines, string end)
    {
        foreach (var line in lines.DefaultIfEmpty("").Prepend("\"\"\"").Append("\"\"\"" + end))
        {
            code.Verbatim(line, 1);
        }
    }

    private void WriteClass()
    {
        Code.Line();
        Code.Annotations(!Mock.IsOblivious);
        Code.Line($"{ObsoleteIf(Mock.IsObsolete)}[{Runtime["DebuggerNonUserCode"]}]");
        using var type =
            Code.Block($"internal sealed class {Mock.Name}{Signatures.TypeParameters(Mock.TypeParameters)} : "
            + $"{Plumbing}.PatchOf<{Self}.{Names.Setups}, {Self}.{Names.Queries}>{Constraints}");

        new DescriptorEmitter(File).WriteAll();
        Code.Annotations(!Mock.IsOblivious);
        Code.Line($"private {Mock.Name}() : base({Names.Members}) {{ }}");
        WriteOwnControls();
        WriteHooks();

        if (Mock.HasEvents)
        {
            new RaiserEmitter(File).WriteAll();
        }

        new ControlEmitter(File).WriteAll();
    }

    private void WriteOwnControls()
    {
        if (patch.HasInstances)
        {
            Code.Line("/// <summary>In a callback or a matcher, the instance whose member is being called.</summary>");
            Code.Line($"public {Mock.Target} Instance => ({Mock.Target})base.CurrentReceiver();");
        }

        if (Mock.HasEvents)
        {
            Code.Line("/// <summary>Raises an event for handlers added while the patch was in force.</summary>");
            Code.Line($"public {Names.Raisers} Raise => new(base.Engine, base.Sender());");
        }
    }

    /// <summary>They are in a class of their own, so that completion does not offer them.</summary>
    private void WriteHooks()
    {
        Code.Line();
        using var hooks = Code.Block("internal static class Hooks");

        Code.Line($"public static readonly {Plumbing}.PatchedType Patched = "
            + $"new({Names.Members}, typeof(Hooks), {(patch.SeesAllCalls ? "true" : "false")},");
        WriteText(Code, patch.Hooks.SelectMany(Entries), ");");
        Code.Line($"public static {Self} Create() => new();");

        foreach (var hook in patch.Hooks)
        {
            new HookEmitter(File, hook).Write();
        }
    }

    /// <summary>The runtime's <c>PatchedType</c> reads these.</summary>
    private static IEnumerable<string> Entries(Hook hook) => hook.Slots.Select((slot, index) =>
        $"{hook.Operation}\t{(hook.IsAbstract ? "abstract" : index == 0 ? "own" : "via")}"
        + $"\t{hook.Name}\t{slot.Assembly} {slot.Key}");

    private void WriteFactory()
    {
        var mode = $"{Runtime["MockMode"]} mode";

        Code.Line();
        Code.Annotations(!Mock.IsOblivious);
        using var factory = Code.Block($"{ObsoleteIf(Mock.IsObsolete)}internal static class {Mock.FactoryClass}");
        using var extension =
            Code.Block($"extension{Signatures.TypeParameters(Mock.TypeParameters)}({Mock.Target}){Constraints}");

        const string Real = "A call that matches no setup runs the real member.";
        const string ByMode = "The mode decides about a call that matches none of its member's setups.";

        Write("the type", Real, "", "null");
        Write("the type", ByMode, mode, "mode");
        if (patch.HasInstances)
        {
            Write("one instance", Real, $"{Mock.Target} instance", "instance, null");
            Write("one instance", ByMode, $"{Mock.Target} instance, {mode}", "instance, mode");
        }

        void Write(string what, string unmatched, string parameters, string arguments)
        {
            Code.Line($"/// <summary>Gives the current test scope's patch of {what}. {unmatched}</summary>");
            Code.Line($"public static {Self} Patch({parameters}) => "
                + $"{Self}.Hooks.Patched.Patch({Self}.Hooks.Create, {arguments});");
        }
    }
}
