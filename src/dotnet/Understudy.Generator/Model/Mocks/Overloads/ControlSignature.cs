using Microsoft.CodeAnalysis;

namespace Understudy.Generator.Model.Mocks.Overloads;

/// <summary>An operation's parameters as its control members show them.</summary>
internal sealed class ControlSignature
{
    public ControlSignature(IMethodSymbol method, Operation operation, bool showsOut)
    {
        (Method, Operation) = (method, operation);
        Slots = [.. method.Parameters
            .Where(p => operation.Arguments[p.Ordinal].Value.Shape != ValueShape.Restricted
                && (showsOut || p.RefKind != RefKind.Out))
            .Select((p, position) => new Slot(position, p.Ordinal, p.Type, operation.Arguments[p.Ordinal]))];
    }

    public IMethodSymbol Method { get; }

    public Operation Operation { get; }

    public List<Slot> Slots { get; }

    public Slot? Params => Slots is [.., { IsParams: true } last] ? last : null;

    public int Required => Slots.Count(static slot => !slot.IsOptional && !slot.IsParams);

    public int Most => Params is null ? Slots.Count : int.MaxValue;

    public bool Overlaps(ControlSignature other) => Required <= other.Most && other.Required <= Most;
}

/// <summary>One parameter of a <see cref="ControlSignature"/>.</summary>
internal sealed record Slot(int Position, int Ordinal, ITypeSymbol Type, ArgumentModel Argument)
{
    /// <summary>Equal for slots that C# cannot overload on.</summary>
    public string Identity { get; } = Argument.Value.IdentityOf(Type);

    public bool IsOut => Argument.RefKind == RefKind.Out;

    public bool IsParams => Argument.ParamsElement is not null;

    public bool IsSpan => Argument.Value.Element is not null;

    public bool IsOptional => Argument.DefaultValue is not null;

    /// <summary>An object takes values and matchers alike.</summary>
    public bool IsObject => Argument.Value.BareType == "object";

    public bool IsInferred => !IsOut && Type.IsMethodTypeParameter();

    /// <summary>Whether its type is or contains one of the method's type parameters.</summary>
    public bool IsGeneric => Type.Constituents().Any(SymbolFacts.IsMethodTypeParameter);

    public bool MayBeInterface => Type.TypeKind is TypeKind.Interface or TypeKind.TypeParameter && !IsInferred;

    /// <summary>
    /// Whether <c>Arg&lt;T&gt;</c> takes all that the type takes, even <c>default</c> and <c>new()</c>.
    /// </summary>
    public bool IsSimple =>
        Type.WithoutNullable() is { SpecialType: >= SpecialType.System_Boolean and <= SpecialType.System_String }
        && Argument.DefaultValue is null or "null" or "default";

    /// <summary>
    /// The only form that it can have, if there is just one. A token is always a matcher, or analyzers would
    /// tell every setup to pass the test's own token.
    /// </summary>
    public ArgumentForm? FixedForm =>
        IsOut ? ArgumentForm.Out
        : Argument.IsAnyIfOmitted || Argument.Value.Shape == ValueShape.RefStruct
            || ValueReader.IsCancellationToken(Type) ? ArgumentForm.Matcher
        : IsObject ? ArgumentForm.Value
        : null;

    public bool IsFlexible => FixedForm is null;
}
