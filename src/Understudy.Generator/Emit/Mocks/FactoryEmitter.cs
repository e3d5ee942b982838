using Understudy.Generator.Model;
using Understudy.Generator.Model.Mocks;
using static Understudy.Generator.Emit.Mocks.Runtime;

namespace Understudy.Generator.Emit.Mocks;

/// <summary>Writes the extension that makes <c>IStore.Mock()</c> compile.</summary>
internal static class FactoryEmitter
{
    public static GeneratedSource EmitImport(string factoryNamespace)
    {
        var code = CodeWriter.ForGeneratedFile();
        code.Line($"global using global::{factoryNamespace};");

        return new("Mocks.Import.g.cs", code.ToString());
    }

    public static void Write(MockModel mock, CodeWriter code)
    {
        var typeParameters = Signatures.TypeParameters(mock.TypeParameters);

        code.Annotations(!mock.IsOblivious);
        using var factory =
            code.Block($"{(mock.IsObsolete ? Obsolete : "")}{NotBrowsable} internal static class {mock.FactoryClass}");
        using var extension = code.Block(
            $"extension{typeParameters}({mock.Target}){Signatures.Constraints(mock.TypeParameters)}");

        foreach (var (constructor, _) in mock.Constructors)
        {
            code.Annotations(!constructor.IsOblivious);
            var mode = new ParameterModel(mock.Names.Mode, $"{Public}.MockMode");
            if (mock.Constructors is [{ Signature.Parameters.Count: 0 }])
            {
                WriteMethod(mock, constructor, [mode with { DefaultValue = $"{Public}.MockMode.Strict" }], code);
                return;
            }

            WriteMethod(mock, constructor, [.. constructor.Parameters], code);
            WriteMethod(mock, constructor, [mode, .. constructor.Parameters], code);
        }
    }

    private static void WriteMethod(MockModel mock, MemberModel constructor, ParameterModel[] parameters, CodeWriter code)
    {
        var type = mock.Name + Signatures.TypeArguments(mock.TypeParameters);

        code.Line("/// <summary>Creates a mock.</summary>");
        code.Line($"{Signatures.Attributes(constructor.Attributes)}public static "
            + $"{(constructor.IsUnsafe ? "unsafe " : "")}"
            + $"{type} Mock({Signatures.Parameters(parameters)}) => new({Signatures.Arguments(parameters)});");
    }
}
