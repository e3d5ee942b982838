using Understudy.Go.Diagnostics;
using Understudy.Go.Extraction;
using Understudy.Go.Packages;
using Understudy.Go.Printing;
using Understudy.Go.Types;

namespace Understudy.Go.Generation;

internal enum Formatter
{
    /// <summary>gofmt, and the imports in one declaration and in groups.</summary>
    GoImports,
    Gofmt,

    /// <summary>The text stays as it is, and need not be Go.</summary>
    None,
}

/// <summary>Writes the whole text of a file in place of a style, as a user's template does.</summary>
internal abstract class Renderer
{
    /// <summary>The files, besides Go code, that its output depends on.</summary>
    public abstract IReadOnlyList<string> Inputs { get; }

    public Formatter Formatter { get; init; }

    /// <summary>Unused imports are removed, and missing ones added.</summary>
    public bool FixesImports { get; init; }

    /// <summary>Types are made writable from the destination, as for a style, and not passed on as they are.</summary>
    public bool SpellsTypes { get; init; }

    /// <exception cref="InputException">It cannot.</exception>
    public abstract Draft Render(List<RenderSubject> subjects, Destination destination, FileHeader header);
}

/// <summary>An interface to render.</summary>
/// <param name="Entry">Its declaration.</param>
/// <param name="Target">What asked for it.</param>
/// <param name="TypeParameters">Its type parameters.</param>
/// <param name="Methods">Its whole method set: the exported ones by name, then the others.</param>
/// <param name="Resolver">Answers further questions about its types.</param>
internal sealed record RenderSubject(
    DeclaredType Entry,
    MockTarget Target,
    Parameter[] TypeParameters,
    List<SpelledMethod> Methods,
    TypeResolver Resolver)
{
    public Package Package => Entry.Declaration.Package;
}

/// <summary>Text that is yet to be formatted.</summary>
/// <param name="Content">Its bytes.</param>
/// <param name="OriginOf">Finds what wrote the byte at an offset.</param>
internal sealed record Draft(byte[] Content, Func<int, Location> OriginOf);
