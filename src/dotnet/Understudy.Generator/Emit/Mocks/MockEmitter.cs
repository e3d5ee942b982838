using Microsoft.CodeAnalysis;
using Understudy.Generator.Model;
using Understudy.Generator.Model.Mocks;

namespace Understudy.Generator.Emit.Mocks;

/// <summary>Writes the file of one mock.</summary>
internal sealed class MockEmitter(MockFile file) : MockPartEmitter(file)
{
    private string Self => Mock.Name + Signatures.TypeArguments(Mock.TypeParameters);

    private string Keyword => Mock.IsRecord ? "record" : "class";

    public static GeneratedSource Emit(MockModel mock) => EmitFile(mock.HintName, mock.Container, [mock], static file =>
    {
        WriteImplementation(file);
        WriteEntryPoints(file);
    });

    /// <summary>The part of a mock that can be precompiled.</summary>
    public static GeneratedSource EmitImplementation(MockModel mock) =>
        EmitFile(mock.HintName, mock.Container, [mock], WriteImplementation);

    /// <summary>The rest, of shared mocks: the extensions of the mocked types.</summary>
    public static GeneratedSource EmitEntryPoints(string @namespace, IReadOnlyList<MockModel> mocks) =>
        EmitFile(
            $"Mocks.{@namespace.Split('.').Last()}.EntryPoints.g.cs", new(@namespace, default), mocks, WriteEntryPoints);

    public static GeneratedSource Emit(MockHeir heir)
    {
        var mode = RuntimeNames.Qualified["MockMode"];
        var code = CodeWriter.ForMocks();
        using (code.Enter(heir.Container))
        {
            code.Type(
                $"partial class {heir.Name} : {heir.BaseClass}",
                [
                    $"public {heir.Name}() : base({mode}.Strict) {{ }}",
                    $"public {heir.Name}({mode} mode) : base(mode) {{ }}",
                ]);
        }

        return new(heir.HintName, code.ToString());
    }

    private static GeneratedSource EmitFile(
        string hintName, TypeContainer container, IReadOnlyList<MockModel> mocks, Action<MockFile> write)
    {
        var code = CodeWriter.ForMocks();
        using (code.Enter(container, mocks[0].Runtime.HasUsings ? RuntimeNames.Namespaces : []))
        {
            foreach (var mock in mocks)
            {
                write(new(mock, code));
            }
        }

        return new(hintName, code.ToString());
    }

    private static void WriteImplementation(MockFile file)
    {
        var mock = file.Mock;

        new MockEmitter(file).WriteClasses();
        if (file.HasExtensions)
        {
            new ControlEmitter(file, $"{mock.Name}{Signatures.TypeArguments(mock.TypeParameters)}.").WriteExtensions();
        }
    }

    private static void WriteEntryPoints(MockFile file)
    {
        if (file.Mock.TypeControls.Count > 0)
        {
            new TypeControlEmitter(file).Write();
        }

        if (file.Mock.FactoryClass is not null && !file.FactoryJoinsControls)
        {
            new FactoryEmitter(file).Write();
        }
    }

    private void WriteClasses()
    {
        var constraints = Signatures.Constraints(Mock.TypeParameters);
        var declared = Signatures.TypeParameters(Mock.TypeParameters);
        var access = Signatures.Keywords(Mock.Accessibility);
        List<string> bases = Mock.TargetKind == TypeKind.Delegate ? [] : [Mock.Bases];

        if (Mock.OverridesClass is { } layer)
        {
            using (Class($"{access} abstract {Keyword} {layer}{declared} : {Mock.Bases}{constraints}", isOwn: true))
            {
                WriteFields("private protected");
                WriteLayerConstructors(layer);
                WriteMembers();
            }

            bases = [layer + Signatures.TypeArguments(Mock.TypeParameters)];
        }

        bases = Mock.InheritsControls
            ? [$"{Runtime["InterfaceMock"]}<{Self}.{Names.Setups}, {Self}.{Names.Queries}>", .. bases]
            : [.. bases, Runtime["IMock"]];
        var head = Mock.IsDeclared
            ? $"partial {Keyword} {Self}"
            : $"{access} {(Mock.HasHeirs ? "" : "sealed ")}{Keyword} {Mock.Name}{declared}";

        using (Class($"{head} : {Signatures.List(bases)}{(Mock.HasOwnConstraints ? "" : constraints)}", !Mock.IsDeclared))
        {
            if (Mock.OverridesClass is null)
            {
                WriteFields("private");
            }

            WriteConstructors();
            WriteControls();
            if (Mock.OverridesClass is null)
            {
                WriteMembers();
            }
        }
    }

    private CodeWriter.Closer Class(string header, bool isOwn)
    {
        Code.Line();
        Code.Annotations(!Mock.IsOblivious);
        if (isOwn)
        {
            // This keeps it out of coverage reports and out of the debugger's way.
            Code.Line($"{ObsoleteIf(Mock.IsObsolete)}[{Runtime["DebuggerNonUserCode"]}]");
        }

        return Code.Block(header);
    }

    private void WriteFields(string access)
    {
        new DescriptorEmitter(File).WriteAll();
        Code.Annotations(!Mock.IsOblivious);
        if (Mock.HasStatics)
        {
            Code.Line($"private static readonly {Runtime["StaticBinding"]} {Names.Statics} = new(typeof({Mock.Target}));");
        }

        // An initializer runs before the base constructor, which may call virtual members.
        if (!Mock.InheritsControls)
        {
            var statics = Mock.HasStatics ? ", " + Names.Statics : "";
            Code.Line($"{access} readonly {Runtime["MockEngine"]} {Names.Engine} = new({Names.Members}{statics});");
        }

        Code.Line();
    }

    private void WriteLayerConstructors(string layer)
    {
        foreach (var (constructor, _) in Mock.Constructors)
        {
            var hidden = constructor with { Accessibility = Accessibility.ProtectedAndInternal };
            Code.Line($"{ConstructorPrefix(hidden)}{layer}"
                + $"({Signatures.Parameters(constructor.Parameters)}) : "
                + $"base({Signatures.Arguments(constructor.Parameters)}) {{ }}");
        }

        Code.Line();
    }

    private void WriteConstructors()
    {
        var mode = new ParameterModel(Names.Mode, Runtime["MockMode"]);
        if (Mock.InheritsControls)
        {
            Code.Line($"public {Mock.Name}({Signatures.Parameter(mode)}) : base({Names.Members}, {mode.Name}) {{ }}");
            return;
        }

        foreach (var (constructor, isHandWritten) in Mock.Constructors)
        {
            var head = ConstructorPrefix(constructor) + Mock.Name;
            var tail = $": base({Signatures.Arguments(constructor.Parameters)}) => {Names.Engine}.Core.Start(this, ";

            Code.Annotations(!constructor.IsOblivious);
            if (!isHandWritten)
            {
                Code.Line($"{head}({Signatures.Parameters(constructor.Parameters)}) {tail}default);");
            }

            Code.Line($"{head}({Signatures.Parameters(constructor.Parameters.Prepend(mode))}) {tail}{mode.Name});");
        }
    }

    private static string ConstructorPrefix(MemberModel constructor) =>
        Signatures.Attributes(constructor.Attributes)
        + (constructor.IsRequired ? "[global::System.Diagnostics.CodeAnalysis.SetsRequiredMembers] " : "")
        + Signatures.Keywords(constructor.Accessibility) + (constructor.IsUnsafe ? " unsafe " : " ");

    private void WriteControls()
    {
        Code.Line();
        if (!Mock.InheritsControls)
        {
            WriteOwnControls();
        }

        if (Mock.HasEvents)
        {
            Code.Line("/// <summary>Raises an event.</summary>");
            Code.Line($"public {Names.Raisers} Raise => new({Names.Engine}, this);");
        }

        if (Mock.TargetKind == TypeKind.Delegate)
        {
            var access = Mock.Members[0].Signature.IsUnsafe ? "public static unsafe" : "public static";

            Code.Annotations(!Mock.IsOblivious);
            Code.Line($"{access} implicit operator {Mock.Target}({Self} mock) => mock.Invoke;");
        }
    }

    /// <summary>What <c>InterfaceMock</c> has, for a class that cannot derive from it.</summary>
    private void WriteOwnControls()
    {
        var (engine, setups, queries) = (Names.Engine, Names.Setups, Names.Queries);

        Code.Line(
            "/// <summary>Stubs a member, for any number of calls. The newest stub that matches answers.</summary>");
        Code.Line($"public {setups} When => {engine}.When<{setups}>();");
        Code.Line(
            "/// <summary>Expects a call, once unless told otherwise. It is verified when the scope ends.</summary>");
        Code.Line($"public {setups} Expect => {engine}.Expect<{setups}>();");
        Code.Line("/// <summary>Lists the calls so far that match, with their arguments.</summary>");
        Code.Line($"public {queries} Calls => {engine}.Calls<{queries}>();");
        Code.Line("/// <summary>Checks now that a call was made exactly this many times.</summary>");
        Code.Line($"public {queries} Received(int times) => {engine}.Received<{queries}>(times, times);");
        Code.Line("/// <summary>Checks now that a call was made: at least once, or within the given bounds.</summary>");
        Code.Line($"public {queries} Received(int? atLeast = null, int? atMost = null) => "
            + $"{engine}.Received<{queries}>(atLeast, atMost);");
        Code.Line($"{Runtime["MockCore"]} {Runtime["IMock"]}.Core => {engine}.Core;");
        if (Mock.OverridesToString)
        {
            Code.Line($"public override string ToString() => {engine}.Core.ToString();");
        }

        Code.Line();
    }

    private void WriteMembers()
    {
        var implementations = new ImplementationEmitter(File);
        implementations.WriteAll();
        if (Mock.HasEvents)
        {
            new RaiserEmitter(File).WriteAll();
        }

        implementations.WriteDefaultBodies();
        new ControlEmitter(File).WriteAll();
    }
}
