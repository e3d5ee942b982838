namespace Understudy.Generator.Model.Mocks.Overloads;

/// <summary>
/// Adds the overloads in which <c>Arg.Rest()</c> stands for several arguments. They rank below all others, so they get
/// only calls that would not compile without them.
/// </summary>
internal static class RestForms
{
    /// <param name="group">The operations of one name.</param>
    /// <param name="planned">Their overloads, by operation id.</param>
    /// <param name="isWanted">Whether the forms are needed that have this many arguments before the rest.</param>
    public static IEnumerable<(int Id, ControlOverload Overload)> For(
        List<Operation> group, ILookup<int, ControlOverload> planned, Func<int, bool> isWanted)
    {
        var below = planned.SelectMany(static each => each).Select(static each => each.Priority).DefaultIfEmpty().Max() + 1;
        var methods = group.Where(static operation => operation.ControlName != "this");

        foreach (var rivals in methods.GroupBy(static operation => operation.TypeParameters.Count))
        {
            for (var given = 0; given + 1 < rivals.Max(static each => each.Arguments.Count); given++)
            {
                var longer = rivals.Where(each => each.Arguments.Count > given + 1).ToList();
                var first = longer[0];

                // Among several, a setup would not know what to return, and leading arguments would be ambiguous.
                if (isWanted(given) && (longer.Count == 1 || given == 0))
                {
                    foreach (var overload in Shortened(planned[first.Id], given, below))
                    {
                        yield return (first.Id, overload with { IsOnlyForQueries = longer.Count > 1 });
                    }
                }
            }
        }
    }

    private static IEnumerable<ControlOverload> Shortened(IEnumerable<ControlOverload> overloads, int given, int below) =>
        overloads.Where(overload => overload.Parameters.Take(given).All(static parameter =>
                parameter.Form is not (ArgumentForm.Omitted or ArgumentForm.Struct)))
            .GroupBy(overload => overload.Parameters.Take(given).ToEquatableArray())
            .Select(same => new ControlOverload(
                same.Key.Append(new(ArgumentForm.Rest))
                    .Concat(same.First().Parameters.Skip(given + 1)
                        .Select(static _ => new ControlParameter(ArgumentForm.Omitted)))
                    .ToEquatableArray(),
                Priority: same.Max(static overload => overload.Priority) - below,
                RequiredArguments: given + 1,
                TakesCallSite: true,
                IsFallback: false));
}
