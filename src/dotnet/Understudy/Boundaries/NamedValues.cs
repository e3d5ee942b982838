using System.Collections;

namespace Understudy.Boundaries;

/// <summary>Reads an anonymous object, a record or a dictionary as names with values.</summary>
internal static class NamedValues
{
    public static bool IsAnonymous(Type type) => type.Name.Contains("__AnonymousType", StringComparison.Ordinal);

    public static List<(string Name, object? Value)> Of(object values)
    {
        ArgumentNullException.ThrowIfNull(values);

        switch (values)
        {
            case IEnumerable<KeyValuePair<string, object?>> pairs:
                return [.. pairs.Select(static pair => (pair.Key, pair.Value))];
            case IEnumerable<KeyValuePair<string, string?>> pairs:
                return [.. pairs.Select(static pair => (pair.Key, (object?)pair.Value))];
            case IDictionary dictionary:
                return [.. dictionary.Keys.Cast<object>().Select(key => ($"{key}", dictionary[key]))];
        }

        var shape = Shape.Of(values.GetType());
        if (shape.Kind != ShapeKind.Object || values is Mocking.IHasMatcher)
        {
            throw new ArgumentException(
                $"{ValuePrinter.Print(values)} has no names. Pass an object such as new {{ id = 1 }}, or a dictionary.",
                nameof(values));
        }

        return [.. shape.PublicMembers.Select(member => (member.Name, Read(member, values)))];
    }

    private static object? Read(Member member, object values) => member.Read(values) switch
    {
        Unreadable problem => throw new ArgumentException($"{member.Name} cannot be read: {problem}", nameof(values)),
        var value => value,
    };
}
