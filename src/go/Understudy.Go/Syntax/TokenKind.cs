namespace Understudy.Go.Syntax;

internal enum TokenKind : byte
{
    EndOfFile,
    Identifier,
    Number,
    Rune,
    String,

    Semicolon,
    Comma,
    Colon,
    Period,
    Ellipsis,
    OpenParen,
    CloseParen,
    OpenBracket,
    CloseBracket,
    OpenBrace,
    CloseBrace,

    Assign,
    Arrow,
    Bar,
    Star,
    Tilde,
    OtherOperator,

    Chan,
    Const,
    Func,
    Import,
    Interface,
    Map,
    Package,
    Struct,
    Type,
    Var,
    OtherKeyword,
}
