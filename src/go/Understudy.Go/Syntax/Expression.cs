namespace Understudy.Go.Syntax;

/// <summary>An expression. Only array lengths, and the constants that they mention, are ever parsed.</summary>
internal abstract record Expression;

internal sealed record LiteralExpression(TokenKind Kind, string Text) : Expression;

internal sealed record NameExpression(int Offset, string Name) : Expression;

internal sealed record SelectorExpression(Expression Operand, string Name) : Expression;

internal sealed record UnaryExpression(string Operator, Expression Operand) : Expression;

internal sealed record BinaryExpression(string Operator, Expression Left, Expression Right) : Expression;

internal sealed record CallExpression(Expression Callee, Expression[] Arguments) : Expression;

internal sealed record IndexExpression(Expression Operand) : Expression;

/// <summary>A type literal where a value could stand, as in <c>[]byte("x")</c>.</summary>
internal sealed record TypeExpression(TypeSyntax Type) : Expression;

/// <summary>A composite literal, with one key (or null) per element.</summary>
internal sealed record CompositeExpression(Expression Type, Expression?[] Keys) : Expression;
