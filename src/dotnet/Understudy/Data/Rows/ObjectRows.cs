using System.Collections;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using Understudy.Boundaries;

namespace Understudy.Data;

/// <summary>Makes rows of objects.</summary>
internal static class ObjectRows
{
    public static SqlRows Read([DynamicallyAccessedMembers(SqlRows.RowMembers)] Type type, List<object?> rows)
    {
        if (rows.Exists(static row => row is SqlRows))
        {
            throw new ArgumentException("These are result sets, not rows. Pass them to Returns.", nameof(rows));
        }

        var areValues = rows.Count > 0 && rows.TrueForAll(static row => row is null || IsOneValue(row.GetType()));
        if (IsOneValue(type) || (type == typeof(object) && areValues))
        {
            var single = new SqlRows(new SqlColumn("value", type == typeof(object) ? null : type))
            {
                Source = RowSource.Positions,
            };
            return rows.Aggregate(single, static (result, row) => result.Add([row]));
        }

        var values = rows
            .Select((row, i) => row ?? throw new ArgumentException($"Row {i + 1} is null.", nameof(rows)))
            .Select(NamedValues.Of)
            .ToList();
        var declared = type.IsAssignableTo(typeof(IEnumerable)) ? [] : DeclaredColumns(type);
        var columns = declared
            .Concat(values.SelectMany(static row => row).Select(static value => new SqlColumn(value.Name)))
            .DistinctBy(static column => column.Name)
            .ToArray();

        var source = SourceOf(rows.FirstOrDefault()?.GetType() ?? type);
        return values.Aggregate(new SqlRows(columns) { Source = source }, (result, row) =>
            result.Add([.. columns.Select(column => row.Find(value => value.Name == column.Name).Value)]));
    }

    private static RowSource SourceOf(Type type) =>
        type.IsAssignableTo(typeof(ITuple)) ? RowSource.Positions
        : type.IsAssignableTo(typeof(IEnumerable)) || NamedValues.IsAnonymous(type) ? RowSource.AdHocObjects
        : RowSource.Objects;

    private static bool IsOneValue(Type type) => ShapeBuilder.IsSimple(type) || type == typeof(byte[]);

    /// <summary>The declared types hold even where there are no rows, or only NULLs.</summary>
    private static IEnumerable<SqlColumn> DeclaredColumns([DynamicallyAccessedMembers(SqlRows.RowMembers)] Type type)
    {
        var types = type.GetProperties().Select(static property => (property.Name, Type: property.PropertyType))
            .Concat(type.GetFields().Select(static field => (field.Name, Type: field.FieldType)))
            .ToList();

        return Shape.Of(type).PublicMembers.Select(member => new SqlColumn(
            member.Name,
            types.Find(declared => declared.Name == member.Name && declared.Type != typeof(object)).Type));
    }
}
