using Understudy.Go.Diagnostics;
using Understudy.Go.Packages;
using Understudy.Go.Syntax;

namespace Understudy.Go.Types;

/// <summary>Works out array lengths. It answers null for the few constant expressions that it does not cover.</summary>
internal sealed class ConstantEvaluator
{
    private const int MaxDepth = Limits.Nesting * 2;

    private readonly TypeResolver _resolver;
    private readonly TypeSizes _sizes;
    private readonly Dictionary<object, Constant?> _known = new(ReferenceEqualityComparer.Instance);
    private readonly HashSet<object> _underWay = new(ReferenceEqualityComparer.Instance);
    private int _depth;

    public ConstantEvaluator(TypeResolver resolver, string architecture)
    {
        _resolver = resolver;
        _sizes = new TypeSizes(resolver, architecture, Length);
    }

    public long? Length(Expression expression, Scope scope) =>
        (Evaluate(expression, scope, iota: -1) as NumberConstant)?.Whole is { Sign: >= 0 } whole
        && whole <= long.MaxValue
            ? (long)whole
            : null;

    private static NumberConstant? Number(long? value, int bits = 0) =>
        value is null ? null : NumberConstant.Integer(value.Value, bits);

    private static TypeSyntax? AsType(Expression expression) => expression switch
    {
        TypeExpression literal => literal.Type,
        NameExpression name => new NameSyntax(name.Offset, null, name.Name, []),
        SelectorExpression { Operand: NameExpression package } selector =>
            new NameSyntax(package.Offset, package.Name, selector.Name, []),
        UnaryExpression { Operator: "*" } pointer when AsType(pointer.Operand) is { } element =>
            new PointerSyntax(element),
        _ => null,
    };

    private Constant? Evaluate(Expression expression, Scope scope, int iota) => Nested(() => expression switch
    {
        LiteralExpression literal => Constant.FromLiteral(literal),
        NameExpression { Name: "iota" } when iota >= 0 => NumberConstant.Integer(iota),
        NameExpression or SelectorExpression => Named(expression, scope),
        UnaryExpression unary => (Evaluate(unary.Operand, scope, iota) as NumberConstant)?.Apply(unary.Operator),
        BinaryExpression binary => (Evaluate(binary.Left, scope, iota), Evaluate(binary.Right, scope, iota)) switch
        {
            (NumberConstant left, NumberConstant right) => left.Apply(binary.Operator, right),
            (StringConstant left, StringConstant right) when binary.Operator == "+" =>
                new StringConstant(left.Length + right.Length),
            _ => (Constant?)null,
        },
        CallExpression call => Call(call, scope, iota),
        _ => null,
    });

    private T? Nested<T>(Func<T?> step)
        where T : class
    {
        try
        {
            return ++_depth > MaxDepth ? null : step();
        }
        finally
        {
            _depth--;
        }
    }

    private Constant? Named(Expression name, Scope scope) => _resolver.Names.FindValue(name, scope) switch
    {
        { Declaration: { Syntax.IsConstant: true } declared } => ValueOf(declared),
        { Name: { Absence: { } absence } value } when value.Package != Universe.C => throw absence,
        null when name is NameExpression { Name: not ("true" or "false") } unknown =>
            throw scope.Error(unknown.Offset, $"unknown constant {unknown.Name}; declare it, or check --tags"),
        _ => null,
    };

    private Constant? ValueOf(Declared<ValueSyntax> declared)
    {
        var (syntax, scope) = (declared.Syntax, Scope.Of(declared));
        if (_known.TryGetValue(syntax, out var value))
        {
            return value;
        }

        if (!_underWay.Add(syntax))
        {
            throw scope.Error(syntax.ValuesOffset, $"constant cycle: {syntax.Name} is defined in terms of itself");
        }

        try
        {
            value = Parser.ParseValue(declared.File.Source, syntax) is { } expression
                ? Evaluate(expression, scope, syntax.Iota)
                : null;

            return _known[syntax] = syntax.Type is null ? value : Convert(value, syntax.Type, scope);
        }
        finally
        {
            _underWay.Remove(syntax);
        }
    }

    private Constant? Call(CallExpression call, Scope scope, int iota)
    {
        switch (call.Callee, call.Arguments)
        {
            case (NameExpression { Name: "len" or "cap" }, [var operand]):
                return Evaluate(operand, scope, iota) is StringConstant text
                    ? NumberConstant.Integer(text.Length)
                    : Number(ArrayLength(TypeOf(operand, scope)));

            case (NameExpression { Name: "min" or "max" } pick, [_, ..]):
                return call.Arguments.Select(argument => Evaluate(argument, scope, iota) as NumberConstant).Aggregate(
                    (best, next) => best is null || next is null ? null
                        : best.IsLessThan(next) == (pick.Name == "min") ? best : next);

            case (SelectorExpression { Operand: NameExpression package, Name: var function }, [var operand])
                when _resolver.Names.IsUnsafe(package.Name, scope):
                var layout = TypeOf(operand, scope) is { } typed ? _sizes.Of(typed.Syntax, typed.Scope) : null;
                var measure = function == "Sizeof" ? layout?.Size : function == "Alignof" ? layout?.Alignment : null;
                return Number(measure, _sizes.WordSize * 8);

            case (not NameExpression { Name: "real" or "imag" }, [var operand]) when AsType(call.Callee) is { } type:
                return Convert(Evaluate(operand, scope, iota), type, scope);

            default:
                return null;
        }
    }

    private Constant? Convert(Constant? value, TypeSyntax type, Scope scope)
    {
        if (value is not NumberConstant number
            || _resolver.ShapeOf(type, scope).Leaf is not PredeclaredType { Name: var name })
        {
            return value;
        }

        var isUnsigned = name.StartsWith("uint", StringComparison.Ordinal) || name == "byte";
        return name switch
        {
            "string" => new StringConstant(number.AsRune().Utf8SequenceLength),
            "float32" or "float64" => number with { IsInteger = false, UnsignedBits = 0 },
            _ => number.Whole is { } whole
                ? NumberConstant.Integer(whole, isUnsigned ? _sizes.OfBasic(name) * 8 : 0)
                : null,
        };
    }

    private long? ArrayLength(Typed? typed) =>
        ShapeOf(typed) is { Literal: ArraySyntax { Length: { } length } } shape
            ? Length(length, shape.Scope)
            : null;

    /// <summary>The type of an operand of len or Sizeof, for the forms that such operands take in practice.</summary>
    private Typed? TypeOf(Expression expression, Scope scope) => Nested(() => expression switch
    {
        CompositeExpression { Type: TypeExpression { Type: ArraySyntax { Length: null } array } } literal =>
            CountElements(literal.Keys, scope) is { } count
                ? new Typed(array with { Length = new LiteralExpression(TokenKind.Number, $"{count}") }, scope)
                : null,
        CompositeExpression literal => Typed.Of(AsType(literal.Type), scope),
        CallExpression { Arguments: [_], Callee: not NameExpression { Name: "new" or "make" or "len" } } conversion =>
            Typed.Of(AsType(conversion.Callee), scope),
        LiteralExpression { Kind: TokenKind.Number, Text: var digits } when digits.All(char.IsAsciiDigit) =>
            new Typed(new NameSyntax(Universe.Nowhere, null, "int", []), scope),
        _ when _resolver.Names.FindValue(expression, scope)?.Declaration is { } value => TypeOf(value),
        SelectorExpression selector => FieldType(TypeOf(selector.Operand, scope), selector.Name),
        _ => null,
    });

    private Typed? TypeOf(Declared<ValueSyntax> value) =>
        value.Syntax.Type is { } written ? new Typed(written, Scope.Of(value))
        : Parser.ParseValue(value.File.Source, value.Syntax) is { } initial ? TypeOf(initial, Scope.Of(value))
        : null;

    private Typed? FieldType(Typed? owner, string name) =>
        ShapeOf(owner) is { Literal: StructSyntax syntax } shape
            ? Typed.Of(Array.Find(syntax.Fields, field => field.Name == name).Type, shape.Scope)
            : null;

    private Shape? ShapeOf(Typed? typed) => typed is null ? null : _resolver.ShapeOf(typed.Syntax, typed.Scope);

    private long? CountElements(Expression?[] keys, Scope scope)
    {
        long? next = 0;
        long count = 0;

        foreach (var key in keys)
        {
            if ((next = (key is null ? next : Length(key, scope)) + 1) is null)
            {
                return null;
            }

            count = Math.Max(count, next.Value);
        }

        return count;
    }

    private sealed record Typed(TypeSyntax Syntax, Scope Scope)
    {
        public static Typed? Of(TypeSyntax? syntax, Scope scope) => syntax is null ? null : new Typed(syntax, scope);
    }
}
