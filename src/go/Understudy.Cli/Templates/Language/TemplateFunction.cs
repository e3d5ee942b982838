namespace Understudy.Cli.Templates.Language;

/// <summary>A function or a method that templates can call. Its arguments are checked against its parameters.</summary>
internal sealed class TemplateFunction
{
    private readonly Type[] _parameters;
    private readonly Type? _rest;
    private readonly Func<object?[], object?> _body;

    private TemplateFunction(Type[] parameters, Func<object?[], object?> body, Type? rest = null) =>
        (_parameters, _body, _rest) = (parameters, body, rest);

    public static TemplateFunction Of(Func<object?> body) => new([], _ => body());

    public static TemplateFunction Of<T>(Func<T, object?> body) => new([typeof(T)], all => body((T)all[0]!));

    public static TemplateFunction Of<T1, T2>(Func<T1, T2, object?> body) =>
        new([typeof(T1), typeof(T2)], all => body((T1)all[0]!, (T2)all[1]!));

    public static TemplateFunction Of<T1, T2, T3>(Func<T1, T2, T3, object?> body) =>
        new([typeof(T1), typeof(T2), typeof(T3)], all => body((T1)all[0]!, (T2)all[1]!, (T3)all[2]!));

    public static TemplateFunction Of<T1, T2, T3, T4>(Func<T1, T2, T3, T4, object?> body) => new(
        [typeof(T1), typeof(T2), typeof(T3), typeof(T4)],
        all => body((T1)all[0]!, (T2)all[1]!, (T3)all[2]!, (T4)all[3]!));

    public static TemplateFunction Variadic(Func<object?[], object?> body) => new([], body, typeof(object));

    public static TemplateFunction Variadic<T, TRest>(Func<T, TRest[], object?> body) =>
        new([typeof(T)], all => body((T)all[0]!, Array.ConvertAll(all[1..], each => (TRest)each!)), typeof(TRest));

    /// <summary>The same with its first parameter moved to the end, where a pipeline's value arrives.</summary>
    public TemplateFunction WithFirstLast() =>
        new([.. _parameters[1..], _parameters[0]], all => _body([all[^1], .. all[..^1]]));

    public object? Call(string name, object?[] arguments)
    {
        if (arguments.Length < _parameters.Length || (arguments.Length > _parameters.Length && _rest is null))
        {
            var count = $"{(_rest is null ? "" : "at least ")}{_parameters.Length}";
            throw new TemplateException(
                $"{name} takes {count} argument{(_parameters.Length == 1 ? "" : "s")}, not {arguments.Length}");
        }

        for (var index = 0; index < arguments.Length; index++)
        {
            var type = index < _parameters.Length ? _parameters[index] : _rest!;

            arguments[index] = type == typeof(object) ? arguments[index] : Convert(arguments[index], type)
                ?? throw new TemplateException(
                    $"argument {index + 1} of {name} must be {NameOf(type)}, "
                    + $"not {TemplateValues.Describe(arguments[index])}");
        }

        return _body(arguments);
    }

    private static object? Convert(object? value, Type type) => value switch
    {
        long number when type == typeof(double) => (double)number,
        double number when type == typeof(long) && number == (long)number => (long)number,
        ListValue { Type: ListValue.OfStrings } list when type == typeof(string[]) =>
            list.Items.Cast<string>().ToArray(),
        _ => value?.GetType() == type ? value : null,
    };

    private static string NameOf(Type type) =>
        type == typeof(string) ? "a string"
        : type == typeof(long) ? "an int"
        : type == typeof(double) ? "a number"
        : type == typeof(bool) ? "true or false"
        : "a []string, such as split gives";
}
