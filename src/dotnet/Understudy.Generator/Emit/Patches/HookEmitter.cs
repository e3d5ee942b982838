using Microsoft.CodeAnalysis;
using Understudy.Generator.Emit.Mocks;
using Understudy.Generator.Model;
using Understudy.Generator.Model.Mocks;
using Understudy.Generator.Model.Patches;

namespace Understudy.Generator.Emit.Patches;

/// <summary>
/// Writes the method that a stub calls while a patch is in force. Its body is that of a mocked member, except that it
/// leaves the real call to the stub. It gets each argument by reference, so that it can swap in a replayed sequence.
/// </summary>
internal sealed class HookEmitter(MockFile file, Hook hook) : MockPartEmitter(file)
{
    private readonly Operation _operation = file.Shapes[hook.Operation].Operation;

    public void Write()
    {
        var names = new NameAllocator(_operation.Arguments.Select(static argument => argument.Name)
            .Concat(_operation.TypeParameters.Concat(Mock.TypeParameters).Select(static parameter => parameter.Name)));
        var (site, receiver) = (names.Allocate("site"), names.Allocate("receiver"));
        var (isAnswered, decline) = (names.Allocate("isAnswered"), names.Allocate("Decline"));

        var prefix = $"{ObsoleteIf(_operation.IsObsolete)}public static {(hook.IsUnsafe ? "unsafe " : "")}";
        var generic = hook.Operation + Signatures.TypeArguments(_operation.TypeParameters);
        var constraints = Signatures.Constraints(_operation.TypeParameters);
        var parameters = Signatures.List(
        [
            $"{PatchEmitter.Plumbing}.PatchSite {site}",
            $"object {receiver}",
            $"out bool {isAnswered}",
            .. _operation.Arguments.Select(static argument => $"ref {argument.Value.Declared} {argument.Name}"),
        ]);

        Code.Line();
        Code.Annotations(!_operation.IsOblivious);
        Code.Line($"{prefix}{Runtime["MockMember"]} Member{generic}(){constraints} => {File.DescriptorOf(_operation)};");
        Code.Line("[global::System.Diagnostics.StackTraceHidden]");
        using var body = Code.Block($"{prefix}{hook.Result} Hook{generic}({parameters}){constraints}");

        Code.Line($"{isAnswered} = true;");
        Code.Line($"using var {Names.Engine} = {site}.Begin({receiver});");
        new ImplementationEmitter(File)
            .WriteStatements(_operation with { IsStatic = false }, $"{decline}(out {isAnswered})");
        Code.Line($"static {hook.Result} {decline}(out bool {isAnswered}) {{ {isAnswered} = false; {Nothing()}}}");
    }

    private string Nothing() => _operation.Result switch
    {
        { Kind: ResultKind.Void } => "",
        { RefKind: RefKind.None } => "return default; ",
        var result => $"return ref global::System.Runtime.CompilerServices.Unsafe.NullRef<{result.Value!.Declared}>(); ",
    };
}
