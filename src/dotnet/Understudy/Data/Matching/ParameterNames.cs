namespace Understudy.Data;

/// <summary>Parameter names as providers treat them: <c>@id</c>, <c>:id</c>, <c>$id</c> and <c>Id</c> are one.</summary>
internal static class ParameterNames
{
    public static IEqualityComparer<string> Comparer { get; } = EqualityComparer<string>.Create(
        static (one, other) => Bare(one ?? "").Equals(Bare(other ?? ""), StringComparison.OrdinalIgnoreCase),
        static name => Bare(name).GetHashCode(StringComparison.OrdinalIgnoreCase));

    public static string Bare(string name) => name is ['@' or ':' or '$' or '?', .. var rest] ? rest : name;

    public static string Label(string name) => "@" + Bare(name);

    /// <summary>As in <c>@id = 42, @name = "Ann"</c>, up to the scope's limit.</summary>
    public static string List<T>(IReadOnlyCollection<(string Name, T Value)> parameters, Func<T, string> print)
    {
        var limit = PrintOptions.Current.MaxItems;
        var shown = parameters.Take(limit).Select(parameter =>
            (parameter.Name.Length == 0 ? "" : $"{Label(parameter.Name)} = ") + print(parameter.Value));

        return string.Join(", ", shown) + (parameters.Count > limit ? $", ... {parameters.Count - limit} more" : "");
    }
}
