using Understudy.Go.Diagnostics;
using Understudy.Go.Mocks;
using Understudy.Go.Printing;
using Understudy.Go.Types;

namespace Understudy.Go.Generation;

/// <summary>Generates one file of mocks.</summary>
internal class MockJob(MockRequest request, OutputPlacement placement) : FileJob(request, placement)
{
    private readonly MockRequest _request = request;
    private readonly List<PlannedMock> _mocks = [];

    protected override bool DeclaresInterfaces => _mocks.Exists(mock => mock.Subject.Extracted is not null);

    protected override bool Write(GoFileWriter file, List<LoadedSource> sources)
    {
        ForEachChoice(sources, "mock", (entry, target, source) => Plan(entry, target, source, file));

        MockFile.Write(file, _mocks);
        return _mocks.Count > 0 || _request.AllowsEmpty;
    }

    /// <summary>A type that cannot be written is an error if it was asked for by name, and else is left out.</summary>
    protected void ForEachChoice(
        List<LoadedSource> sources, string verb, Action<DeclaredType, MockTarget, LoadedSource> add)
    {
        foreach (var source in sources)
        {
            foreach (var (entry, target) in Select(source))
            {
                Attempt(() => Add(entry, target, source));
            }
        }

        void Add(DeclaredType entry, MockTarget target, LoadedSource source)
        {
            try
            {
                add(entry, target, source);
            }
            catch (UnwritableException obstacle) when (target.IsOptional)
            {
                Warn(entry.Location, $"{entry.Name} is left out: {obstacle.Message}");
            }
            catch (UnwritableException obstacle)
            {
                throw new InputException(entry.Location, $"cannot {verb} {entry.Name}: {obstacle.Message}");
            }
        }
    }

    /// <summary>
    /// A check may be the file's only reason to import the source. That would close a cycle if the source, or its
    /// in-package tests, came to depend on the mocks.
    /// </summary>
    private static bool CheckWouldCloseCycle(MockSubject subject, LoadedSource source, Destination destination)
    {
        var package = source.Package;
        var isImportedAnyway = subject.Methods.SelectMany(method => method.Signature.Flatten()).OfType<NamedType>()
            .Any(type => type.Package == package.Ref);

        return package.Ref != destination.Package
               && subject.Extracted is null
               && !isImportedAnyway
               && source.Source.Loader.Imports.Reaches(package.Ref.Path, package.Directory, destination.Package.Path);
    }

    private IEnumerable<Choice> Select(LoadedSource source)
    {
        if (_request.Targets.Count == 0)
        {
            return Choose(source.Entries.Where(entry => source.Source.Selects(entry.File.Path)), _request.Selects)
                .Select(entry => new Choice(entry, new MockTarget(entry.Name, _request.MockNameOf(entry.Name))
                {
                    IsOptional = true,
                }));
        }

        var choices = _request.Targets.Distinct()
            .Select(target => source.Find(target.Type) is { } entry ? new Choice(entry, target) : null)
            .OfType<Choice>()
            .ToList();

        FoundNames.UnionWith(choices.Select(choice => choice.Entry.Name));
        return choices;
    }

    private void Plan(DeclaredType entry, MockTarget target, LoadedSource source, GoFileWriter file)
    {
        var replacements = target.Replacements.Select(rule => rule.ForMock(file.Destination.Package, target.MockName));
        var reader = new SubjectReader(
            entry.Declaration, source.Resolver, file.Destination, [.. replacements], _request.AliasHomes);
        var subject = reader.Read(Warn) with { CallsOfSibling = name => source.Find(name)?.CallsWithArguments() };

        if (target.RefusesConcrete && subject.Extracted is not null)
        {
            throw new UnwritableException("it is not an interface or a func type; name one that is");
        }

        var style = target.Style ?? _request.Style;
        var wanted = target.MockName ?? style.DefaultName(subject, file.Destination);
        var withCheck = (target.WithCheck ?? _request.WithCheck)
            && !CheckWouldCloseCycle(subject, source, file.Destination);

        var name = Declare(file, wanted, isExplicit: target.MockName is not null, subject.Source);
        _mocks.Add(new PlannedMock(subject, name, style, withCheck));
    }

    private sealed record Choice(DeclaredType Entry, MockTarget Target);
}
