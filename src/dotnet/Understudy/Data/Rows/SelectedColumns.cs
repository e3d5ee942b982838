using System.Data;

namespace Understudy.Data;

/// <summary>
/// Gives rows the columns that their statement selects, in its order. Otherwise code that reads by position would get
/// one member's value for another, and code that reads by name a value that it never asked the database for.
/// </summary>
internal static class SelectedColumns
{
    /// <param name="sets">What the setup returns.</param>
    /// <param name="call">The statement.</param>
    /// <param name="isEntityFramework">Whether the reader is sure to go by position.</param>
    public static IEnumerable<ResultSet> Of(ResultSet[] sets, SqlCall call, bool isEntityFramework)
    {
        if (call.CommandType != CommandType.Text || !Array.Exists(sets, MayFollow)
            || SelectList.AllOf(call.Text) is var lists && lists.Count != sets.Length)
        {
            return sets;
        }

        return sets.Zip(lists, (set, selected) =>
            MayFollow(set) && !selected.Contains("*") ? Follow(set, selected, call, isEntityFramework) : set);

        bool MayFollow(ResultSet set) => set.Source != RowSource.Positions
            && (set.Source != RowSource.NamedColumns || isEntityFramework);
    }

    private static ResultSet Follow(ResultSet set, List<string?> selected, SqlCall call, bool isEntityFramework)
    {
        var ordinals = Ordinals(set, selected);
        if (!ordinals.Contains(-1))
        {
            return set.Project(ordinals, selected);
        }

        // Columns that were written for this statement may have any names, if none speaks against their order.
        var isInPlace = ordinals.Index().All(static column => column.Item < 0 || column.Item == column.Index);
        if (!isEntityFramework || (isInPlace && set.Source != RowSource.Objects))
        {
            return set;
        }

        // One renamed column can only be the one member that is left.
        if (ordinals.Count(static ordinal => ordinal < 0) == 1
            && Enumerable.Range(0, set.Columns.Length).Except(ordinals).Where(i => IsScalar(set.Types[i])).ToList()
                is [var left])
        {
            return set.Project(ordinals.ConvertAll(ordinal => ordinal < 0 ? left : ordinal), selected);
        }

        var lacking = selected.Where((_, i) => ordinals[i] < 0).Select(static name => name ?? "an expression");
        throw new UnderstudyException(
            $"The rows have no column for {string.Join(", ", lacking)} in {call}\n"
            + $"  They have {string.Join(", ", set.Columns.Select(static column => column.Name))}.\n"
            + "  EF Core reads by position. Return anonymous objects or SqlRows with the selected columns, in order.");
    }

    /// <summary>Where each selected column is, or -1. A name that comes again is another table's.</summary>
    private static List<int> Ordinals(ResultSet set, List<string?> selected)
    {
        var free = Enumerable.Range(0, set.Columns.Length).ToList();

        return selected.ConvertAll(name =>
        {
            var ordinal = free.Where(i => set.Columns[i].Name == name)
                .Concat(free.Where(i => name is not null && Loose(set.Columns[i].Name) == Loose(name)))
                .FirstOrDefault(-1);

            free.Remove(ordinal);
            return ordinal;
        });
    }

    private static string Loose(string name) => name.Replace("_", "", StringComparison.Ordinal).ToUpperInvariant();

    private static bool IsScalar(Type type) => ShapeBuilder.IsSimple(type) || type == typeof(byte[]);
}
