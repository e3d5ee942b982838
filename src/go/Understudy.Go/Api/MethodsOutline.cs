using Understudy.Go.Syntax;
using Understudy.Go.Types;

namespace Understudy.Go.Api;

/// <summary>
/// A set of methods, boiled down to keys under which to look for the type that has them. Equal keys prove nothing.
/// </summary>
/// <param name="Names">The methods' names.</param>
/// <param name="Types">Those, and the declared types that the signatures name directly.</param>
internal sealed record MethodsOutline(string Names, string Types)
{
    public static MethodsOutline Of(IEnumerable<MethodSyntax> methods, ApiScope scope) => Create(methods.Select(method =>
        (method.Name, Mentions(method.Signature, scope.With(method.Receiver?.TypeParameters ?? [])))));

    public static MethodsOutline Of(IEnumerable<Method> methods, ApiScope scope) => Create(methods.Select(method =>
        (method.Name, Mentions(
            method.Syntax.Signature,
            (method.Scope.File == scope.File ? scope : new ApiScope(method.Scope.File, method.Home.Path, scope.Loader))
            .With(method.Scope.ParameterNames)))));

    // Unexported methods are left out, since a mock in another package may or may not have them.
    private static MethodsOutline Create(IEnumerable<(string Name, IEnumerable<string> Types)> methods)
    {
        var sorted = methods.Where(method => Identifiers.IsExported(method.Name))
            .OrderBy(method => method.Name, StringComparer.Ordinal).ToList();

        return new MethodsOutline(
            string.Join(' ', sorted.Select(method => method.Name)),
            string.Join(' ', sorted.SelectMany(method => method.Types.Prepend(method.Name))));
    }

    private static IEnumerable<string> Mentions(FuncSyntax signature, ApiScope scope) => signature.Parameters
        .Concat(signature.Results)
        .Select(parameter => Core(parameter.Type))
        .Select(type => type is NameSyntax name && scope.ParameterIndex(name) < 0 && name.Name != "any"
            ? scope.Identify(name)
            : default)
        .Select(name => $"{name.Package}.{name.Name}");

    private static TypeSyntax Core(TypeSyntax type) => type switch
    {
        PointerSyntax pointer => Core(pointer.Element),
        SliceSyntax slice => Core(slice.Element),
        MapSyntax map => Core(map.Value),
        _ => type,
    };
}
