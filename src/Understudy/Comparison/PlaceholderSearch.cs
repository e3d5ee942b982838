namespace Understudy;

/// <summary>Looks for a placeholder inside a value whose hand-written Equals would not know it for one.</summary>
internal static class PlaceholderSearch
{
    private const int MostObjects = 1_000;

    public static bool Finds(object root)
    {
        if (!Placeholder.InUse)
        {
            return false;
        }

        var seen = new HashSet<object>(ReferenceEqualityComparer.Instance) { root };
        var pending = new Queue<object>([root]);

        while (seen.Count < MostObjects && pending.TryDequeue(out var value))
        {
            foreach (var part in Parts(value).OfType<object>())
            {
                if (Placeholder.Is(part))
                {
                    return true;
                }

                if (Shape.Of(part.GetType()).Kind >= ShapeKind.Object && seen.Add(part))
                {
                    pending.Enqueue(part);
                }
            }
        }

        return false;
    }

    /// <summary>Fields and array elements only, so that none of the user's code runs.</summary>
    private static IEnumerable<object?> Parts(object value) =>
        value is Array array
            ? array.Cast<object?>().Take(MostObjects)
            : MemberFinder.Fields(value.GetType())
                .Where(field => field.FieldType == typeof(string) || !ShapeBuilder.IsSimple(field.FieldType))
                .Select(field => field.GetValue(value));
}
