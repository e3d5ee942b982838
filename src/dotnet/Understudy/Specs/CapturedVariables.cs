using System.Reflection;
using System.Runtime.CompilerServices;

namespace Understudy;

/// <summary>
/// The values of the variables and spec fields that a lambda can assign. Each test runs the definition again and has
/// variables of its own, so what a once-only hook assigned is copied into those.
/// </summary>
/// <remarks>
/// <para>
/// Assumes that the compiler keeps captured variables as fields of the delegate's target, and reaches those of outer
/// blocks through fields named <c>CS$&lt;&gt;8__locals</c> and <c>&lt;&gt;4__this</c>.
/// </para>
/// <para>If that fails, a group's later tests find those variables unassigned.</para>
/// </remarks>
internal sealed class CapturedVariables(List<(FieldInfo[] Path, object? Value)> variables)
{
    private readonly List<(FieldInfo[] Path, object? Value)> _variables = variables;

    public static CapturedVariables Of(Delegate lambda) => new([.. Read(lambda.Target, [])]);

    public CapturedVariables ChangedSince(CapturedVariables before) =>
        new([.. _variables.Where((now, index) => !IsSame(before._variables[index].Value, now.Value))]);

    /// <param name="lambda">The same lambda, from another run of the definition.</param>
    public void CopyTo(Delegate lambda)
    {
        foreach (var (path, value) in _variables)
        {
            path[^1].SetValue(path[..^1].Aggregate(lambda.Target, (holder, link) => link.GetValue(holder)), value);
        }
    }

    private static IEnumerable<(FieldInfo[] Path, object? Value)> Read(object? holder, FieldInfo[] path)
    {
        if (holder is null || !(holder is SpecBase || holder.GetType().IsDefined(typeof(CompilerGeneratedAttribute))))
        {
            return [];
        }

        return MemberFinder.Fields(holder.GetType()).SelectMany(field => field.Name switch
        {
            "<>4__this" or ['C', 'S', '$', '<', '>', ..] => Read(field.GetValue(holder), [.. path, field]),

            // A cached delegate belongs to the run that made it.
            ['<', '>', '9', ..] => [],
            _ => [([.. path, field], field.GetValue(holder))],
        });
    }

    private static bool IsSame(object? before, object? after) =>
        before is ValueType ? before.Equals(after) : ReferenceEquals(before, after);
}
