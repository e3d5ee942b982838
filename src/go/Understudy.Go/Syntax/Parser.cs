using System.Runtime.InteropServices;
using System.Text;
using Understudy.Go.Diagnostics;

namespace Understudy.Go.Syntax;

/// <summary>Parses the declarations of a Go file. Bodies and initialisers are skipped, not checked.</summary>
internal ref partial struct Parser
{
    [ThreadStatic]
    private static Scratch? ThreadScratch;

    private readonly Scratch _scratch = ThreadScratch ??= new Scratch();
    private Scanner _scanner;
    private int _depth;

    // Most signatures and struct fields in a package are never needed. Checking their syntax without building it
    // spares the memory, and touching fresh memory is what a short run spends most of its time on.
    private bool _isOnlyChecking;

    private Parser(SourceFile file, ReadOnlySpan<byte> text, int offset)
    {
        _scanner = new Scanner(file, text, offset);
        _scanner.Next();
    }

    private readonly TokenKind Kind => _scanner.Kind;

    public static FileSyntax ParseFile(SourceFile source, ReadOnlySpan<byte> text)
    {
        SourceEncoding.Validate(source, text);

        var parser = new Parser(source, text, 0);
        var file = parser.ParseHead(source);
        while (parser.Kind != TokenKind.EndOfFile)
        {
            parser.ParseDeclaration(file);
        }

        return file;
    }

    /// <summary>Parses no further than the imports.</summary>
    public static FileSyntax ParseImports(SourceFile source, ReadOnlySpan<byte> text)
    {
        SourceEncoding.Validate(source, text);

        return new Parser(source, text, 0).ParseHead(source);
    }

    /// <summary>Parses the initialiser of a constant or variable. Null when it has none of its own.</summary>
    public static Expression? ParseValue(SourceFile source, ValueSyntax value)
    {
        if (value.ValuesOffset < 0)
        {
            return null;
        }

        var parser = At(new Place(source, value.ValuesOffset));
        for (var skipped = 0; skipped < value.Index; skipped++)
        {
            parser.ParseExpression();
            if (!parser.Accept(TokenKind.Comma))
            {
                return null;
            }
        }

        return parser.ParseExpression();
    }

    public static FuncSyntax ParseSignature(Place place) => At(place).ParseSignature();

    public static FieldSyntax[] ParseFields(Place place) => ((StructSyntax)At(place).ParseType()).Fields;

    private static Parser At(Place place) => new(place.File, place.File.Content, place.Offset);

    private FileSyntax ParseHead(SourceFile source)
    {
        Expect(TokenKind.Package, "'package', which begins every Go file");

        var offset = _scanner.Start;
        var file = new FileSyntax(source, ExpectName("a package name"), offset);
        file.ImportSection = _scanner.Start.._scanner.Start;
        EndDeclaration();

        while (Kind == TokenKind.Import)
        {
            ParseSpecs(file);
            file.ImportSection = file.ImportSection.Start.._scanner.Start;
            EndDeclaration();
        }

        return file;
    }

    private void ParseDeclaration(FileSyntax file)
    {
        switch (Kind)
        {
            case TokenKind.Func:
                ParseFunction(file);
                break;
            case TokenKind.Type or TokenKind.Const or TokenKind.Var:
                ParseSpecs(file);
                break;
            case TokenKind.Import:
                throw _scanner.Error(_scanner.Start, "imports must come before other declarations; move this one up");
            default:
                throw Unexpected("a declaration (func, type, const or var)");
        }

        EndDeclaration();
    }

    /// <summary>Parses one spec, or a parenthesised group of them, after its keyword.</summary>
    private void ParseSpecs(FileSyntax file)
    {
        var keyword = Kind;
        var atKeyword = _scanner;
        _scanner.Next();

        var isGroup = Accept(TokenKind.OpenParen);
        var group = isGroup && keyword == TokenKind.Type
            ? new TypeGroup(atKeyword.TakeComments(isLikelyNeeded: false))
            : null;
        ValueSyntax? previous = null;

        for (var iota = 0; isGroup ? !Accept(TokenKind.CloseParen) : iota == 0; iota++)
        {
            switch (keyword)
            {
                case TokenKind.Import:
                    file.Imports.Add(ParseImport());
                    break;
                case TokenKind.Type:
                    file.Types.Add(ParseTypeDeclaration(isGroup ? _scanner : atKeyword, group));
                    break;
                default:
                    previous = ParseValues(file, keyword == TokenKind.Const ? iota : -1, previous);
                    break;
            }

            if (isGroup)
            {
                EndElement(TokenKind.Semicolon, TokenKind.CloseParen, "a line end or ')'");
            }
        }
    }

    private ImportSyntax ParseImport()
    {
        var alias = Accept(TokenKind.Period) ? "." : Kind == TokenKind.Identifier ? ExpectName("a name") : null;
        var offset = _scanner.Start;
        if (Kind != TokenKind.String)
        {
            throw Unexpected("an import path in quotes");
        }

        var path = Literals.UnquoteText(TakeText());
        if (path is null || !Identifiers.IsImportPath(path))
        {
            throw _scanner.Error(offset, "this is not a valid import path");
        }

        return new ImportSyntax(offset, alias, path);
    }

    private TypeDeclarationSyntax ParseTypeDeclaration(Scanner first, TypeGroup? group)
    {
        var offset = _scanner.Start;
        var name = ExpectName("a type name");
        var typeParameters = Kind == TokenKind.OpenBracket && LooksLikeTypeParameters() ? ParseTypeParameters() : [];
        var isAlias = Accept(TokenKind.Assign);

        var comments = first.TakeComments(isLikelyNeeded: Kind == TokenKind.Interface);
        var isParenthesised = Kind == TokenKind.OpenParen;
        var type = Kind == TokenKind.Struct ? CheckStruct() : ParseType();

        return new TypeDeclarationSyntax(offset, name, typeParameters, isAlias, type, comments)
        {
            Group = group,
            IsParenthesised = isParenthesised,
        };
    }

    private StructSyntax CheckStruct()
    {
        var place = _scanner.Place;

        _isOnlyChecking = true;
        ParseType();
        _isOnlyChecking = false;

        return new StructSyntax { Deferred = place };
    }

    private ValueSyntax ParseValues(FileSyntax file, int iota, ValueSyntax? previous)
    {
        var names = _scratch.Names;
        names.Clear();

        do
        {
            names.Add(ExpectName("a name"));
        }
        while (Accept(TokenKind.Comma));

        var type = StartsType ? ParseType() : null;
        var valuesOffset = -1;

        if (Accept(TokenKind.Assign))
        {
            valuesOffset = _scanner.Start;
            SkipValues();
        }
        else if (iota > 0 && previous is not null)
        {
            (type, valuesOffset) = (previous.Type, previous.ValuesOffset);
        }
        else if (type is null || iota >= 0)
        {
            throw Unexpected(iota >= 0 ? "'=' and a value" : "a type or '='");
        }

        for (var index = 0; index < names.Count; index++)
        {
            file.Values.Add(new ValueSyntax(names[index], type, valuesOffset, index, iota));
        }

        return file.Values[^1];
    }

    private void SkipValues()
    {
        do
        {
            switch (Kind)
            {
                case TokenKind.OpenParen or TokenKind.OpenBracket or TokenKind.OpenBrace:
                    _scanner.SkipBracketed();
                    break;
                case TokenKind.EndOfFile or TokenKind.Semicolon or TokenKind.CloseParen or TokenKind.CloseBracket
                    or TokenKind.CloseBrace or TokenKind.Const or TokenKind.Var or TokenKind.Type
                    or TokenKind.Import or TokenKind.Package or TokenKind.OtherKeyword:
                    throw Unexpected("a value");
                default:
                    _scanner.Next();
                    break;
            }
        }
        while (Kind is not (TokenKind.Semicolon or TokenKind.CloseParen));
    }

    private void ParseFunction(FileSyntax file)
    {
        var atKeyword = _scanner;
        _scanner.Next();

        var receiver = Kind == TokenKind.OpenParen ? ParseReceiver() : null;
        var offset = _scanner.Start;
        var name = ExpectName("a function name");
        var typeParameters = Kind == TokenKind.OpenBracket ? ParseTypeParameters() : [];
        var signaturePlace = _scanner.Place;

        var isLikelyNeeded = receiver is not null
            && Identifiers.IsExported(receiver.TypeName)
            && Identifiers.IsExported(name);
        _isOnlyChecking = !isLikelyNeeded;
        var signature = ParseSignature();
        _isOnlyChecking = false;

        if (Kind == TokenKind.OpenBrace)
        {
            _scanner.SkipBracketed();
        }

        if (receiver is null)
        {
            file.Functions.Add(new FunctionSyntax(name, typeParameters, signaturePlace)
            {
                Offset = offset,
                Comments = atKeyword.TakeComments(isLikelyNeeded: false),
            });
            return;
        }

        file.Methods.Add(new MethodSyntax(offset, name, receiver, atKeyword.TakeComments(isLikelyNeeded))
        {
            HasTypeParameters = typeParameters.Length > 0,
            Signature = isLikelyNeeded ? signature : null,
            DeferredSignature = signaturePlace,
        });
    }

    private ReceiverSyntax ParseReceiver()
    {
        var offset = _scanner.Start;
        var type = ParseParameters(out _) is [var only] ? only.Type : null;

        if ((type is PointerSyntax pointer ? pointer.Element : type) is not NameSyntax { Qualifier: null } name
            || !Array.TrueForAll(name.Arguments, argument => argument is NameSyntax))
        {
            throw _scanner.Error(offset, "a method needs exactly one receiver, of a type declared in its package");
        }

        var typeParameters = name.Arguments.Length == 0
            ? []
            : Array.ConvertAll(name.Arguments, argument => ((NameSyntax)argument).Name);

        return new ReceiverSyntax(name.Name, type is PointerSyntax, typeParameters);
    }

    private string TakeText()
    {
        var text = Encoding.UTF8.GetString(_scanner.Bytes);
        _scanner.Next();
        return text;
    }

    private bool Accept(TokenKind kind)
    {
        if (Kind != kind)
        {
            return false;
        }

        _scanner.Next();
        return true;
    }

    private void Expect(TokenKind kind, string expected)
    {
        if (!Accept(kind))
        {
            throw Unexpected(expected);
        }
    }

    private string ExpectName(string expected)
    {
        var name = Kind == TokenKind.Identifier && !_isOnlyChecking ? _scanner.Word : "";
        Expect(TokenKind.Identifier, expected);
        return name;
    }

    /// <summary>Takes the separator after an element of a list; the last element may go without.</summary>
    private void EndElement(TokenKind separator, TokenKind closer, string expected)
    {
        if (Kind != closer)
        {
            Expect(separator, expected);
        }
    }

    private void EndDeclaration() => EndElement(TokenKind.Semicolon, TokenKind.EndOfFile, "a line end");

    private void Descend()
    {
        if (++_depth > Limits.Nesting)
        {
            throw _scanner.Error(_scanner.Start, $"nested more than {Limits.Nesting} deep; give the inner part a name");
        }
    }

    private readonly InputException Unexpected(string expected) =>
        _scanner.Error(_scanner.Start, $"expected {expected}, found {_scanner.Description}");

    /// <summary>Moves the items that a list has gained since <paramref name="start"/> into an array.</summary>
    private readonly T[] TakeFrom<T>(List<T> stack, int start)
    {
        var items = _isOnlyChecking ? [] : CollectionsMarshal.AsSpan(stack)[start..].ToArray();
        stack.RemoveRange(start, stack.Count - start);

        return items;
    }

    /// <summary>Stacks on which lists are gathered, nested ones on top, so that each is allocated once.</summary>
    private sealed class Scratch
    {
        public List<ParameterSyntax> Parameters { get; } = [];

        public List<FieldSyntax> Fields { get; } = [];

        public List<string> Names { get; } = [];
    }
}
