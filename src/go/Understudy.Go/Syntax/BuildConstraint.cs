using Understudy.Go.Diagnostics;

namespace Understudy.Go.Syntax;

/// <summary>The expression of a <c>//go:build</c> line. It prints as gofmt prints it.</summary>
internal abstract record BuildConstraint
{
    public abstract bool Holds(Func<string, bool> hasTag);

    /// <summary>Parses <c>linux &amp;&amp; !cgo</c>. Null when it is malformed.</summary>
    public static BuildConstraint? Parse(string text)
    {
        var reader = new Reader(text);
        var constraint = reader.ReadAny(0);

        return reader.IsAtEnd ? constraint : null;
    }

    /// <summary>Parses the lines of the older <c>// +build linux,!cgo darwin</c> form.</summary>
    public static BuildConstraint ParseLegacy(IEnumerable<string> lines)
    {
        return Join("&&", lines.Select(line =>
            Join("||", line.Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries).Select(option =>
                Join("&&", option.Split(',').Select(Term))))));

        static BuildConstraint Term(string term) => term.StartsWith('!') ? new Not(new Tag(term[1..])) : new Tag(term);
    }

    private static BuildConstraint Join(string @operator, IEnumerable<BuildConstraint> operands)
    {
        var flat = operands
            .SelectMany(operand => operand is Chain chain && chain.Operator == @operator ? chain.Operands : [operand])
            .ToArray();

        return flat is [var only] ? only : new Chain(@operator, flat);
    }

    private static string Nested(BuildConstraint operand) => operand is Chain ? $"({operand})" : operand.ToString();

    private sealed record Tag(string Name) : BuildConstraint
    {
        public override bool Holds(Func<string, bool> hasTag) => hasTag(Name);

        public override string ToString() => Name;
    }

    private sealed record Not(BuildConstraint Operand) : BuildConstraint
    {
        public override bool Holds(Func<string, bool> hasTag) => !Operand.Holds(hasTag);

        public override string ToString() => $"!{Nested(Operand)}";
    }

    private sealed record Chain(string Operator, BuildConstraint[] Operands) : BuildConstraint
    {
        public override bool Holds(Func<string, bool> hasTag) => Operator == "&&"
            ? Operands.All(operand => operand.Holds(hasTag))
            : Operands.Any(operand => operand.Holds(hasTag));

        public override string ToString() => string.Join($" {Operator} ", Operands.Select(Nested));
    }

    private sealed class Reader(string text)
    {
        private int _position;

        public bool IsAtEnd => Rest.IsEmpty;

        private ReadOnlySpan<char> Rest => text.AsSpan(_position).TrimStart(" \t");

        public BuildConstraint? ReadAny(int depth) => ReadChain("||", () => ReadChain("&&", () => ReadFactor(depth)));

        private BuildConstraint? ReadChain(string @operator, Func<BuildConstraint?> readOperand)
        {
            var operands = new List<BuildConstraint>();
            do
            {
                if (readOperand() is not { } operand)
                {
                    return null;
                }

                operands.Add(operand);
            }
            while (Accept(@operator));

            return operands is [var only] ? only : Join(@operator, operands);
        }

        private BuildConstraint? ReadFactor(int depth)
        {
            var isNegated = Accept("!");
            var operand = Accept("(") ? ReadGroup(depth + 1) : ReadTag();

            return operand switch
            {
                Not inner when isNegated => inner.Operand,
                not null when isNegated => new Not(operand),
                _ => operand,
            };
        }

        private BuildConstraint? ReadGroup(int depth) =>
            depth <= Limits.Nesting && ReadAny(depth) is { } inner && Accept(")") ? inner : null;

        private Tag? ReadTag()
        {
            var start = _position = text.Length - Rest.Length;
            while (_position < text.Length && (char.IsLetterOrDigit(text[_position]) || text[_position] is '_' or '.'))
            {
                _position++;
            }

            return _position > start ? new Tag(text[start.._position]) : null;
        }

        private bool Accept(string token)
        {
            if (!Rest.StartsWith(token))
            {
                return false;
            }

            _position = text.Length - Rest.Length + token.Length;
            return true;
        }
    }
}
