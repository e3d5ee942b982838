using Understudy.Generator.Model.Extraction;

namespace Understudy.Generator.Emit.Extraction;

/// <summary>
/// Writes the expressions that wrap and unwrap, and the private helpers that they use. Each adapter has its own
/// helpers, so that it depends on no library and no other file.
/// </summary>
internal sealed class ConversionEmitter(string stem)
{
    private const string Collections = "global::System.Collections.Generic";
    private const string Tasks = "global::System.Threading.Tasks";
    private const string Linq = "global::System.Linq.Enumerable";
    private const string Map = "global::System.Func<TFrom, TTo> map";

    private readonly SortedSet<ConversionKind> _used = [];
    private bool _copiesBack;

    public string Wrap(Conversion? conversion, string value) => conversion switch
    {
        null => value,
        { Element: null } => $"{conversion.Methods.Wrap}({value})",
        { Kind: ConversionKind.Nullable } => Wrap(conversion.Element, value),
        { Element: var item } =>
            $"{Use(conversion.Kind)}<{item.Raw}, {item.Adapted}>({value}, item => {Wrap(item, "item")})",
    };

    /// <summary><paramref name="variable"/> may be read twice.</summary>
    public string Unwrap(Conversion? conversion, string variable) => conversion switch
    {
        null => variable,
        { Element: null } => $"{conversion.Methods.Unwrap}({variable})",
        { Kind: ConversionKind.Nullable } =>
            $"({variable} is null ? default({conversion.Raw}) : {Unwrap(conversion.Element, variable)})",

        // The cast keeps the call from binding to an overload that takes an array.
        { Element: var item } => (conversion.Kind == ConversionKind.List ? $"({conversion.Raw})" : "")
            + $"{Use(conversion.Kind)}<{item.Adapted}, {item.Raw}>({variable}, item => {Unwrap(item, "item")})",
    };

    /// <summary>A statement that hands what a callee wrote in its copy of an array to the caller's.</summary>
    public string CopyBack(Conversion array, string copy, string original)
    {
        var item = array.Element!;
        _copiesBack = true;

        return $"{stem}Back<{item.Raw}, {item.Adapted}>({copy}, {original}, "
            + $"item => {Wrap(item, "item")}, item => {Unwrap(item, "item")});";
    }

    public void WriteHelpers(CodeWriter code)
    {
        foreach (var helper in _used.Select(Helper).Concat(_copiesBack ? [BackHelper()] : []))
        {
            code.Line();
            Array.ForEach(helper.Split('\n'), line => code.Line(line.TrimEnd('\r')));
        }
    }

    private string Use(ConversionKind kind)
    {
        _used.Add(kind);
        return stem + kind;
    }

    private string Helper(ConversionKind kind) => kind switch
    {
        ConversionKind.Array or ConversionKind.List => $"""
            private static TTo[] {stem}{kind}<TFrom, TTo>({Collections}.IEnumerable<TFrom> items, {Map}) =>
                items is null ? null : {Linq}.ToArray({Linq}.Select(items, map));
            """,
        ConversionKind.Sequence => $"""
            private static {Collections}.IEnumerable<TTo> {stem}{kind}<TFrom, TTo>(
                {Collections}.IEnumerable<TFrom> items, {Map}) =>
                items is null ? null : {Linq}.Select(items, map);
            """,
        ConversionKind.AsyncSequence => $$"""
            private static {{Collections}}.IAsyncEnumerable<TTo> {{stem}}{{kind}}<TFrom, TTo>(
                {{Collections}}.IAsyncEnumerable<TFrom> items, {{Map}})
            {
                return items is null ? null : Iterate();

                async {{Collections}}.IAsyncEnumerable<TTo> Iterate(
                    [global::System.Runtime.CompilerServices.EnumeratorCancellation]
                    global::System.Threading.CancellationToken token = default)
                {
                    var cancellable = {{Tasks}}.TaskAsyncEnumerableExtensions.WithCancellation(items, token);
                    await foreach (var item in cancellable.ConfigureAwait(false))
                    {
                        yield return map(item);
                    }
                }
            }
            """,
        ConversionKind.Task => $$"""
            private static {{Tasks}}.Task<TTo> {{stem}}{{kind}}<TFrom, TTo>({{Tasks}}.Task<TFrom> task, {{Map}})
            {
                return task is null ? null : Await();

                async {{Tasks}}.Task<TTo> Await() => map(await task.ConfigureAwait(false));
            }
            """,
        _ => $"""
            private static async {Tasks}.ValueTask<TTo> {stem}{kind}<TFrom, TTo>({Tasks}.ValueTask<TFrom> task, {Map}) =>
                map(await task.ConfigureAwait(false));
            """,
    };

    private string BackHelper() => $$"""
        private static void {{stem}}Back<TFrom, TTo>(
            TFrom[] copy, TTo[] items, {{Map}}, global::System.Func<TTo, TFrom> unmap)
        {
            for (var i = 0; items is not null && i < items.Length; i++)
            {
                var sent = unmap(items[i]);
                if (typeof(TFrom).IsValueType ? !object.Equals(sent, copy[i]) : (object)sent != (object)copy[i])
                {
                    items[i] = map(copy[i]);
                }
            }
        }
        """;
}
