using Understudy.Go.Diagnostics;
using Understudy.Go.Extraction;
using Understudy.Go.Mocks;
using Understudy.Go.Packages;
using Understudy.Go.Printing;
using Understudy.Go.Syntax;
using Understudy.Go.Types;

namespace Understudy.Go.Generation;

// The interface of a package's functions, and the adapter that forwards to them.
internal sealed partial class ExtractJob
{
    private bool WriteFunctions(GoFileWriter file, List<LoadedSource> sources, FunctionOptions options)
    {
        var functions = sources.ConvertAll(FunctionsOf);
        var names = functions.SelectMany(each => each).Select(function => function.Name).ToList();

        if (options.Only.Except(names).FirstOrDefault() is { } unknown)
        {
            var hint = DidYouMean.Hint(unknown, names, "check the name, and --tags, GOOS and GOARCH");
            throw new InputException(null, $"there is no exported function {unknown}; {hint}");
        }

        var interfaces = sources
            .Zip(functions, (source, all) => ExtractFunctions(source, all, options, file.Destination))
            .Where(each => each.Methods.Count > 0)
            .ToList();

        if (interfaces.Count == 0 && !sources.TrueForAll(source => source.Source.IsMatch))
        {
            throw new InputException(null, "the source has no exported function to extract; choose another package");
        }

        interfaces = interfaces.ConvertAll(each => each with { Name = DeclareFrom(Options.NamePattern, each) });
        var adapters = interfaces.ConvertAll(each => DeclareFrom(options.AdapterPattern, each));

        file.PlanImports([], interfaces.SelectMany(each => each.UsedTypes.Concat(Targets(each))));
        foreach (var (each, adapter) in interfaces.Zip(adapters))
        {
            WriteAdapted(file, each, adapter);
        }

        return interfaces.Count > 0;

        string DeclareFrom(string pattern, ExtractedInterface each) => Declare(
            file,
            pattern.Replace(ExtractOptions.TypePlaceholder, Identifiers.UpperFirst(each.Source.Name)),
            isExplicit: !pattern.Contains(ExtractOptions.TypePlaceholder),
            each.Source);
    }

    private static List<Method> FunctionsOf(LoadedSource source) =>
    [
        .. source.Package.Files
            .Where(file => !file.IsOutput && !BuildContext.IsTest(file.Path) && source.Source.Selects(file.Path))
            .SelectMany(file => file.Syntax!.Functions.Select(function =>
                new Method(function.AsMethod(), new Scope(source.Package, file.Syntax, [], []))))
            .Where(function => function.IsExported)
            .DistinctBy(function => function.Name),
    ];

    /// <summary>The functions that an adapter calls. Their names are imported and qualified as types' are.</summary>
    private static IEnumerable<GoType> Targets(ExtractedInterface extracted) =>
        extracted.Methods.Select(method => extracted.Source with { Name = method.Name });

    private ExtractedInterface ExtractFunctions(
        LoadedSource source, List<Method> functions, FunctionOptions options, Destination destination)
    {
        var package = source.Package;
        var chosen = functions.FindAll(function => options.Only.Count == 0 || options.Only.Contains(function.Name));

        if (chosen is [var first, ..] && ObstacleTo(first) is { } obstacle)
        {
            var problem = $"{package.Ref.Name}.{first.Name} {obstacle}";
            if (!source.Source.IsMatch)
            {
                throw new InputException(null, problem);
            }

            Warn(first.Location, $"the package is left out: {problem}");
            chosen = [];
        }

        var extractor = new Extractor(
            source.Resolver,
            new TypeSpeller(source.Resolver, destination, package),
            destination,
            options.Only.Count == 0 ? Warn : (place, message) => throw new InputException(place, message));
        var extracted = extractor.ExtractFunctions(package.Ref, chosen, Options);

        UsedExclusions.UnionWith(extractor.UsedExclusions);
        return extracted;

        string? ObstacleTo(Method function) =>
            package.Ref.Path == "unsafe" ? "is built into the compiler and has no signature; choose another package"
            : package.Imports(destination.Package.Path)
                ? "is in a package that imports the output's; write to another, to avoid an import cycle"
            : destination.ObstacleTo(new NamedType(package.Ref, function.Name, []));
    }

    private void WriteAdapted(GoFileWriter file, ExtractedInterface extracted, string adapter)
    {
        var (code, printer, package) = (file.Code, file.Printer([]), extracted.Source.Package);
        var comment = Options.Comment ?? $"{extracted.Name} has the functions of package {package.Name} as methods.";

        (extracted with { Options = Options with { Comment = comment, WithTypeDoc = false } }).Write(code, printer);

        code.Doc($"{adapter} implements {extracted.Name} by calling the functions of package {package.Name}.");
        code.Line($"type {adapter} struct{{}}");
        code.Gap();
        code.Line($"var _ {extracted.Name} = (*{adapter})(nil)");

        var scope = new NameScope(file.Visible);
        scope.Reserve(file.BareNames(extracted.UsedTypes.Concat(Targets(extracted))));

        foreach (var (name, signature, _) in extracted.Methods)
        {
            var method = new MockMethod(name, signature, scope, printer);
            var target = printer.Print(extracted.Source with { Name = method.Name });

            code.Doc($"{method.Name} calls {target}.");
            code.Block(
                $"func ({adapter}) {method.Name}({method.ParameterList}){method.ResultList}", method.Forward(target));
        }
    }
}
