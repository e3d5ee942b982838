using Understudy.Generator.Model;
using Understudy.Generator.Model.Mocks;

namespace Understudy.Generator.Emit.Mocks;

/// <summary>Writes the extensions that give the mocked type itself the controls of its mock.</summary>
internal sealed class TypeControlEmitter(MockFile file) : MockPartEmitter(file)
{
    private string Receiver => Names.Source;

    private string Engine => $"{Runtime["MockedObject"]}.EngineOf({Receiver})";

    /// <summary>It loses each tie: to the library's method for a mock's own class, and to another library's.</summary>
    private string Yielding => $"{Runtime["EndOfArguments"]} {Names.Guard} = default";

    /// <summary>
    /// A property and a method that are imported together hide each other. The global namespace is searched before a
    /// file's imports, and a call passes over the property.
    /// </summary>
    public static GeneratedSource EmitGlobalWhen(MockModel mock)
    {
        var file = new MockFile(
            mock with { Runtime = RuntimeNames.Qualified, TypeControls = new(["When"]), FactoryClass = null });
        new TypeControlEmitter(file).Write($"global::{mock.Container.Namespace}.");

        return new(mock.HintName.Replace(".Mock.g.cs", ".When.g.cs"), file.Code.ToString());
    }

    /// <param name="qualifier">What goes before the name of the mock's class.</param>
    public void Write(string qualifier = "")
    {
        Code.Line();
        Code.Annotations(false);
        using var type = Code.Block($"{ObsoleteIf(Mock.IsObsolete)}internal static class {Mock.Name}_Controls");
        using var extension = Code.Block($"extension{Signatures.TypeParameters(Mock.TypeParameters)}"
            + $"({Mock.Target} {Receiver}){Signatures.Constraints(Mock.TypeParameters)}");

        foreach (var line in Mock.TypeControls.SelectMany(control => Declarations(control, qualifier)))
        {
            Code.Line(line);
        }

        if (File.FactoryJoinsControls)
        {
            new FactoryEmitter(File).WriteMethods();
        }
    }

    private string[] Declarations(string control, string qualifier)
    {
        var owner = $"{qualifier}{Mock.Name}{Signatures.TypeArguments(Mock.TypeParameters)}.";
        var (setups, queries) = (owner + Names.Setups, owner + Names.Queries);
        var asMock = $"{Runtime["MockedObject"]}.AsMock({Receiver})";
        var forwarded = $"{Runtime["MockControl"]}.{control}({asMock})";

        return control switch
        {
            "When" or "Expect" => [$"public {setups} {control} => {Engine}.{control}<{setups}>();"],
            "Calls" => [$"public {queries} Calls => {Engine}.Calls<{queries}>();"],
            "Raise" => Mock.HasEvents ? [$"public {owner}{Names.Raisers} Raise => new({Engine}, {asMock});"] : [],
            "Received" =>
            [
                $"public {queries} Received(int times, {Yielding}) => {Engine}.Received<{queries}>(times, times);",
                $"public {queries} Received(int? atLeast = null, int? atMost = null) => "
                    + $"{Engine}.Received<{queries}>(atLeast, atMost);",
            ],
            "AllCalls" =>
                [$"public {Runtime["IReadOnlyList"]}<{Runtime["RecordedCall"]}> AllCalls({Yielding}) => {forwarded};"],
            _ when TypeControls.ReturnsItsMock(control) =>
                [$"public {Mock.Target} {control}({Yielding}) {{ {forwarded}; return {Receiver}; }}"],
            _ => [$"public void {control}({Yielding}) => {forwarded};"],
        };
    }
}
