using Understudy.Cli.Templates;
using Understudy.Go.Generation;
using Understudy.Go.Packages;
using Understudy.Go.Types;

namespace Understudy.Cli.Verbs;

/// <summary>Divides a request whose output holds the type's name into one request for each type.</summary>
internal static class FilePerType
{
    public const string Placeholder = "{type}";
    public const string SnakePlaceholder = "{snake_type}";

    public static string Snake(string type) => Casing.SnakeFlag(type);

    public static IEnumerable<Request> Divide(Request request)
    {
        if (request.Output.Path is not { } path || !(path.Contains(Placeholder) || path.Contains(SnakePlaceholder)))
        {
            return [request];
        }

        var tests = BuildContext.IsTest(path) ? TestFiles.Internal : TestFiles.None;
        var declaring = Workers.Map(request.Sources, source => DeclaredType.List(source, tests))
            .Zip(request.Sources, (entries, source) => entries.Select(entry => KeyValuePair.Create(entry.Name, source)))
            .SelectMany(pairs => pairs)
            .ToLookup(pair => pair.Key, pair => pair.Value);

        // A name that no source declares keeps them all, and is then reported as usual.
        return Narrowings(request, declaring.Select(type => type.Key)).Select(each => each.Value with
        {
            Sources = declaring.Contains(each.Key) ? [.. declaring[each.Key]] : request.Sources,
            Output = request.Output with
            {
                Path = path.Replace(Placeholder, each.Key).Replace(SnakePlaceholder, Snake(each.Key)),
            },
        });
    }

    private static IEnumerable<KeyValuePair<string, Request>> Narrowings(Request request, IEnumerable<string> declared)
    {
        return request switch
        {
            MockRequest { Targets.Count: > 0 } mock => mock.Targets.GroupBy(target => target.Type)
                .Select(targets => Pair(targets.Key, mock with { Targets = [.. targets] })),
            ExtractRequest { Types.Count: > 0 } extract => extract.Types.Distinct()
                .Select(type => Pair(type, extract with { Types = [type] })),
            MockRequest mock => declared.Select(type =>
                Pair(type, mock with { Selects = Only(type, mock.Selects), IsPartial = true })),
            ExtractRequest extract => declared.Select(type =>
                Pair(type, extract with { Selects = Only(type, extract.Selects), IsPartial = true })),
            _ => throw new ArgumentOutOfRangeException(nameof(request)),
        };

        static KeyValuePair<string, Request> Pair(string type, Request narrowed) => new(type, narrowed);

        static Func<DeclaredType, bool> Only(string type, Func<DeclaredType, bool> selects) =>
            entry => entry.Name == type && selects(entry);
    }
}
