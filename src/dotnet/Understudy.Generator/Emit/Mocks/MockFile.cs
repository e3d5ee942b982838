using Understudy.Generator.Model.Mocks;
using Understudy.Generator.Model.Mocks.Overloads;

namespace Understudy.Generator.Emit.Mocks;

/// <summary>The file of one mock while it is written, and what its parts know of each other.</summary>
internal sealed class MockFile(MockModel mock, CodeWriter code)
{
    public MockFile(MockModel mock)
        : this(mock, CodeWriter.ForMocks())
    {
    }

    public MockModel Mock => mock;

    public CodeWriter Code => code;

    /// <summary>By operation id.</summary>
    public IReadOnlyList<OperationShape> Shapes => field ??=
        [.. mock.Operations.OrderBy(static operation => operation.Id).Select(each => new OperationShape(each, mock))];

    /// <summary>
    /// Whether <c>Mock()</c> goes in the extension block of the type's controls. The compiler visits every block at
    /// each call of any extension. A constructor's parameter might clash with the block's own.
    /// </summary>
    public bool FactoryJoinsControls =>
        mock is { FactoryClass: not null, TypeControls.Count: > 0, Constructors: [{ Signature.Parameters.Count: 0 }] }
        && mock.Requested == mock.Target;

    public bool HasExtensions => mock.Operations.SelectMany(static operation => operation.Overloads).Any(IsExtension);

    /// <summary>
    /// Extensions need a namespace that every user of the mock imports, and only the mock's own project does.
    /// </summary>
    public bool IsExtension(ControlOverload overload) =>
        overload.IsFallback && mock is { IsDeclared: false, IsUsedElsewhere: false };

    /// <summary>An expression for the operation's <c>MockMember</c>.</summary>
    public string DescriptorOf(Operation operation) =>
        operation.TypeParameters.Count > 0
            ? $"{operation.Stem}Descriptor{Signatures.TypeArguments(operation.TypeParameters)}.Value"
        : Shapes[operation.Id].HasTypedFacts ? $"{operation.Stem}Descriptor"
        : $"{mock.Names.Members}[{operation.Id}]";
}

/// <summary>Writes one part of a <see cref="MockFile"/>.</summary>
internal abstract class MockPartEmitter(MockFile file)
{
    protected MockFile File => file;

    protected MockModel Mock => file.Mock;

    protected CodeWriter Code => file.Code;

    protected MockNames Names => file.Mock.Names;

    protected RuntimeNames Runtime => file.Mock.Runtime;

    /// <summary>Only other projects heed it, and they see only mocks that have a name.</summary>
    protected void HideFromCompletion()
    {
        if (Mock.HasStableName)
        {
            Code.Line($"[{Runtime["EditorBrowsable"]}({Runtime["EditorBrowsableState"]}.Never)]");
        }
    }

    protected string ObsoleteIf(bool isObsolete) => isObsolete ? $"[{Runtime["Obsolete"]}] " : "";
}
