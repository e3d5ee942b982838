using System.Buffers.Binary;
using System.Reflection;
using System.Reflection.Metadata;
using System.Reflection.Metadata.Ecma335;
using System.Reflection.PortableExecutable;
using Microsoft.CodeAnalysis.Operations;
using Understudy.Tool.Migration.Analysis;

namespace Understudy.Tool.Migration.Idioms;

/// <summary>
/// While a class is being constructed, the old libraries answer for its virtual members, and Understudy runs their
/// bodies. This finds the constructors for which that matters.
/// </summary>
internal static class ConstructorCalls
{
    /// <summary>The virtual members of a class that its constructors, or those of its bases, may call themselves.</summary>
    public static IEnumerable<string> VirtualCalls(ITypeSymbol type, Survey survey)
    {
        var open = type.AllMembers().OfType<IMethodSymbol>()
            .Where(static method => method is { IsSealed: false } and ({ IsVirtual: true } or { IsOverride: true })
                && method.Name is not (nameof(ToString) or nameof(Equals) or nameof(GetHashCode)))
            .Select(static method => method.Name).ToHashSet();
        var classes = type.WithBases().Select(static part => part.Name).ToHashSet();

        return type.TypeKind != TypeKind.Class ? [] : type.WithBases().OfType<INamedTypeSymbol>()
            .SelectMany(static part => part.OriginalDefinition.InstanceConstructors)
            .SelectMany(constructor =>
                constructor.IsInSource() ? InSource(constructor, survey) : Compiled(constructor, survey))
            .Where(called => classes.Contains(called.Type) && open.Contains(called.Name))
            .Select(static called => called.Name);
    }

    private static IEnumerable<(string Type, string Name)> InSource(IMethodSymbol constructor, Survey survey) =>
        constructor.DeclaringSyntaxReferences.Select(static part => part.GetSyntax()).OfType<ConstructorDeclarationSyntax>()
            .SelectMany(body => survey.ModelOf(body).GetOperation(body).Descendants())
            .Select(static operation => operation switch
            {
                IInvocationOperation { Instance: IInstanceReferenceOperation } call => call.TargetMethod,
                IPropertyReferenceOperation { Instance: IInstanceReferenceOperation } use =>
                    use.Syntax is ExpressionSyntax name && name.IsWritten()
                        ? use.Property.SetMethod
                        : use.Property.GetMethod,
                _ => null,
            })
            .OfType<IMethodSymbol>().Select(static method => (method.ContainingType.Name, method.Name));

    // A byte of an operand may look like callvirt too, but hardly one that is followed by such a member's token.
    private static List<(string Type, string Name)> Compiled(IMethodSymbol constructor, Survey survey)
    {
        if (constructor.MetadataToken == 0
            || survey.Subject.Compilation.GetMetadataReference(constructor.ContainingAssembly)
            is not PortableExecutableReference { FilePath: { } path })
        {
            return [];
        }

        using var image = new PEReader(File.OpenRead(path));
        var reader = image.GetMetadataReader();
        var address = reader.GetMethodDefinition((MethodDefinitionHandle)MetadataTokens.Handle(constructor.MetadataToken))
            .RelativeVirtualAddress;
        var code = address == 0 ? [] : image.GetMethodBody(address).GetILBytes() ?? [];

        return [.. Enumerable.Range(0, Math.Max(0, code.Length - 4)).Where(at => code[at] == (byte)ILOpCode.Callvirt)
            .Select(at => Called(reader, BinaryPrimitives.ReadInt32LittleEndian(code.AsSpan(at + 1)), constructor))];
    }

    private static (string Type, string Name) Called(MetadataReader reader, int token, IMethodSymbol constructor)
    {
        var (table, row) = ((TableIndex)(token >>> 24), token & 0xFFFFFF);
        if (table is not (TableIndex.MethodDef or TableIndex.MemberRef) || row == 0 || row > reader.GetTableRowCount(table))
        {
            return ("", "");
        }

        if (table == TableIndex.MethodDef)
        {
            var method = reader.GetMethodDefinition(MetadataTokens.MethodDefinitionHandle(row));
            var owner = reader.GetString(reader.GetTypeDefinition(method.GetDeclaringType()).Name);

            return (method.Attributes.HasFlag(MethodAttributes.Virtual) ? owner : "", reader.GetString(method.Name));
        }

        // The owner may be an instance of a generic class, which is taken for the constructor's own.
        var member = reader.GetMemberReference(MetadataTokens.MemberReferenceHandle(row));
        var type = member.Parent.Kind == HandleKind.TypeReference
            ? reader.GetString(reader.GetTypeReference((TypeReferenceHandle)member.Parent).Name)
            : constructor.ContainingType.WithBases()
                .FirstOrDefault(static part => part is INamedTypeSymbol { Arity: > 0 })?.Name;

        return (type ?? "", reader.GetString(member.Name));
    }
}
