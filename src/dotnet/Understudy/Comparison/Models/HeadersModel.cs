using System.Collections;
using System.Diagnostics.CodeAnalysis;
using System.Net.Http.Headers;

namespace Understudy;

/// <summary>HTTP headers are a dictionary: neither their order nor the case of their names means anything.</summary>
internal static class HeadersModel
{
    public static bool Are(Type type) => ShapeBuilder.Descends(type, "System.Net.Http.Headers.HttpHeaders");

    /// <summary>Likewise for ASP.NET Core's, which are a dictionary by their type already.</summary>
    [UnconditionalSuppressMessage("Trimming", "IL2070", Justification = "Without it, names must agree in case.")]
    public static bool AreOfAServer(Type type) =>
        type.GetInterfaces().Any(contract => contract.FullName == "Microsoft.AspNetCore.Http.IHeaderDictionary");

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
