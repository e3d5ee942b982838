using System.Runtime.InteropServices;

namespace Understudy.Go.Syntax;

internal ref partial struct Parser
{
    private static readonly FuncSyntax CheckedSignature = new([], [], IsVariadic: false);

    private FuncSyntax ParseSignature()
    {
        var parameters = ParseParameters(out var isVariadic);
        var results = ParseResults();

        return _isOnlyChecking ? CheckedSignature : new FuncSyntax(parameters, results, isVariadic);
    }

    private ParameterSyntax[] ParseResults()
    {
        if (Kind != TokenKind.OpenParen)
        {
            return StartsType && ParseType() is var only && !_isOnlyChecking ? [new ParameterSyntax(null, only)] : [];
        }

        var offset = _scanner.Start;
        var results = ParseParameters(out var isVariadic);

        return isVariadic ? throw _scanner.Error(offset, "a result cannot be variadic; return a slice") : results;
    }

    private ParameterSyntax[] ParseParameters(out bool isVariadic)
    {
        var offset = _scanner.Start;
        Expect(TokenKind.OpenParen, "'('");

        isVariadic = false;
        if (Accept(TokenKind.CloseParen))
        {
            return [];
        }

        var parameters = _scratch.Parameters;
        var (start, hasNames) = (parameters.Count, false);
        do
        {
            if (isVariadic)
            {
                throw _scanner.Error(_scanner.Start, "only the last parameter can be variadic");
            }

            parameters.Add(ParseParameter(out isVariadic));
            hasNames |= parameters[^1].Name is not null;
            EndElement(TokenKind.Comma, TokenKind.CloseParen, "',' or ')'");
        }
        while (!Accept(TokenKind.CloseParen));

        if (hasNames)
        {
            GroupNames(CollectionsMarshal.AsSpan(parameters)[start..], offset, isVariadic);
        }

        return TakeFrom(parameters, start);
    }

    private ParameterSyntax ParseParameter(out bool isVariadic)
    {
        string? name = null;
        if (Kind == TokenKind.Identifier)
        {
            var offset = _scanner.Start;
            name = ExpectName("a name");

            if (Kind != TokenKind.Ellipsis && !TypeFollowsName())
            {
                isVariadic = false;
                return new ParameterSyntax(null, FinishTypeName(offset, name));
            }
        }
        else if (!StartsType && Kind != TokenKind.Ellipsis)
        {
            throw Unexpected("a parameter or ')'");
        }

        isVariadic = Accept(TokenKind.Ellipsis);
        return new ParameterSyntax(name, ParseType());
    }

    /// <summary>In <c>(a, b int)</c>, "a" was read as a type. Makes it a name for the next type.</summary>
    private readonly void GroupNames(Span<ParameterSyntax> parameters, int offset, bool isVariadic)
    {
        TypeSyntax? shared = null;

        for (var index = parameters.Length - 1; index >= 0; index--)
        {
            if (parameters[index].Name is not null)
            {
                shared = isVariadic && index == parameters.Length - 1 ? null : parameters[index].Type;
            }
            else if (shared is not null && parameters[index].Type is NameSyntax { Qualifier: null, Arguments: [] } name)
            {
                parameters[index] = new ParameterSyntax(name.Name, shared);
            }
            else
            {
                throw _scanner.Error(offset, "named and unnamed parameters are mixed; give each a name and a type");
            }
        }
    }

    private ParameterSyntax[] ParseTypeParameters()
    {
        Expect(TokenKind.OpenBracket, "'['");

        var parameters = new List<ParameterSyntax>();
        do
        {
            var names = new List<string>();
            do
            {
                names.Add(ExpectName("a type parameter"));
            }
            while (Accept(TokenKind.Comma));

            var constraint = ParseConstraint();
            parameters.AddRange(names.Select(name => new ParameterSyntax(name, constraint)));
            EndElement(TokenKind.Comma, TokenKind.CloseBracket, "',' or ']'");
        }
        while (!Accept(TokenKind.CloseBracket));

        return [.. parameters];
    }

    /// <summary>
    /// After <c>type A</c>, tells type parameters from an array length. <c>[P *T]</c> and <c>[P (T)]</c> are
    /// lengths unless a comma follows or a part can only be a type.
    /// </summary>
    private readonly bool LooksLikeTypeParameters()
    {
        var ahead = this;
        ahead._scanner.Next();

        var atName = ahead;
        if (!ahead.Accept(TokenKind.Identifier))
        {
            return false;
        }

        if (ahead.Kind is not (TokenKind.Star or TokenKind.OpenParen))
        {
            return ahead.StartsType || ahead.Kind is TokenKind.Comma or TokenKind.Tilde;
        }

        var expression = atName.ParseExpression();

        return atName.Kind == TokenKind.Comma
               || (atName.Accept(TokenKind.CloseBracket) && atName.Kind == TokenKind.Assign)
               || HasTypeOperand(expression, isLeftmost: true);
    }

    private static bool HasTypeOperand(Expression expression, bool isLeftmost) => expression switch
    {
        TypeExpression or UnaryExpression { Operator: "~" } => true,
        UnaryExpression unary => HasTypeOperand(unary.Operand, false),
        BinaryExpression binary => HasTypeOperand(binary.Left, isLeftmost) || HasTypeOperand(binary.Right, false),
        CallExpression { Callee: NameExpression, Arguments: [var only] } => isLeftmost && HasTypeOperand(only, false),
        _ => false,
    };
}
