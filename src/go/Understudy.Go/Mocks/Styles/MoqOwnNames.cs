using Understudy.Go.Extraction;
using Understudy.Go.Packages;
using Understudy.Go.Types;

namespace Understudy.Go.Mocks.Styles;

/// <summary>moq's rules: a name that an import has gains a suffix, and twins are both numbered.</summary>
internal sealed class MoqOwnNames(PackageRef own) : MoqFieldNames
{
    private readonly HashSet<string> _importPaths = [];
    private readonly HashSet<string> _qualifiers = [];

    protected override string Suffix => "MoqParam";

    protected override bool NamesAliases => false;

    protected override IEnumerable<string> ParameterNames(SpelledMethod method, MockSubject subject)
    {
        var names = new List<string>();
        var taken = new NumberedNames([]);
        var numbered = new HashSet<string>();

        foreach (var (index, parameter) in method.Signature.Parameters.Index())
        {
            MakeWayFor(parameter.Type);

            var name = Suggest(method, index);
            name += _qualifiers.Contains(name) ? Suffix : "";

            if (taken.Has(name) && !taken.Has($"{name}1"))
            {
                Extend(name, "1");
                numbered.Add(name);
            }

            names.Add(taken.Add(numbered.Contains(name) ? taken.Numbered(name) : taken.Suggest(name)));
        }

        Array.ForEach(method.Signature.Results, result => MakeWayFor(result.Type));
        return names;

        void MakeWayFor(GoType type)
        {
            foreach (var qualifier in Register(type).Where(taken.Has))
            {
                Extend(qualifier, Suffix);
            }
        }

        void Extend(string name, string ending)
        {
            taken.Remove(name);
            names[names.IndexOf(name)] = taken.Add(name + ending);
        }
    }

    /// <summary>Registers the packages of a type, and gives the qualifiers that they then have.</summary>
    private IEnumerable<string> Register(GoType type)
    {
        foreach (var named in Mentioned(type).Where(named => named.Package != own))
        {
            var qualifier = named.Import?.Alias ?? named.Package.Name;

            // When two packages have one name, moq renames both, and the name is free again.
            if (_importPaths.Add(named.Package.Path) && !_qualifiers.Add(qualifier))
            {
                _qualifiers.Remove(qualifier);
            }

            if (_qualifiers.Contains(qualifier))
            {
                yield return qualifier;
            }
        }
    }
}
