using Understudy.Go.Diagnostics;
using Understudy.Go.Extraction;
using Understudy.Go.Packages;
using Understudy.Go.Printing;
using Understudy.Go.Syntax;
using Understudy.Go.Types;

namespace Understudy.Go.Generation;

/// <summary>Generates one file of interfaces.</summary>
internal sealed partial class ExtractJob(ExtractRequest request, OutputPlacement placement)
    : FileJob(request, placement)
{
    private readonly ExtractRequest _request = request;

    public HashSet<string> UsedExclusions { get; } = [];

    protected override bool DeclaresInterfaces => true;

    private ExtractOptions Options => _request.Options;

    private bool IsByName => _request.Types.Count > 0;

    protected override bool Write(GoFileWriter file, List<LoadedSource> sources)
    {
        if (Options.Functions is { } functions)
        {
            return WriteFunctions(file, sources, functions);
        }

        var isExplicit = !Options.NamePattern.Contains(ExtractOptions.TypePlaceholder);
        var interfaces = sources.SelectMany(source => Extract(source, file.Destination)).ToList()
            .ConvertAll(each => each with { Name = Declare(file, each.Name, isExplicit, each.Source) });

        var typeParameterNames = interfaces.ConvertAll(each =>
            WrittenNames(each) ?? file.NameTypeParameters(each.TypeParameters, each.UsedTypes));
        file.PlanImports([], interfaces.SelectMany(each => each.UsedTypes));

        foreach (var (each, names) in interfaces.Zip(typeParameterNames))
        {
            each.Write(file.Code, file.Printer(names));
        }

        return interfaces.Count > 0 || _request.AllowsEmpty;
    }

    /// <summary>Stands in for the declaration of a type of which a loose file has only methods.</summary>
    private static DeclaredType Undeclared(Declared<MethodSyntax> method, TypeResolver resolver)
    {
        var (offset, receiver) = (method.Syntax.Offset, method.Syntax.Receiver!);
        var any = new NameSyntax(Universe.Nowhere, null, "any", []);
        var typeParameters = Array.ConvertAll(receiver.TypeParameters, name => new ParameterSyntax(name, any));
        var syntax = new TypeDeclarationSyntax(
            offset, receiver.TypeName, typeParameters, false, new StructSyntax { Fields = [] }, default);

        return new DeclaredType(new Declared<TypeDeclarationSyntax>(method.Package, method.Home, syntax), resolver);
    }

    private string[]? WrittenNames(ExtractedInterface extracted) =>
        Options.TypeParameters is { } written && written.Names.Length != extracted.TypeParameters.Length
            ? throw new InputException(
                null,
                $"{extracted.Source.Name} has {extracted.TypeParameters.Length} type parameters, "
                + $"but {written.Text} has {written.Names.Length}; correct the list, or leave it out")
            : Options.TypeParameters?.Names;

    private List<ExtractedInterface> Extract(LoadedSource source, Destination destination)
    {
        var extractor = new Extractor(
            source.Resolver, new TypeSpeller(source.Resolver, destination, source.Package), destination, Warn);
        var entries = Select(source);
        var interfaces = new List<ExtractedInterface>();

        foreach (var entry in entries)
        {
            Announce(entry, () => Methods(entry), source.Resolver.Names);
        }

        foreach (var entry in entries)
        {
            Attempt(() => interfaces.AddRange(Extract(entry, Methods(entry), extractor)));
        }

        UsedExclusions.UnionWith(extractor.UsedExclusions);
        return interfaces;

        List<Method> Methods(DeclaredType entry) => extractor.Candidates(entry.Type, Options, method =>
            !Options.OnlyNamedFiles || method.IsPromoted || source.Source.Selects(method.Scope.File.Source.Path));
    }

    /// <summary>Lets the source use, and even embed, the interface that is about to be made from it.</summary>
    private void Announce(DeclaredType entry, Func<List<Method>> methods, NameResolver names)
    {
        var isUnderWay = false;

        names.Upcoming[Options.NameFor(entry.Name)] = () =>
        {
            if (isUnderWay)
            {
                return [];
            }

            try
            {
                isUnderWay = true;
                return methods();
            }
            finally
            {
                isUnderWay = false;
            }
        };
    }

    private List<ExtractedInterface> Extract(DeclaredType entry, List<Method> methods, Extractor extractor)
    {
        if (methods.Count == 0 && !(IsByName && _request.AllowsEmpty))
        {
            var remedy = Options.WithPrivate ? "choose another type" : "--private takes unexported ones too";
            return IsByName
                ? throw new InputException(entry.Location, $"{entry.Name} has no methods to extract; {remedy}")
                : [];
        }

        try
        {
            return extractor.Extract(entry.Type, methods, Options).FindAll(each => IsByName || each.Methods.Count > 0);
        }
        catch (UnwritableException obstacle) when (!IsByName)
        {
            Warn(entry.Location, $"{entry.Name} is left out: in its type parameters, {obstacle.Message}");
            return [];
        }
        catch (UnwritableException obstacle)
        {
            throw new InputException(
                entry.Location, $"cannot extract {entry.Name}: in its type parameters, {obstacle.Message}");
        }
    }

    private List<DeclaredType> Select(LoadedSource source)
    {
        var undeclared = _request.IsLenient
            ? source.Package.Orphans().Select(method => Undeclared(method, source.Resolver))
            : [];

        var named = _request.Types.Distinct()
            .Select(name => source.Find(name) ?? undeclared.FirstOrDefault(entry => entry.Name == name));
        var offered = source.Entries.Concat(undeclared)
            .Where(entry => Options.OnlyNamedFiles || source.Source.Selects(entry.File.Path));

        var entries = IsByName ? [.. named.OfType<DeclaredType>()] : Choose(offered, _request.Selects);

        FoundNames.UnionWith(entries.Select(entry => entry.Name));
        return Options.IsSorted ? [.. entries.OrderBy(entry => entry.Name, StringComparer.Ordinal)] : entries;
    }
}
