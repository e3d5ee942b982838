namespace Understudy.Cli.Templates.Language;

internal sealed partial class TemplateParser
{
    private bool IsAtPipelineEnd => Current.Type == TokenType.Close || Current.Is(")");

    private bool IsAtDeclaration => Current.Type == TokenType.Variable
        && _tokens[_next + 1] is { Type: TokenType.Mark, Text: ":=" or "=" or "," };

    private Pipeline ParsePipeline(int maxVariables = 1)
    {
        var (offset, variables, mark) = (Current.Offset, new List<string>(), "");

        while (mark is "" or "," && variables.Count < maxVariables && IsAtDeclaration)
        {
            variables.Add(Take().Text);
            mark = Take().Text;
        }

        if (mark == ",")
        {
            throw new TemplateException("only a range takes two variables, as in range $i, $item := .List", offset);
        }

        _variables.AddRange(variables);

        List<Node[]> commands = [ParseCommand()];
        while (Accept("|") && !IsAtPipelineEnd)
        {
            commands.Add(ParseCommand());
            if (commands[^1][0] is Literal or DotNode)
            {
                throw new TemplateException("only a function can follow |; name one here", commands[^1][0].Offset);
            }
        }

        return new Pipeline(offset, variables, IsAssignment: mark == "=", commands);
    }

    private Node[] ParseCommand()
    {
        List<Node> words = [ParseOperand()];

        while (!IsAtPipelineEnd && !Current.Is("|"))
        {
            words.Add(Current.FollowsSpace ? ParseOperand() : throw Unexpected("a space, | or }}"));
        }

        return [.. words];
    }

    private Node ParseOperand()
    {
        var operand = ParseTerm();

        for (var count = 0; Current is { Type: TokenType.Field, FollowsSpace: false, Text.Length: > 1 }; count++)
        {
            operand = operand is Literal or DotNode || count == Template.MaxNesting
                ? throw Unexpected("a space, | or }}")
                : TakeMember(operand);
        }

        return operand;
    }

    private Node ParseTerm()
    {
        switch (Current)
        {
            case { Type: TokenType.Constant }:
                return TakeConstant();

            case { Type: TokenType.Field }:
                return Current.Text == "." ? new DotNode(Take().Offset) : TakeMember(new DotNode(Current.Offset));

            case { Type: TokenType.Variable }:
                return _variables.Contains(Current.Text)
                    ? new VariableNode(Current.Offset, Take().Text)
                    : throw Unknown("variable", _variables, "declare it with := in this block or one around it");

            case { Type: TokenType.Word, Text: "true" or "false" or "nil" }:
                return new Literal(Current.Offset, Take().Text is var word and not "nil" ? word == "true" : null);

            case { Type: TokenType.Word, Text: var name }:
                return functions.Contains(name) || BuiltIns.Names.Contains(name)
                    ? new FunctionNode(Take().Offset, name)
                    : throw Unknown("function", functions.Concat(BuiltIns.Names), "a field starts with a dot");

            case { Type: TokenType.Mark, Text: "(" }:
                Descend();
                Take();

                var inner = ParsePipeline();
                _nesting--;
                return Accept(")") ? inner : throw Unexpected(")");

            default:
                throw Unexpected("a value");
        }
    }

    private MemberNode TakeMember(Node owner) => new(Current.Offset, owner, Take().Text[1..]);

    private Literal TakeConstant()
    {
        var value = ConstantParser.Read(Current.Text)
            ?? throw Error($"the constant {Current.Text} is malformed or too large; write it as in Go");

        return new Literal(Take().Offset, value);
    }
}
