using Understudy.Go.Extraction;
using Understudy.Go.Types;

namespace Understudy.Go.Mocks;

/// <summary>Something to mock, in types that the destination can write.</summary>
/// <param name="Source">The interface, struct or func type as its package declares it.</param>
/// <param name="TypeParameters">Those that the mock has.</param>
/// <param name="Methods">The methods to write, sorted by name.</param>
/// <param name="AcceptsNil">Whether a stored nil may stand for the zero value of a type in a signature.</param>
internal sealed record MockSubject(
    NamedType Source,
    Parameter[] TypeParameters,
    List<SpelledMethod> Methods,
    Func<GoType, bool> AcceptsNil)
{
    /// <summary>The name of the one method that mocks a func type, unless the style has its own.</summary>
    public const string FuncMethod = "Execute";

    /// <summary>The type that the mock stands in for, if the destination may refer to it.</summary>
    public NamedType? Contract { get; init; }

    /// <summary>For a struct: the interface to declare beside the mock.</summary>
    public ExtractedInterface? Extracted { get; init; }

    public bool IsFunc { get; init; }

    /// <summary>
    /// For an interface of the source's package, its methods that take arguments; for a func type that does, one empty
    /// name. Null for any other name. Helpers use it to keep clear of the mocks that other files may hold.
    /// </summary>
    public Func<string, List<string>?> CallsOfSibling { get; init; } = _ => null;

    /// <summary>It has methods that only its own package can declare, so the mock embeds it.</summary>
    public bool IsSealed { get; init; }

    public IEnumerable<GoType> UsedTypes => TypeParameters.Select(parameter => parameter.Type)
        .Concat(Methods.Select(method => method.Signature))
        .Concat(Contract is null ? [] : [Contract]);
}
