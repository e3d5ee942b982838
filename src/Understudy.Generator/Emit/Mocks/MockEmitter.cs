using Microsoft.CodeAnalysis;
using Understudy.Generator.Model;
using Understudy.Generator.Model.Mocks;
using static Understudy.Generator.Emit.Mocks.Runtime;

namespace Understudy.Generator.Emit.Mocks;

/// <summary>Writes the file of one mock.</summary>
internal sealed class MockEmitter(MockModel mock, CodeWriter code)
{
    private readonly MockNames _names = mock.Names;

    public static GeneratedSource Emit(MockModel mock)
    {
        var code = CodeWriter.ForGeneratedFile();
        using (code.Enter(mock.Container))
        {
            new MockEmitter(mock, code).WriteClasses();
            if (mock.FactoryClass is not null)
            {
                code.Line();
                FactoryEmitter.Write(mock, code);
            }
        }

        return new(mock.HintName, code.ToString());
    }

    private void WriteClasses()
    {
        var target = mock.TargetKind == TypeKind.Delegate ? "" : mock.Target + ", ";
        var keyword = mock.IsRecord ? "record" : "class";
        var typeArguments = Signatures.TypeArguments(mock.TypeParameters);
        var constraints = Signatures.Constraints(mock.TypeParameters);
        var declared = Signatures.TypeParameters(mock.TypeParameters);

        if (mock.OverridesClass is { } layer)
        {
            var access = Signatures.Keywords(mock.Accessibility);
            using (Class($"{access} abstract {keyword} {layer}{declared} : {mock.Target}{constraints}", isOwn: true))
            {
                WriteFields("private protected");
                WriteLayerConstructors(layer);
                WriteMembers();
            }

            code.Line();
            target = $"{layer}{typeArguments}, ";
        }

        var isOwn = mock.FactoryClass is not null;
        var head = isOwn
            ? $"internal sealed {keyword} {mock.Name}{declared}"
            : $"partial {keyword} {mock.Name}{typeArguments}";
        using (Class($"{head} : {target}{Public}.IMock{(mock.HasOwnConstraints ? "" : constraints)}", isOwn))
        {
            if (mock.OverridesClass is null)
            {
                WriteFields("private");
            }

            WriteConstructors();
            WriteControls();
            if (mock.OverridesClass is null)
            {
                WriteMembers();
            }
        }
    }

    private CodeWriter.Closer Class(string header, bool isOwn)
    {
        code.Annotations(!mock.IsOblivious);

        return code.Block(isOwn ? $"{(mock.IsObsolete ? Obsolete : "")}{NotUserCode} {header}" : header);
    }

    private void WriteFields(string access)
    {
        if (mock.HasStatics)
        {
            code.Line($"private static readonly {Hidden}.StaticBinding {_names.Statics} = new(typeof({mock.Target}));");
        }

        // An initializer runs before the base constructor, which may call virtual members.
        var statics = mock.HasStatics ? ", " + _names.Statics : "";
        code.Line($"{access} readonly {Hidden}.MockCore {_names.Core} = new(typeof({mock.Target}){statics});");
    }

    private void WriteLayerConstructors(string layer)
    {
        foreach (var (constructor, _) in mock.Constructors)
        {
            var hidden = constructor with { Accessibility = Accessibility.ProtectedAndInternal };
            code.Line($"{ConstructorPrefix(hidden)}{layer}"
                + $"({Signatures.Parameters(constructor.Parameters)}) : "
                + $"base({Signatures.Arguments(constructor.Parameters)}) {{ }}");
        }

        code.Line();
    }

    private void WriteConstructors()
    {
        foreach (var (constructor, isHandWritten) in mock.Constructors)
        {
            var head = ConstructorPrefix(constructor) + mock.Name;
            var baseCall = $": base({Signatures.Arguments(constructor.Parameters)})";
            var withMode = constructor.Parameters.Prepend(new(_names.Mode, $"{Public}.MockMode"));

            code.Annotations(!constructor.IsOblivious);
            if (!isHandWritten)
            {
                code.Line($"{head}({Signatures.Parameters(constructor.Parameters)}) {baseCall} => "
                    + $"{_names.Core}.Start(this, default);");
            }

            code.Line(
                $"{head}({Signatures.Parameters(withMode)}) {baseCall} => {_names.Core}.Start(this, {_names.Mode});");
        }

        code.Line();
    }

    private static string ConstructorPrefix(MemberModel constructor) =>
        Signatures.Attributes(constructor.Attributes)
        + (constructor.IsRequired ? "[global::System.Diagnostics.CodeAnalysis.SetsRequiredMembers] " : "")
        + Signatures.Keywords(constructor.Accessibility) + (constructor.IsUnsafe ? " unsafe " : " ");

    private void WriteControls()
    {
        var (core, setups, queries) = (_names.Core, _names.Setups, _names.Queries);

        code.Line(
            "/// <summary>Stubs a member, for any number of calls. The newest stub that matches answers.</summary>");
        code.Line($"public {setups} When => new({core}, {Hidden}.SetupPurpose.Stub);");
        code.Line(
            "/// <summary>Expects a call, once unless told otherwise. It is verified when the scope ends.</summary>");
        code.Line($"public {setups} Expect => new({core}, {Hidden}.SetupPurpose.Expectation);");
        code.Line("/// <summary>Lists the calls so far that match, with their arguments.</summary>");
        code.Line($"public {queries} Calls => new({core}.Query());");
        code.Line("/// <summary>Checks now that a call was made exactly this many times.</summary>");
        code.Line($"public {queries} Received(int times) => new({core}.Query(times, times));");
        code.Line("/// <summary>Checks now that a call was made: at least once, or within the given bounds.</summary>");
        code.Line($"public {queries} Received(int? atLeast = null, int? atMost = null) => "
            + $"new({core}.Query(atLeast, atMost));");
        if (mock.HasEvents)
        {
            code.Line("/// <summary>Raises an event.</summary>");
            code.Line($"public {_names.Raisers} Raise => new({core}, this);");
        }

        code.Line($"{Hidden}.MockCore {Public}.IMock.Core => {core};");
        if (mock.OverridesToString)
        {
            code.Line($"public override string ToString() => {core}.ToString();");
        }

        if (mock.TargetKind == TypeKind.Delegate)
        {
            var access = mock.Members[0].Signature.IsUnsafe ? "public static unsafe" : "public static";
            var self = mock.Name + Signatures.TypeArguments(mock.TypeParameters);

            code.Annotations(!mock.IsOblivious);
            code.Line($"{access} implicit operator {mock.Target}({self} mock) => mock.Invoke;");
        }

        code.Line();
    }

    private void WriteMembers()
    {
        var implementations = new ImplementationEmitter(mock, code);
        implementations.WriteAll();
        if (mock.HasEvents)
        {
            new RaiserEmitter(mock, code).WriteAll();
        }

        code.Line();
        foreach (var operation in mock.Operations)
        {
            new OperationEmitter(operation, _names, code).WriteAll();
        }

        implementations.WriteDefaultBodies();
        new ControlEmitter(mock, code).WriteAll();
    }
}
