namespace Understudy.Tool.Migration.Analysis;

/// <summary>
/// Ports one idiom. To add one, derive from this in a new file under Idioms: a class with a parameterless
/// constructor is found by itself.
/// </summary>
/// <param name="library">The old library.</param>
/// <param name="idioms">As in <see cref="UseSite.Idiom"/>. <c>*.Name</c> is that member of any type, <c>Type.*</c> any
/// member of that type, and <c>*</c> whatever no other rule takes.</param>
internal abstract class Rule(OldLibrary library, params string[] idioms)
{
    private static readonly Dictionary<(OldLibrary, string), Rule> ByIdiom = typeof(Rule).Assembly.GetTypes()
        .Where(static type => type.IsSubclassOf(typeof(Rule)) && type.GetConstructor([]) is not null)
        .Select(static type => (Rule)Activator.CreateInstance(type)!)
        .SelectMany(static rule => rule.Keys, static (rule, key) => (key, rule))
        .ToDictionary();

    public static IEnumerable<(OldLibrary Library, string Idiom)> Idioms => ByIdiom.Keys;

    private IEnumerable<(OldLibrary, string)> Keys => idioms.Select(idiom => (library, idiom));

    public static Rule For(OldLibrary library, ISymbol symbol, string idiom)
    {
        string[] keys = !library.Declares(symbol) || symbol is IMethodSymbol { IsExtensionMethod: true, ReducedFrom: null }
            ? ["*"]
            : idiom.Split('.') is [var type, var member] ? [idiom, $"{type}.*", $"*.{member}", "*"]
            : [idiom, "*"];

        return keys.Select(key => ByIdiom.GetValueOrDefault((library, key))).First(static rule => rule is not null)!;
    }

    /// <summary>Runs first, for all sites: says what mock is made here.</summary>
    public virtual void Declare(UseSite site)
    {
    }

    /// <summary>Runs next: joins the site to what must move with it, where the types do not show that.</summary>
    public virtual void Link(UseSite site)
    {
    }

    /// <summary>Runs last, when the site's group is known: adds the edits.</summary>
    /// <exception cref="UnportableException">The site, and so its group, must stay.</exception>
    public abstract void Port(UseSite site);
}
