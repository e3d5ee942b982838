using Understudy.Generator.Model;
using Understudy.Generator.Model.Mocks;

namespace Understudy.Generator.Emit.Mocks;

/// <summary>Writes the extension that makes <c>IStore.Mock()</c> compile.</summary>
internal sealed class FactoryEmitter(MockFile file) : MockPartEmitter(file)
{
    public static GeneratedSource EmitImport(FactoryImport import)
    {
        var code = CodeWriter.ForMocks();
        code.Line($"global using global::{import.Namespace};");

        if (import.HasUnknownTypes)
        {
            // With one Mock to choose from, the compiler would take an unknown type for that mock, and blame it.
            using var space = code.Enter(new(import.Namespace, default));
            using var decoy = code.Block("internal static class UnknownType");
            code.Line("internal sealed class Receiver;");
            using var extension = code.Block("extension(Receiver)");
            code.Line("public static void Mock() { }");
            code.Line("public static void Mock(global::Understudy.MockMode mode) { }");
        }

        return new("Mocks.Import.g.cs", code.ToString());
    }

    public static GeneratedSource EmitImports(IEnumerable<string> namespaces)
    {
        var code = CodeWriter.ForMocks();
        foreach (var name in namespaces)
        {
            code.Line($"global using global::{name};");
        }

        return new("Mocks.Precompiled.Imports.g.cs", code.ToString());
    }

    public void Write()
    {
        var typeParameters = Signatures.TypeParameters(Mock.TypeParameters);

        Code.Line();
        Code.Annotations(!Mock.IsOblivious);
        using var factory = Code.Block($"{ObsoleteIf(Mock.IsObsolete)}internal static class {Mock.FactoryClass}");
        using var extension = Code.Block(
            $"extension{typeParameters}({Mock.Requested}){Signatures.Constraints(Mock.TypeParameters)}");

        WriteMethods();
    }

    public void WriteMethods()
    {
        var mode = new ParameterModel(Names.Mode, Runtime["MockMode"]);

        foreach (var (constructor, _) in Mock.Constructors)
        {
            Code.Annotations(!constructor.IsOblivious);
            if (Mock.Constructors is [{ Signature.Parameters.Count: 0 }])
            {
                WriteMethod(constructor, [mode with { DefaultValue = $"{mode.Type}.Strict" }]);
                return;
            }

            WriteMethod(constructor, [.. constructor.Parameters]);
            WriteMethod(constructor, [mode, .. constructor.Parameters]);
        }
    }

    private void WriteMethod(MemberModel constructor, ParameterModel[] parameters)
    {
        var type = Mock.Name + Signatures.TypeArguments(Mock.TypeParameters);

        Code.Line("/// <summary>Creates a mock.</summary>");
        Code.Line($"{Signatures.Attributes(constructor.Attributes)}public static "
            + $"{(constructor.IsUnsafe ? "unsafe " : "")}"
            + $"{type} Mock({Signatures.Parameters(parameters)}) => new({Signatures.Arguments(parameters)});");
    }
}
