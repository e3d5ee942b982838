using Understudy.Go.Diagnostics;
using Understudy.Go.Packages;
using Understudy.Go.Printing;
using Understudy.Go.Types;

namespace Understudy.Go.Extraction;

/// <summary>Makes interfaces from the method sets of the types of one package.</summary>
/// <param name="resolver">Resolves the package's types.</param>
/// <param name="speller">Writes them for the destination.</param>
/// <param name="destination">Where the interfaces go.</param>
/// <param name="warn">Hears of each method that is left out.</param>
internal sealed class Extractor(
    TypeResolver resolver,
    TypeSpeller speller,
    Destination destination,
    Action<Location?, string> warn)
{
    /// <summary>The exclusions that have matched a method so far.</summary>
    public HashSet<string> UsedExclusions { get; } = [];

    /// <summary>The methods that the options select, before it is known whether they can be written.</summary>
    public List<Method> Candidates(NamedType type, ExtractOptions options, Func<Method, bool>? isSelected = null)
    {
        var methods = MethodSet.Of(type, resolver, options.WithPromoted).Where(method =>
            (method.IsExported || (options.WithPrivate && IsOfEitherPackage(method)))
            && !IsExcluded(type, method, options)
            && isSelected?.Invoke(method) != false);

        return [.. options.IsSorted ? methods.OrderBy(method => method.Name, StringComparer.Ordinal) : methods];

        bool IsOfEitherPackage(Method method) => method.Home == type.Package || method.Home == destination.Package;
    }

    /// <summary>The interface of a package's functions. Its source is the package, as if that were a type.</summary>
    public ExtractedInterface ExtractFunctions(PackageRef package, List<Method> functions, ExtractOptions options)
    {
        var source = new NamedType(package, package.Name, []);
        var methods = functions.Where(function => !IsExcluded(source, function, options))
            .Select(function => Spell(source, function, options));

        return new ExtractedInterface(source, package.Name, [], [.. methods.OfType<SpelledMethod>()], options);
    }

    /// <summary>One interface, or two when receivers are split.</summary>
    /// <exception cref="UnwritableException">A constraint of the type cannot be written.</exception>
    public List<ExtractedInterface> Extract(NamedType type, List<Method> methods, ExtractOptions options)
    {
        var typeParameters = speller.SpellTypeParameters(resolver.TypeParametersOf(type));
        var name = options.NameFor(type.Name);

        var byPointer = methods.FindAll(method => method.NeedsPointer);
        var byValue = methods.FindAll(method => !method.NeedsPointer);

        return options.SplitsReceivers && byPointer.Count > 0 && byValue.Count > 0
            ? [Interface(name, byPointer), Interface($"{name}Value", byValue)]
            : [Interface(name, methods)];

        ExtractedInterface Interface(string interfaceName, List<Method> members) => new(
            type,
            interfaceName,
            typeParameters,
            [.. members.Select(method => Spell(type, method, options)).OfType<SpelledMethod>()],
            options);
    }

    private bool IsExcluded(NamedType type, Method method, ExtractOptions options)
    {
        string[] spellings = [method.Name, $"{type.Name}.{method.Name}"];
        if (Array.Find(spellings, options.Excluded.Contains) is not { } exclusion)
        {
            return false;
        }

        UsedExclusions.Add(exclusion);
        return true;
    }

    private SpelledMethod? Spell(NamedType type, Method method, ExtractOptions options)
    {
        try
        {
            if (method.Syntax.HasTypeParameters)
            {
                throw new UnwritableException(
                    "it has type parameters of its own, which an interface's method cannot have");
            }

            if (!method.IsExported && method.Home != destination.Package)
            {
                throw new UnwritableException($"it is unexported; write into package {method.Home.Name} to keep it");
            }

            var signature = speller.Spell(resolver.ResolveSignature(method.Syntax.Signature, method.Scope));

            return new SpelledMethod(method.Name, signature, options.MethodDocs switch
            {
                MethodDocs.All => method.Syntax.Comments.All,
                MethodDocs.Attached => method.Syntax.Comments.Doc,
                _ => [],
            });
        }
        catch (UnwritableException obstacle)
        {
            warn(method.Location, $"{type.Name}.{method.Name} is left out: {obstacle.Message}");
            return null;
        }
    }
}
