using Microsoft.CodeAnalysis;
using Understudy.Generator.Model;
using Understudy.Generator.Model.Extraction;

namespace Understudy.Generator.Emit.Extraction;

/// <summary>Writes an interface.</summary>
internal static class InterfaceEmitter
{
    public static void Write(ExtractionModel model, string name, InterfaceModel @interface, CodeWriter code)
    {
        Declarations.Docs(@interface.Docs, code);

        using var type = Declarations.OpenType(
            model, $"{Signatures.Keywords(model.Placement.Accessibility)} partial interface {name}", @interface.Bases,
            code);
        Declarations.Spaced(@interface.Members, code, member => Write(member, code));
    }

    private static void Write(InterfaceMember member, CodeWriter code)
    {
        var signature = member.Signature;
        var accessors = new[] { signature.Getter, signature.Setter }.OfType<AccessorModel>().Select(accessor =>
            Signatures.Attributes(accessor.Attributes)
            + (accessor.Accessibility == signature.Accessibility ? "" : "internal ")
            + $"{accessor.Keyword}; ");

        code.Annotations(!signature.IsOblivious);
        Declarations.Docs(member.Docs, code);
        Declarations.Attributes(signature.Attributes, code);
        code.Line((signature.Accessibility == Accessibility.Public ? "" : "internal ")
            + (member.Hides ? "new " : "")
            + Declarations.Unsafe(signature)
            + Signatures.Head(signature)
            + (signature.Kind is MemberKind.Property or MemberKind.Indexer
                ? $" {{ {string.Concat(accessors)}}}"
                : Signatures.Constraints(signature.TypeParameters) + ";"));
    }
}
