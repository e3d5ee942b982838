using System.Text;

namespace Understudy;

/// <summary>Writes the stack of a walk as a path, such as <c>Lines[2].Sku</c>.</summary>
internal static class PathText
{
    private const int StepsAtEachEndOfLongPath = 20;

    public static string Of(string root, ReadOnlySpan<WalkFrame> frames)
    {
        var path = new StringBuilder(root);
        var skipped = frames.Length - (2 * StepsAtEachEndOfLongPath);

        for (var level = 0; level < frames.Length; level++)
        {
            if (level == StepsAtEachEndOfLongPath && skipped > StepsAtEachEndOfLongPath)
            {
                path.Append(".<").Append(Wording.Count(skipped, "more step")).Append('>');
                level += skipped;
            }

            AppendStep(path, in frames[level]);
        }

        return path.ToString();
    }

    private static void AppendStep(StringBuilder path, in WalkFrame frame)
    {
        var index = frame.Started - 1;
        if (index < 0)
        {
            return;
        }

        if (index < frame.Members!.Length)
        {
            var name = frame.Members[index].Name;
            path.Append(path.Length > 0 && name.Length > 0 ? "." : "").Append(name);
            return;
        }

        index -= frame.Members.Length;
        var label = frame.Items.Keys is { } keys ? keys[index] : new Position(index);
        if (frame.Actual is DocumentObject && label is string key && IsIdentifier(key))
        {
            path.Append(path.Length > 0 ? "." : "").Append(key);
            return;
        }

        path.Append('[')
            .Append(
                label is Position at ? Index(frame.Actual, at.Index) : ValuePrinter.Print(label, PrintOptions.Default))
            .Append(']');
    }

    private static bool IsIdentifier(string key) =>
        key.Length > 0 && !char.IsDigit(key[0]) && key.All(letter => char.IsLetterOrDigit(letter) || letter == '_');

    private static string Index(object collection, int flat)
    {
        if (collection is not Array array)
        {
            return ValuePrinter.Print(flat);
        }

        var indexes = new int[array.Rank];
        for (var dimension = array.Rank - 1; dimension >= 0; dimension--)
        {
            var length = dimension == 0 ? int.MaxValue : array.GetLength(dimension);
            indexes[dimension] = (flat % length) + array.GetLowerBound(dimension);
            flat /= length;
        }

        return string.Join(",", indexes);
    }
}
