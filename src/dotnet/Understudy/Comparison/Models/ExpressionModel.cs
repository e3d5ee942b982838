using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using System.Linq.Expressions;
using System.Reflection;
using System.Runtime.CompilerServices;

namespace Understudy;

/// <summary>
/// Turns an expression tree into its code and its values. The code knows parameters by position, and a captured
/// variable is a value like a literal, so neither names nor closure classes matter.
/// </summary>
internal sealed class ExpressionModel : ExpressionVisitor
{
    private readonly List<object?> _tokens = [];
    private readonly List<object?> _values = [];
    private readonly List<ParameterExpression> _declared = [];
    private readonly List<LabelTarget> _labels = [];

    public static bool Reads(Type type) =>
        type.Namespace == "System.Linq.Expressions"
        && ShapeBuilder.Descends(type, "System.Linq.Expressions.Expression");

    public static DocumentObject From(object tree)
    {
        var model = new ExpressionModel();
        model.Visit((Expression)tree);

        // Keyed, so that no option lets the values change places.
        return new(
        [
            ("Code", new ExpressionCode(model._tokens, (Expression)tree)),
            ("Values", model._values.Index().ToDictionary()),
        ]);
    }

    /// <summary>The code, with captured variables as their values.</summary>
    public static string Describe(object tree) => new ValueWriter().Visit((Expression)tree).ToString();

    public override Expression? Visit(Expression? node)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();

        if (node is not null && TryEvaluate(node, out var value))
        {
            _tokens.Add(ExpressionType.Constant);
            _values.Add(value);
        }
        else if (node is null || node.NodeType == ExpressionType.Extension)
        {
            // Only its own Equals knows what a library's node holds.
            _tokens.Add(node);
        }
        else
        {
            _tokens.AddRange([node.NodeType, node.Type, Detail(node)]);
            base.Visit(node);
            _tokens.Add(")");
        }

        return node;
    }

    protected override Expression VisitLambda<T>(Expression<T> node)
    {
        Declare([.. node.Parameters]);
        return base.VisitLambda(node);
    }

    protected override Expression VisitBlock(BlockExpression node)
    {
        Declare([.. node.Variables]);
        return base.VisitBlock(node);
    }

    protected override CatchBlock VisitCatchBlock(CatchBlock node)
    {
        _tokens.Add(node.Test);
        Declare(node.Variable is null ? [] : [node.Variable]);
        return base.VisitCatchBlock(node);
    }

    protected override SwitchCase VisitSwitchCase(SwitchCase node)
    {
        _tokens.Add(node.TestValues.Count);
        return base.VisitSwitchCase(node);
    }

    protected override MemberBinding VisitMemberBinding(MemberBinding node)
    {
        _tokens.AddRange([node.BindingType, Identity(node.Member)]);
        base.VisitMemberBinding(node);
        _tokens.Add(")");
        return node;
    }

    protected override ElementInit VisitElementInit(ElementInit node)
    {
        _tokens.Add(node.AddMethod);
        return base.VisitElementInit(node);
    }

    protected override LabelTarget? VisitLabelTarget(LabelTarget? node)
    {
        if (node is not null && !_labels.Contains(node))
        {
            _labels.Add(node);
        }

        _tokens.Add(node is null ? null : _labels.IndexOf(node));
        return node;
    }

    private void Declare(params ParameterExpression[] variables)
    {
        _tokens.Add(variables.Length);
        _declared.AddRange(variables);
    }

    /// <summary>What tells a node from others of its kind and type, besides its children.</summary>
    private object? Detail(Expression node) => node switch
    {
        ParameterExpression parameter => _declared.LastIndexOf(parameter) is >= 0 and var at ? at : parameter.Name,
        MemberExpression access => Identity(access.Member),
        MethodCallExpression call => call.Method,
        BinaryExpression binary => binary.Method,
        UnaryExpression unary => unary.Method,
        NewExpression creation => creation.Constructor,
        TypeBinaryExpression test => test.TypeOperand,
        IndexExpression index => index.Indexer,
        SwitchExpression choice => choice.Comparison,
        GotoExpression jump => jump.Kind,
        DynamicExpression late => late.Binder,
        _ => null,
    };

    // A tree that is built by hand may reach a member through a derived type.
    private static (Type?, string) Identity(MemberInfo member) => (member.DeclaringType, member.Name);

    /// <summary>A literal, or a variable and its members. A static property, such as a clock, is code.</summary>
    private static bool TryEvaluate(Expression? node, out object? value)
    {
        value = null;
        switch (node)
        {
            case ConstantExpression constant:
                value = constant.Value;
                return true;
            case MemberExpression { Expression: null, Member: FieldInfo field }:
                return TryRead(field, null, out value);
            case MemberExpression access when TryEvaluate(access.Expression, out var owner):
                return owner is not (null or IOpaque) && TryRead(access.Member, owner, out value);
            case UnaryExpression { NodeType: ExpressionType.Convert, Method: null } cast
                when TryEvaluate(cast.Operand, out value):
                return TryConvert(Nullable.GetUnderlyingType(cast.Type) ?? cast.Type, ref value);
            default:
                return false;
        }
    }

    private static bool TryRead(MemberInfo member, object? owner, out object? value)
    {
        try
        {
            value = member is FieldInfo field ? field.GetValue(owner) : ((PropertyInfo)member).GetValue(owner);
            return true;
        }
        catch (TargetInvocationException)
        {
            value = null;
            return false;
        }
    }

    /// <summary>The compiler converts a literal itself, and leaves the conversion of a variable in the tree.</summary>
    private static bool TryConvert(Type target, ref object? value)
    {
        if (value is null || target.IsInstanceOfType(value))
        {
            return true;
        }

        if (!target.IsPrimitive || Type.GetTypeCode(value.GetType()) is < TypeCode.Char or > TypeCode.UInt64)
        {
            return false;
        }

        try
        {
            value = Convert.ChangeType(value, target, CultureInfo.InvariantCulture);
            return true;
        }
        catch (Exception exception) when (exception is OverflowException or InvalidCastException)
        {
            return false;
        }
    }

    /// <summary>Puts a parameter in the place of each value, since a parameter's name is printed as it is.</summary>
    private sealed class ValueWriter : ExpressionVisitor
    {
        private static readonly PrintOptions Brief = new() { MaxDepth = 2, MaxLength = 120 };

        [return: NotNullIfNotNull(nameof(node))]
        public override Expression? Visit(Expression? node)
        {
            RuntimeHelpers.EnsureSufficientExecutionStack();

            return node is null || node.NodeType == ExpressionType.Extension ? node
                : TryEvaluate(node, out var value) ? Expression.Parameter(node.Type, ValuePrinter.Print(value, Brief))
                : base.Visit(node);
        }
    }
}

/// <summary>The operations of an expression tree, without its values.</summary>
internal readonly struct ExpressionCode(List<object?> tokens, Expression tree) : IEquatable<ExpressionCode>
{
    private readonly List<object?> _tokens = tokens;

    public bool Equals(ExpressionCode other) => _tokens.SequenceEqual(other._tokens);

    public override bool Equals(object? obj) => obj is ExpressionCode other && Equals(other);

    public override int GetHashCode() => _tokens.Aggregate(0, HashCode.Combine);

    public override string ToString() => ExpressionModel.Describe(tree);
}
