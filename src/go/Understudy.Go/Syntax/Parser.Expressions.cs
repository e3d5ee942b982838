namespace Understudy.Go.Syntax;

internal ref partial struct Parser
{
    private readonly int Precedence => Kind switch
    {
        TokenKind.Star => 5,
        TokenKind.Bar => 4,
        TokenKind.OtherOperator => System.Text.Encoding.ASCII.GetString(_scanner.Bytes) switch
        {
            "/" or "%" or "<<" or ">>" or "&" or "&^" => 5,
            "+" or "-" or "^" => 4,
            "==" or "!=" or "<" or "<=" or ">" or ">=" => 3,
            "&&" => 2,
            "||" => 1,
            _ => 0,
        },
        _ => 0,
    };

    private Expression ParseExpression(int minimumPrecedence = 1)
    {
        var outerDepth = _depth;
        var left = ParseUnary();

        while (Precedence is var precedence && precedence >= minimumPrecedence)
        {
            // A long chain is as deep a tree as real nesting, and those who walk it recurse.
            Descend();
            left = new BinaryExpression(TakeText(), left, ParseExpression(precedence + 1));
        }

        _depth = outerDepth;
        return left;
    }

    private Expression ParseUnary()
    {
        var outerDepth = _depth;
        Descend();

        var expression = Kind is TokenKind.OtherOperator or TokenKind.Star or TokenKind.Tilde
            ? new UnaryExpression(TakeText(), ParseUnary())
            : ParseSuffixes(ParseOperand());

        _depth = outerDepth;
        return expression;
    }

    private Expression ParseOperand()
    {
        switch (Kind)
        {
            case TokenKind.Identifier:
                return new NameExpression(_scanner.Start, ExpectName("a name"));

            case TokenKind.Number or TokenKind.Rune or TokenKind.String:
                return new LiteralExpression(Kind, TakeText());

            case TokenKind.OpenParen:
                _scanner.Next();
                var inner = ParseExpression();
                Expect(TokenKind.CloseParen, "')'");
                return inner;

            default:
                return StartsType ? new TypeExpression(ParseType()) : throw Unexpected("a value");
        }
    }

    private Expression ParseSuffixes(Expression operand)
    {
        while (true)
        {
            if (Accept(TokenKind.Period))
            {
                operand = new SelectorExpression(operand, ExpectName("a name"));
            }
            else if (Kind == TokenKind.OpenBracket)
            {
                _scanner.SkipBracketed();
                operand = new IndexExpression(operand);
            }
            else if (Accept(TokenKind.OpenParen))
            {
                operand = new CallExpression(operand, ParseArguments());
            }
            else if (Kind == TokenKind.OpenBrace)
            {
                operand = new CompositeExpression(operand, ParseKeys(operand));
            }
            else
            {
                return operand;
            }

            Descend();
        }
    }

    private Expression[] ParseArguments()
    {
        var arguments = new List<Expression>();
        while (!Accept(TokenKind.CloseParen))
        {
            arguments.Add(ParseExpression());
            Accept(TokenKind.Ellipsis);
            EndElement(TokenKind.Comma, TokenKind.CloseParen, "',' or ')'");
        }

        return [.. arguments];
    }

    /// <summary>Only the elements of <c>[...]T{…}</c> matter, since they give the array its length.</summary>
    private Expression?[] ParseKeys(Expression type)
    {
        if (type is not TypeExpression { Type: ArraySyntax { Length: null } })
        {
            _scanner.SkipBracketed();
            return [];
        }

        _scanner.Next();

        var keys = new List<Expression?>();
        while (!Accept(TokenKind.CloseBrace))
        {
            var first = ParseElement();
            var isKey = Accept(TokenKind.Colon);
            if (isKey)
            {
                ParseElement();
            }

            keys.Add(isKey ? first : null);
            EndElement(TokenKind.Comma, TokenKind.CloseBrace, "',' or '}'");
        }

        return [.. keys];
    }

    private Expression? ParseElement()
    {
        if (Kind != TokenKind.OpenBrace)
        {
            return ParseExpression();
        }

        _scanner.SkipBracketed();
        return null;
    }
}
