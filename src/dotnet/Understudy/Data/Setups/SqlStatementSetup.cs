using System.ComponentModel;
using System.Data;
using Understudy.Boundaries;

namespace Understudy.Data;

/// <summary>
/// What queries, scalars and commands can all be set up with. Without a With method, any parameters match.
/// </summary>
/// <typeparam name="TSelf">The derived type, so that calls can be chained.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class SqlStatementSetup<TSelf> : BoundarySetup<TSelf, SqlCall>
    where TSelf : SqlStatementSetup<TSelf>
{
    private protected SqlStatementSetup()
    {
    }

    private protected SqlReply Reply => Draft<SqlReply>(replacesThrows: true);

    private protected SqlReply Details => Draft<SqlReply>(replacesThrows: false);

    /// <summary>Wants an input parameter. There may be others.</summary>
    /// <param name="name">Its name. Case and a prefix such as @ do not matter.</param>
    /// <param name="value">A value, a Regex or a matcher. Null is NULL, and numbers of any type compare by value.</param>
    public TSelf WithParameter(string name, object? value)
    {
        ArgumentException.ThrowIfNullOrEmpty(name);

        var wanted = new WantedValue(value);
        return With($"{ParameterNames.Label(name)} = {wanted}", call => [Examine(call, name, wanted)]);
    }

    /// <summary>Wants these input parameters, in any order, and no others.</summary>
    /// <param name="parameters">
    /// An object such as <c>new { id = 42 }</c>, or a dictionary. Values may be matchers.
    /// </param>
    public TSelf WithParameters(object parameters)
    {
        var wanted = NamedValues.Of(parameters)
            .ConvertAll(static named => (named.Name, Value: new WantedValue(named.Value)));

        return With(wanted.Count == 0 ? "no parameters" : ParameterNames.List(wanted, static value => $"{value}"), call =>
        [
            .. wanted.Select(parameter => Examine(call, parameter.Name, parameter.Value)),
            .. call.Inputs.Index()
                .Where(input => !wanted.Exists(named => ParameterNames.Comparer.Equals(named.Name, input.Item.Name)))
                .Select(input => CallPart.Unexpected(NameAt(call, input.Index), input.Item.Value)),
        ]);
    }

    /// <summary>
    /// Wants these values for the input parameters, in this order, whatever their names, and no others.
    /// </summary>
    /// <param name="values">Values or matchers. With none, the statement must have no parameters.</param>
    public TSelf WithArguments(params object?[]? values)
    {
        // The compiler takes a lone null, or a lone array of strings, for all the values.
        object?[] given = values?.GetType() == typeof(object[]) ? values : [values];
        var wanted = Array.ConvertAll(given, static value => new WantedValue(value));

        return With(wanted.Length == 0 ? "no parameters" : string.Join<WantedValue>(", ", wanted), call =>
            Enumerable.Range(0, Math.Max(wanted.Length, call.Inputs.Length)).Select(i =>
                i >= call.Inputs.Length ? CallPart.Missing(NameAt(call, i), wanted[i])
                : i >= wanted.Length ? CallPart.Unexpected(NameAt(call, i), call.Inputs[i].Value)
                : wanted[i].Examine(NameAt(call, i), call.Inputs[i].Value)));
    }

    /// <summary>Wants the command to be of this type, such as a stored procedure.</summary>
    public TSelf WithCommandType(Arg<CommandType> type) =>
        With($"{type}", call => [new("command type", type.Matcher, call.CommandType)]);

    /// <summary>Wants the connection to have a transaction in progress.</summary>
    public TSelf WithTransaction() =>
        With(
            "a transaction",
            static call => call.InTransaction ? [] : [CallPart.Failed("transaction", "expected one, got none")]);

    /// <summary>Gives a value to an output or return-value parameter.</summary>
    public TSelf SetsParameter(string name, object? value)
    {
        ArgumentException.ThrowIfNullOrEmpty(name);

        Details.Outputs = [.. Details.Outputs, (name, Cells.Plain(value))];
        return Self;
    }

    private static CallPart Examine(SqlCall call, string name, WantedValue wanted) =>
        call.Parameters.TryGetValue(name, out var value)
            ? wanted.Examine(ParameterNames.Label(name), value)
            : CallPart.Missing(ParameterNames.Label(name), wanted);

    private static string NameAt(SqlCall call, int index) =>
        index < call.Inputs.Length && call.Inputs[index].Name is { Length: > 0 } name
            ? ParameterNames.Label(name)
            : $"arguments[{index}]";
}
