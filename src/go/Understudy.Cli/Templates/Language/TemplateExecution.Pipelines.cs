namespace Understudy.Cli.Templates.Language;

internal sealed partial class TemplateExecution
{
    // Long texts count as more steps, or a loop over them could run for hours within the limit.
    private const int CharactersPerStep = 64;

    private object? Evaluate(Pipeline pipeline, object? dot)
    {
        object? value = null;

        foreach (var (index, words) in pipeline.Commands.Index())
        {
            value = words[0] is Literal { Value: null }
                ? throw new TemplateException("nil can only be an argument", words[0].Offset)
                : Evaluate(words[0], index == 0 ? words[1..] : [.. words[1..], new Literal(_offset, value)], dot);
        }

        foreach (var name in pipeline.Variables)
        {
            if (!pipeline.IsAssignment)
            {
                _variables.Add(new Variable(name));
            }

            Find(name).Value = value;
        }

        return value;
    }

    private object? Evaluate(Node word, Node[] arguments, object? dot)
    {
        _offset = word.Offset;
        Spend(1);

        return word switch
        {
            FunctionNode { Name: "and" or "or" } logic when !functions.ContainsKey(logic.Name) =>
                Decide(logic, arguments, dot),
            FunctionNode { Name: var name } =>
                Invoke(functions.GetValueOrDefault(name) ?? BuiltIns.All[name], name, word, arguments, dot),
            MemberNode member => Select(member, arguments, dot, out _),
            _ when arguments.Length > 0 =>
                throw new TemplateException("only a function or a method takes arguments; check the parentheses"),
            Literal literal => literal.Value,
            VariableNode variable => Find(variable.Name).Value,
            Pipeline pipeline => Evaluate(pipeline, dot),
            _ => dot,
        };
    }

    /// <summary>Evaluates no further than the argument that decides.</summary>
    private object? Decide(FunctionNode logic, Node[] arguments, object? dot)
    {
        object? value = arguments.Length > 0 ? null : throw new TemplateException($"{logic.Name} takes an argument");

        foreach (var argument in arguments)
        {
            value = Evaluate(argument, [], dot);
            if (TemplateValues.IsTrue(value) == (logic.Name == "or"))
            {
                break;
            }
        }

        return value;
    }

    /// <summary>What is missing has only missing members, but a key that is there and null has none at all.</summary>
    private object? Select(MemberNode member, Node[] arguments, object? dot, out bool isPresent)
    {
        var isOwnerPresent = false;
        var owner = member.Owner is MemberNode inner
            ? Select(inner, [], dot, out isOwnerPresent)
            : Evaluate(member.Owner, [], dot);

        (_offset, isPresent) = (member.Offset, owner is not null);
        if (owner is null)
        {
            return isOwnerPresent
                ? throw new TemplateException($"cannot read {member.Name} of nil; test for it with `with`")
                : null;
        }

        object? value;
        if (owner is MapValue map)
        {
            isPresent = map.Entries.TryGetValue(member.Name, out value);
        }
        else
        {
            var members = owner as ObjectValue ?? (owner as ListValue)?.Methods
                ?? throw new TemplateException($"{TemplateValues.Describe(owner)} has no field {member.Name}");
            value = members.Read(member.Name);
        }

        return value is TemplateFunction method ? Invoke(method, member.Name, member, arguments, dot)
            : arguments.Length == 0 ? value
            : throw new TemplateException($"{member.Name} takes no arguments; check the parentheses");
    }

    private object? Invoke(TemplateFunction function, string name, Node word, Node[] arguments, object? dot)
    {
        var values = Array.ConvertAll(arguments, argument => Evaluate(argument, [], dot));

        _offset = word.Offset;
        var result = function.Call(name, values);

        Template.RequireShort(TemplateValues.SizeOf(result), maxLength);
        Spend(values.Append(result).Sum(value => value is string text ? text.Length : 0L) / CharactersPerStep);
        Spend(result is ListValue list ? list.Items.Count : 0);
        return result;
    }
}
