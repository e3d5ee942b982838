using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Understudy.Generator.Model.Extraction;

/// <summary>
/// A referenced type may use a newer C# than the project. Its signatures are written as that project's callers
/// see them, without the modifiers that it cannot spell.
/// </summary>
internal sealed class LanguageLimits(Compilation compilation)
{
    private readonly LanguageVersion _version = ((CSharpCompilation)compilation).LanguageVersion;

    public TypeParameterModel Lower(TypeParameterModel parameter) => _version >= LanguageVersion.CSharp13
        ? parameter
        : parameter with { Constraints = parameter.Constraints.Except(["allows ref struct"]).ToEquatableArray() };

    public MemberModel Lower(MemberModel member) => _version >= LanguageVersion.CSharp13
        ? member
        : member with
        {
            TypeParameters = member.TypeParameters.Select(Lower).ToEquatableArray(),
            Parameters = member.Parameters.Select(parameter => Lower(parameter, member)).ToEquatableArray(),
            Attributes = member.Attributes.Where(static text => !text.Contains(".OverloadResolutionPriorityAttribute("))
                .ToEquatableArray(),
        };

    private static bool IsParamsCollection(ParameterModel parameter) =>
        parameter.IsParams && !parameter.Type.TrimEnd('?').EndsWith("]", StringComparison.Ordinal);

    private ParameterModel Lower(ParameterModel parameter, MemberModel member) => parameter with
    {
        IsParams = parameter.IsParams && !IsParamsCollection(parameter),

        // Only params may follow a default value.
        DefaultValue = member.Parameters.Any(IsParamsCollection) ? null : parameter.DefaultValue,
        IsScoped = parameter.IsScoped && _version >= LanguageVersion.CSharp11,
        RefKind = parameter.RefKind == RefKind.RefReadOnlyParameter && _version < LanguageVersion.CSharp12
            ? RefKind.Ref
            : parameter.RefKind,
    };
}
