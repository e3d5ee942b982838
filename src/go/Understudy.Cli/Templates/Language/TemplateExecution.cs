using System.Runtime.CompilerServices;
using Understudy.Go.Diagnostics;

namespace Understudy.Cli.Templates.Language;

/// <summary>One run of a template.</summary>
internal sealed partial class TemplateExecution(
    Dictionary<string, List<Node>> definitions, IReadOnlyDictionary<string, TemplateFunction> functions, int maxLength)
{
    private readonly TemplateOutput _output = new();
    private List<Variable> _variables = [];
    private long _steps;
    private int _depth;

    // Where a fault is reported that does not know its own place.
    private int _offset;

    public TemplateOutput Run(List<Node> body, object? data)
    {
        try
        {
            Call(body, data);
            return _output;
        }
        catch (TemplateException fault)
        {
            fault.Offset ??= _offset;
            throw;
        }
    }

    private static IEnumerable<(object Key, object? Value)> Elements(object? subject, int variables) => subject switch
    {
        null => [],
        ListValue list => list.Items.Select((item, index) => ((object)(long)index, item)),
        MapValue map => map.Sorted.Select(entry => ((object)entry.Key, entry.Value)),
        long count when variables < 2 => Enumerable.InfiniteSequence(0L, 1L)
            .TakeWhile(number => number < count)
            .Select(number => ((object)number, (object?)number)),
        long => throw new TemplateException("a range over a number takes one variable; drop the other"),
        _ => throw new TemplateException(
            $"range takes a list, a map or a number, not {TemplateValues.Describe(subject)}"),
    };

    private void Call(List<Node> body, object? data)
    {
        var outer = _variables;

        _variables = [new Variable("$") { Value = data }];
        Walk(body, data);
        _variables = outer;
    }

    /// <summary>Runs nodes, and returns the break or continue that stopped them.</summary>
    private JumpNode? Walk(List<Node> nodes, object? dot)
    {
        if (++_depth > Template.MaxDepth || !RuntimeHelpers.TryEnsureSufficientExecutionStack())
        {
            throw new TemplateException(
                $"blocks and templates nest past the limit of {Template.MaxDepth}; give the recursion an end");
        }

        Spend(1);

        JumpNode? jump = null;
        for (var index = 0; index < nodes.Count && jump is null; index++)
        {
            jump = Walk(nodes[index], dot);
        }

        _depth--;
        return jump;
    }

    private JumpNode? Walk(Node node, object? dot)
    {
        _offset = node.Offset;
        Spend(1);

        switch (node)
        {
            case TextNode plain:
                Write(plain.Text, node);
                return null;

            case Pipeline pipeline:
                var value = Evaluate(pipeline, dot);
                Write(pipeline.Variables.Count > 0 ? "" : value is null ? "<no value>" : DefaultFormat.Show(value), node);
                return null;

            case BranchNode branch:
                var known = _variables.Count;
                var jump = Branch(branch, Evaluate(branch.Subject, dot), dot);
                Forget(known);
                return jump;

            case TemplateCall call:
                var body = definitions.GetValueOrDefault(call.Name) ?? throw new TemplateException(
                    $"there is no template \"{call.Name}\"; "
                    + DidYouMean.Hint(call.Name, definitions.Keys, "define it"));
                Call(body, call.Argument is null ? null : Evaluate(call.Argument, dot));
                return null;

            default:
                return (JumpNode)node;
        }
    }

    private JumpNode? Branch(BranchNode branch, object? subject, object? dot) =>
        branch.Keyword == "range" ? Loop(branch, subject, dot)
        : TemplateValues.IsTrue(subject) ? Walk(branch.Body, branch.Keyword == "with" ? subject : dot)
        : Walk(branch.Otherwise, dot);

    private JumpNode? Loop(BranchNode loop, object? subject, object? dot)
    {
        var (names, known, isEmpty) = (loop.Subject.Variables, _variables.Count, true);

        foreach (var (key, value) in Elements(subject, names.Count))
        {
            for (var index = 0; index < names.Count; index++)
            {
                Find(names[index]).Value = index == names.Count - 1 ? value : key;
            }

            var jump = Walk(loop.Body, value);
            Forget(known);
            isEmpty = false;

            if (jump is { IsBreak: true })
            {
                break;
            }
        }

        // As in Go, a break in the else part ends this loop, and a continue goes on to the one around it.
        return isEmpty && Walk(loop.Otherwise, dot) is { IsBreak: false } outer ? outer : null;
    }

    private void Write(string text, Node writer)
    {
        Template.RequireShort((long)_output.Length + text.Length, maxLength);
        _output.Append(text, writer);
    }

    private void Spend(long steps)
    {
        if ((_steps += steps) > Template.MaxSteps)
        {
            throw new TemplateException(
                $"it takes more than {Template.MaxSteps} steps; look for a loop or a recursion that does not end");
        }
    }

    private Variable Find(string name) => _variables.FindLast(variable => variable.Name == name)
        ?? throw new TemplateException($"there is no variable {name}; declare it with := first");

    private void Forget(int known) => _variables.RemoveRange(known, _variables.Count - known);

    private sealed class Variable(string name)
    {
        public string Name => name;

        public object? Value { get; set; }
    }
}
