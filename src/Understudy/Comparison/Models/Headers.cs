using System.Collections;
using System.Net.Http.Headers;

namespace Understudy;

/// <summary>HTTP headers are a dictionary: neither their order nor the case of their names means anything.</summary>
internal static class Headers
{
    public static bool Are(Type type) => ShapeBuilder.Descends(type, "System.Net.Http.Headers.HttpHeaders");

    public static bool Are(object collection) =>
        collection is not IDictionary && collection is IEnumerable<KeyValuePair<string, IEnumerable<string>>>
        && Are(collection.GetType());

    /// <summary>A body's length joins its headers when it is first asked for, which is no difference.</summary>
    public static void Complete(object headers)
    {
        try
        {
            _ = (headers as HttpContentHeaders)?.ContentLength;
        }
        catch (ObjectDisposedException)
        {
            // The other headers can still be read.
        }
    }

    /// <summary>The names, each written as in <paramref name="model"/> if it is there.</summary>
    public static IList SpelledLike(IList model, IList names)
    {
        var known = model.Cast<string>().ToHashSet(StringComparer.OrdinalIgnoreCase);
        return names.Cast<string>().Select(name => known.TryGetValue(name, out var same) ? same : name).ToList();
    }
}
