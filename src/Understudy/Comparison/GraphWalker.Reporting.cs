using System.Text;

namespace Understudy;

// Turning the stack into a path, and a finding into a Difference.
internal sealed partial class GraphWalker
{
    private const int StepsAtEachEndOfLongPath = 20;

    private void Mismatch(object? expected, object? actual, string? note = null) =>
        Report((expected, actual, note), static (it, printing) =>
            MismatchText.Describe(it.expected, it.actual, it.note, printing));

    /// <summary>Reports that a pair could not be compared, which makes it neither equal nor different.</summary>
    private void GiveUp(string reason)
    {
        _differences?.Undecided += 1;
        Report(reason, static (text, _) => text);
    }

    private void Report<T>(T finding, Func<T, PrintOptions, string> describe)
    {
        _differs = true;
        if (_differences is not null)
        {
            // From here on, an object that is reached twice has its differences listed once.
            _visited ??= new();
            Add(_differences, finding, describe);
        }
    }

    private void Add<T>(DifferenceList differences, T finding, Func<T, PrintOptions, string> describe) =>
        differences.Add(() => new(CurrentPath(), describe(finding, differences.Printing)));

    private string CurrentPath()
    {
        var path = new StringBuilder(_root);
        var skipped = _depth - (2 * StepsAtEachEndOfLongPath);

        for (var level = 0; level < _depth; level++)
        {
            if (level == StepsAtEachEndOfLongPath && skipped > StepsAtEachEndOfLongPath)
            {
                path.Append(".<").Append(Wording.Count(skipped, "more step")).Append('>');
                level += skipped;
            }

            AppendStep(path, in _stack[level]);
        }

        return path.ToString();
    }

    private static void AppendStep(StringBuilder path, in Frame frame)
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
        var label = frame.Keys is null ? new Position(index) : frame.Keys[index];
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
