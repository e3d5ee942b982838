using Microsoft.CodeAnalysis;

namespace Understudy.Generator.Model;

/// <summary>Copies the attributes that are part of a member's contract with its callers.</summary>
internal sealed class AttributeReader(Compilation compilation, TypePrinter types)
{
    private static readonly Dictionary<string, string> NamespaceOf = new (string Namespace, string Names)[]
        {
            ("System", "Obsolete"),
            ("System.Diagnostics.CodeAnalysis",
                "AllowNull DisallowNull MaybeNull NotNull MaybeNullWhen NotNullWhen NotNullIfNotNull MemberNotNull "
                + "MemberNotNullWhen DoesNotReturn DoesNotReturnIf StringSyntax ConstantExpected Experimental "
                + "UnscopedRef DynamicallyAccessedMembers RequiresUnreferencedCode RequiresDynamicCode "
                + "RequiresAssemblyFiles"),
            ("System.Runtime.CompilerServices",
                "CallerMemberName CallerFilePath CallerLineNumber CallerArgumentExpression "
                + "InterpolatedStringHandlerArgument OverloadResolutionPriority"),
            ("System.Runtime.Versioning",
                "SupportedOSPlatform UnsupportedOSPlatform ObsoletedOSPlatform RequiresPreviewFeatures"),
        }
        .SelectMany(static group => group.Names.Split(' ').Select(name => (name, group.Namespace)))
        .ToDictionary(static entry => entry.name + "Attribute", static entry => entry.Namespace);

    /// <param name="attributes">All attributes of a symbol.</param>
    /// <param name="target">A prefix for each, such as "return: ".</param>
    public IEnumerable<string> Read(IEnumerable<AttributeData> attributes, string target = "")
    {
        foreach (var attribute in attributes)
        {
            if (attribute is { AttributeClass: { } type, AttributeConstructor: not null }
                && NamespaceOf.TryGetValue(type.Name, out var @namespace)
                && type.Is(@namespace, type.Name)
                && IsAvailable($"{@namespace}.{type.Name}")
                && !IsCompilerMarker(attribute))
            {
                var arguments = attribute.ConstructorArguments.Select(argument => Literals.Of(argument, types))
                    .Concat(attribute.NamedArguments.Select(pair => $"{pair.Key} = {Literals.Of(pair.Value, types)}"))
                    .ToList();

                yield return $"{target}global::{@namespace}.{type.Name}"
                    + (arguments.Count == 0 ? "" : $"({string.Join(", ", arguments)})");
            }
        }
    }

    // Libraries for older frameworks carry internal copies of these attributes; what counts is ours.
    private bool IsAvailable(string metadataName) =>
        compilation.GetTypeByMetadataName(metadataName) is { } type
        && compilation.IsSymbolAccessibleWithin(type, compilation.Assembly);

    // The compiler keeps older compilers away from required members with an Obsolete that it ignores itself.
    private static bool IsCompilerMarker(AttributeData attribute) =>
        attribute.ConstructorArguments is [{ Kind: TypedConstantKind.Primitive, Value: string message }, _]
        && message.EndsWith("not supported in this version of your compiler.", StringComparison.Ordinal);
}
