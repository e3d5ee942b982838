using System.Globalization;
using Microsoft.CodeAnalysis.Operations;
using Understudy.Tool.Migration.Analysis;

namespace Understudy.Tool.Migration.Idioms;

/// <summary>
/// Finds the defaults that the project's source shows an expression to have, in some run. Each is given by the type of
/// its boxed value, and null by null.
/// </summary>
internal sealed class KnownDefaults(Survey survey)
{
    private readonly HashSet<ISymbol> _followed = new(SymbolEqualityComparer.Default);

    public static List<ITypeSymbol?> Of(IOperation? value, Survey survey) => [.. new KnownDefaults(survey).Of(value)];

    public static ITypeSymbol? OfType(ITypeSymbol? type) =>
        type is { IsValueType: true } && Underlying(type) is null ? type : null;

    /// <summary>What a default becomes in a variable of another type.</summary>
    public static ITypeSymbol? As(ITypeSymbol? value, ITypeSymbol? type) =>
        type is not { IsValueType: true } ? value
        : Underlying(type) is { } underlying ? value is null ? null : underlying
        : type;

    public static ITypeSymbol? Underlying(ITypeSymbol type) =>
        type is INamedTypeSymbol { OriginalDefinition.SpecialType: SpecialType.System_Nullable_T } nullable
            ? nullable.TypeArguments[0]
            : null;

    private static IEnumerable<ITypeSymbol?> OfConstant(object? value, ITypeSymbol? type) => value switch
    {
        null => [OfType(type)],
        '\0' => [type],
        IConvertible number and not (string or char) when number.ToDouble(CultureInfo.InvariantCulture) == 0 => [type],
        _ => [],
    };

    /// <summary>The values for a test's parameter in attributes such as <c>InlineData</c>.</summary>
    private static IEnumerable<ITypeSymbol?> OfRows(IParameterSymbol parameter) =>
        from attribute in parameter.ContainingSymbol.GetAttributes()
        where attribute.AttributeClass?.Name is "InlineDataAttribute" or "TestCaseAttribute" or "DataRowAttribute"
            or "ArgumentsAttribute"
        from cell in attribute.ConstructorArguments
            .SelectMany(static each => each is { Kind: TypedConstantKind.Array, IsNull: false } ? each.Values : [each])
            .Skip(parameter.Ordinal).Take(1)
        where cell.IsNull || cell.Kind != TypedConstantKind.Array
        from value in OfConstant(cell.IsNull ? null : cell.Value, cell.Type)
        select As(value, parameter.Type);

    private IEnumerable<ITypeSymbol?> Of(IOperation? value) => value switch
    {
        { ConstantValue: { HasValue: true } constant } => OfConstant(constant.Value, value.Type),
        IDefaultValueOperation or IDiscardOperation or IDeclarationExpressionOperation
            or IObjectCreationOperation { Type.IsValueType: true, Arguments: [], Initializer: null }
            or IMemberReferenceOperation
        {
            Type.IsValueType: true, Member: { IsStatic: true, Name: "Empty" or "None" or "Zero" or "MinValue" },
        } => [OfType(value.Type)],
        IConversionOperation { OperatorMethod: null } cast => Of(cast.Operand).Select(each => As(each, cast.Type)),
        IConditionalOperation choice => Of(choice.WhenTrue).Concat(Of(choice.WhenFalse)),
        ILocalReferenceOperation read => OfVariable(read.Local, read.Type),
        IParameterReferenceOperation read => OfVariable(read.Parameter, read.Type),
        IMemberReferenceOperation read => OfVariable(read.Member, read.Type),
        _ => [],
    };

    private IEnumerable<ITypeSymbol?> OfVariable(ISymbol variable, ITypeSymbol? type)
    {
        if (variable.DeclaringSyntaxReferences is not [var declaration] || !_followed.Add(variable)
            || !survey.Subject.Compilation.ContainsSyntaxTree(declaration.SyntaxTree))
        {
            return [];
        }

        var writes = survey.References(variable).Select(static name => name.Whole()).Where(StableValues.IsWritten).ToList();
        var initial = declaration.GetSyntax().ChildNodes().OfType<EqualsValueClauseSyntax>().FirstOrDefault()?.Value;
        var first = variable switch
        {
            IParameterSymbol parameter => OfRows(parameter).Concat(OfCallers(parameter)),

            // As in `= null!`, where a set-up method assigns it.
            not ILocalSymbol when writes.Count > 0 => [],
            IFieldSymbol when initial is null => [OfType(type)],
            _ => OfCode(initial),
        };

        return first.Concat(writes.SelectMany(write => OfCode((write.Parent as AssignmentExpressionSyntax)?.Right)))
            .Select(each => As(each, type));
    }

    private IEnumerable<ITypeSymbol?> OfCallers(IParameterSymbol parameter) => survey
        .References(parameter.ContainingSymbol)
        .Select(name => survey.ModelOf(name).GetOperation(name.Whole()))
        .OfType<IInvocationOperation>()
        .SelectMany(static call => call.Arguments)
        .Where(argument => argument.Parameter?.Ordinal == parameter.Ordinal)
        .SelectMany(argument => Of(argument.Value));

    private IEnumerable<ITypeSymbol?> OfCode(ExpressionSyntax? code) =>
        code is null ? [] : Of(survey.ModelOf(code).GetOperation(code.Bare()));
}
