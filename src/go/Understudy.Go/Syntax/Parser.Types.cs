namespace Understudy.Go.Syntax;

internal ref partial struct Parser
{
    // What stands for every name, and for every other common type, while only checking.
    private static readonly NameSyntax CheckedName = new(0, null, "", []);
    private static readonly NameSyntax CheckedType = new(0, "", "", []);

    private readonly bool StartsType => Kind is TokenKind.Identifier or TokenKind.Star or TokenKind.OpenBracket
        or TokenKind.OpenParen or TokenKind.Func or TokenKind.Struct or TokenKind.Interface or TokenKind.Map
        or TokenKind.Chan or TokenKind.Arrow;

    private TypeSyntax ParseType()
    {
        if (!StartsType)
        {
            throw Unexpected("a type");
        }

        Descend();
        var type = Kind == TokenKind.Identifier ? ParseTypeName() : ParseTypeLiteral();
        _depth--;

        return type;
    }

    private NameSyntax ParseTypeName()
    {
        var offset = _scanner.Start;

        return FinishTypeName(offset, ExpectName("a type name"));
    }

    private NameSyntax FinishTypeName(int offset, string first)
    {
        var (qualifier, name) = Accept(TokenKind.Period) ? (first, ExpectName("a type name")) : (null, first);
        if (!Accept(TokenKind.OpenBracket))
        {
            return !_isOnlyChecking ? new NameSyntax(offset, qualifier, name, [])
                : qualifier is null ? CheckedName
                : CheckedType;
        }

        var arguments = new List<TypeSyntax>();
        do
        {
            arguments.Add(ParseType());
            EndElement(TokenKind.Comma, TokenKind.CloseBracket, "',' or ']'");
        }
        while (!Accept(TokenKind.CloseBracket));

        return new NameSyntax(offset, qualifier, name, [.. arguments]);
    }

    private TypeSyntax ParseTypeLiteral()
    {
        var (kind, offset) = (Kind, _scanner.Start);
        _scanner.Next();

        switch (kind)
        {
            case TokenKind.Star:
                var target = ParseType();
                return _isOnlyChecking ? CheckedType : new PointerSyntax(target);

            case TokenKind.OpenBracket when Accept(TokenKind.CloseBracket):
                return new SliceSyntax(ParseType());

            case TokenKind.OpenBracket:
                var length = Accept(TokenKind.Ellipsis) ? null : ParseExpression();
                Expect(TokenKind.CloseBracket, "']'");
                return new ArraySyntax(offset, length, ParseType());

            case TokenKind.Map:
                Expect(TokenKind.OpenBracket, "'['");
                var key = ParseType();
                Expect(TokenKind.CloseBracket, "']'");
                return new MapSyntax(key, ParseType());

            case TokenKind.Chan:
                var direction = Accept(TokenKind.Arrow) ? ChannelDirection.Send : ChannelDirection.Both;
                return new ChannelSyntax(direction, ParseType());

            case TokenKind.Arrow:
                Expect(TokenKind.Chan, "'chan'");
                return new ChannelSyntax(ChannelDirection.Receive, ParseType());

            case TokenKind.Func:
                return ParseSignature();

            case TokenKind.Struct:
                return ParseStruct();

            case TokenKind.Interface:
                return ParseInterface();

            default:
                var parenthesised = ParseType();
                Expect(TokenKind.CloseParen, "')'");
                return parenthesised;
        }
    }

    private StructSyntax ParseStruct()
    {
        Expect(TokenKind.OpenBrace, "'{'");

        var start = _scratch.Fields.Count;
        while (!Accept(TokenKind.CloseBrace))
        {
            ParseFields(_scratch.Fields);
            EndElement(TokenKind.Semicolon, TokenKind.CloseBrace, "a line end or '}'");
        }

        return new StructSyntax { Fields = TakeFrom(_scratch.Fields, start) };
    }

    private void ParseFields(List<FieldSyntax> fields)
    {
        var isPointer = Accept(TokenKind.Star);
        var offset = _scanner.Start;
        var name = ExpectName("a field or '}'");

        if (isPointer || (Kind != TokenKind.Comma && !TypeFollowsName()))
        {
            var embedded = FinishTypeName(offset, name);
            fields.Add(new FieldSyntax(embedded.Name, isPointer ? new PointerSyntax(embedded) : embedded, Tag(), true));
            return;
        }

        List<string>? others = null;
        while (Accept(TokenKind.Comma))
        {
            (others ??= []).Add(ExpectName("a field name"));
        }

        var field = new FieldSyntax(name, ParseType(), Tag(), false);
        fields.Add(field);

        for (var index = 0; index < others?.Count; index++)
        {
            fields.Add(field with { Name = others[index] });
        }
    }

    private string? Tag() => Kind == TokenKind.String ? TakeText() : null;

    /// <summary>After an identifier, tells <c>name [2]T</c> from the generic type <c>Name[T]</c>.</summary>
    private readonly bool TypeFollowsName()
    {
        if (Kind != TokenKind.OpenBracket)
        {
            return StartsType;
        }

        var ahead = this;
        ahead._scanner.SkipBracketed();
        return ahead.StartsType;
    }

    private InterfaceSyntax ParseInterface()
    {
        Expect(TokenKind.OpenBrace, "'{'");

        var methods = new List<MethodSyntax>();
        var embedded = new List<TypeSyntax>();

        while (!Accept(TokenKind.CloseBrace))
        {
            var ahead = _scanner;
            ahead.Next();

            if (Kind == TokenKind.Identifier && ahead.Kind == TokenKind.OpenParen)
            {
                var (offset, comments) = (_scanner.Start, _scanner.TakeComments(isLikelyNeeded: false));
                methods.Add(
                    new MethodSyntax(offset, ExpectName("a name"), null, comments) { Signature = ParseSignature() });
            }
            else if (StartsType || Kind == TokenKind.Tilde)
            {
                embedded.Add(ParseConstraint());
            }
            else
            {
                throw Unexpected("a method, an embedded type or '}'");
            }

            EndElement(TokenKind.Semicolon, TokenKind.CloseBrace, "a line end or '}'");
        }

        return new InterfaceSyntax([.. methods], [.. embedded]);
    }

    private TypeSyntax ParseConstraint()
    {
        var terms = new List<TypeSyntax>();
        do
        {
            terms.Add(Accept(TokenKind.Tilde) ? new ApproximationSyntax(ParseType()) : ParseType());
        }
        while (Accept(TokenKind.Bar));

        return terms is [var only] ? only : new UnionSyntax([.. terms]);
    }
}
