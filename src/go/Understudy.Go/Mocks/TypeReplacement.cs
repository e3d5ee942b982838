using Understudy.Go.Packages;
using Understudy.Go.Types;

namespace Understudy.Go.Mocks;

/// <summary>A wish to have one type, or all of a package's, written as another in a mock.</summary>
/// <param name="FromPath">The package of the type to replace.</param>
/// <param name="FromName">The type; null for all of the package's.</param>
/// <param name="To">The package of the type to write.</param>
/// <param name="ToName">That type, or with a leading star a pointer to it; null to keep the name.</param>
internal sealed record TypeReplacement(string FromPath, string? FromName, PackageRef To, string? ToName)
{
    /// <summary>
    /// It applies only to a parameter or result that is that type or a pointer to it, and its type arguments go too.
    /// </summary>
    public bool IsWholeOnly { get; init; }

    /// <summary>The new type is generic, and would not compile without the old one's type arguments.</summary>
    public Func<bool> IsToGeneric { get; init; } = () => false;

    /// <summary>It is about this type parameter of the mocked type: it replaces its constraint.</summary>
    public string? TypeParameter { get; init; }

    /// <summary>The type parameter is dropped, and the new type takes its place.</summary>
    public bool RemovesTypeParameter { get; init; }

    /// <summary>Offers each parameter and result that is a named type, or a pointer to one, for replacement.</summary>
    public static FuncType ApplyToWholeTypes(FuncType signature, Func<NamedType, GoType?> replace)
    {
        // A variadic parameter is a slice, and so is not the type that a rule names.
        var count = signature.Parameters.Length - (signature.IsVariadic ? 1 : 0);

        return signature with
        {
            Parameters = [.. signature.Parameters[..count].Select(InParameter), .. signature.Parameters[count..]],
            Results = Array.ConvertAll(signature.Results, InParameter),
        };

        Parameter InParameter(Parameter parameter) => parameter with { Type = InType(parameter.Type) };

        GoType InType(GoType type) => type switch
        {
            NamedType named => replace(named) ?? named,
            PointerType pointer => new PointerType(InType(pointer.Element)),
            _ => type,
        };
    }

    public bool Matches(NamedType type) => type.Package.Path == FromPath && (FromName ?? type.Name) == type.Name;

    /// <summary>A type parameter that is replaced by the mocked type itself stands for the mock.</summary>
    public TypeReplacement ForMock(PackageRef package, string? mockName) =>
        RemovesTypeParameter && mockName is not null && To.Path == FromPath && ToName?.TrimStart('*') == FromName
            ? this with { To = package, ToName = ToName![0] == '*' ? $"*{mockName}" : mockName }
            : this;

    public GoType Apply(NamedType type)
    {
        var keepsArguments = TypeParameter is null && type.Arguments.Length > 0 && (!IsWholeOnly || IsToGeneric());
        var named = new NamedType(To, ToName?.TrimStart('*') ?? type.Name, keepsArguments ? type.Arguments : []);

        return ToName is ['*', ..] ? new PointerType(named) : named;
    }
}
