using Understudy.Go.Extraction;
using Understudy.Go.Printing;
using Understudy.Go.Types;

namespace Understudy.Go.Mocks.Styles;

/// <summary>
/// The rules of mockery's matryer template: a name is numbered if an import, a type of the signature or an earlier
/// parameter has it.
/// </summary>
internal sealed class MatryerNames(Destination destination) : MoqFieldNames
{
    private readonly Dictionary<string, string> _qualifiers = [];

    protected override string Suffix => "Param";

    protected override bool NamesAliases => true;

    protected override IEnumerable<string> ParameterNames(SpelledMethod method, MockSubject subject)
    {
        var (signature, names) = (method.Signature, new List<string>());
        var scope = new NumberedNames(_qualifiers.Values);

        // The original asks twice: as it meets each parameter, and again once it has seen the whole signature.
        foreach (var (index, parameter) in signature.Parameters.Index())
        {
            Meet(parameter.Type, isVariadic: signature.IsVariadic && index == signature.Parameters.Length - 1);
            names.Add(scope.Suggest(Suggest(method, index)));
        }

        Array.ForEach(signature.Results, result => Meet(result.Type, isVariadic: false));
        return names.ConvertAll(name => scope.Add(scope.Suggest(name)));

        void Meet(GoType type, bool isVariadic)
        {
            foreach (var named in Mentioned(type).Where(named => named.Package != destination.Package))
            {
                scope.Add(Register(named, subject));
            }

            if (!isVariadic && AsOneWord(type, subject) is { } word)
            {
                scope.Add(word);
            }
        }
    }

    private string? AsOneWord(GoType type, MockSubject subject) => type switch
    {
        PredeclaredType predeclared => predeclared.Name,
        TypeParameter parameter => subject.TypeParameters[parameter.Index].Name,
        NamedType { Arguments: [] } named when named.Package == destination.Package => named.Name,
        _ => null,
    };

    private string Register(NamedType type, MockSubject subject)
    {
        if (!_qualifiers.TryGetValue(type.Package.Path, out var qualifier))
        {
            var isInPackage = subject.Source.Package == destination.Package;

            _qualifiers[type.Package.Path] = qualifier = Enumerable.InfiniteSequence(0, 1)
                .Select(number => $"{type.Package.Name}{number}")
                .Prepend(type.Package.Name)
                .First(name => !_qualifiers.ContainsValue(name) && !(isInPackage && destination.Names.Contains(name)));
        }

        return qualifier;
    }
}
