namespace Understudy.Cli.Templates.Language;

/// <summary>A piece of a template, at an offset in its text.</summary>
internal abstract record Node(int Offset);

internal sealed record TextNode(int Offset, string Text) : Node(Offset);

/// <summary>An <c>if</c>, a <c>with</c> or a <c>range</c>.</summary>
internal sealed record BranchNode(int Offset, string Keyword, Pipeline Subject, List<Node> Body, List<Node> Otherwise)
    : Node(Offset);

/// <summary>A <c>break</c> or a <c>continue</c>.</summary>
internal sealed record JumpNode(int Offset, bool IsBreak) : Node(Offset);

internal sealed record TemplateCall(int Offset, string Name, Pipeline? Argument) : Node(Offset);

/// <summary>Commands joined by bars, and the variables that take the result. Each command is a list of words.</summary>
internal sealed record Pipeline(int Offset, List<string> Variables, bool IsAssignment, List<Node[]> Commands)
    : Node(Offset);

/// <summary>A constant. Its value is null for <c>nil</c>.</summary>
internal sealed record Literal(int Offset, object? Value) : Node(Offset);

internal sealed record DotNode(int Offset) : Node(Offset);

internal sealed record VariableNode(int Offset, string Name) : Node(Offset);

internal sealed record FunctionNode(int Offset, string Name) : Node(Offset);

/// <summary>A field, a method or a map's key.</summary>
internal sealed record MemberNode(int Offset, Node Owner, string Name) : Node(Offset);
