namespace Understudy;

/// <summary>Searches what a value holds, through fields and array elements only, so that no user's code runs.</summary>
internal static class HeldValues
{
    private const int MostObjects = 1_000;

    public static bool Any<TState>(object root, TState state, Func<object, TState, bool> isWanted)
    {
        HashSet<object>? seen = null;
        Queue<object>? pending = null;
        var value = root;

        do
        {
            foreach (var part in Parts(value).OfType<object>())
            {
                if (isWanted(part, state))
                {
                    return true;
                }

                if (Shape.Of(part.GetType()).Kind >= ShapeKind.Object
                    && (seen ??= new(ReferenceEqualityComparer.Instance) { root }).Add(part))
                {
                    (pending ??= []).Enqueue(part);
                }
            }
        }
        while (seen?.Count < MostObjects && pending!.TryDequeue(out value));

        return false;
    }

    private static IEnumerable<object?> Parts(object value) => value switch
    {
        string[] texts => texts.Take(MostObjects),
        Array array when ShapeBuilder.IsSimple(array.GetType().GetElementType()!) => [],
        Array array => array.Cast<object?>().Take(MostObjects),
        _ => Shape.Of(value.GetType()).Links.Select(field => field.GetValue(value)),
    };
}
