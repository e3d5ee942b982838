using Understudy.Go.Diagnostics;
using Understudy.Go.Packages;
using Understudy.Go.Syntax;

namespace Understudy.Go.Types;

/// <summary>Words the error for a declaration that leads back to itself.</summary>
internal static class CycleErrors
{
    /// <summary>The chain's last name repeats an earlier one, unless the chain is merely too long.</summary>
    public static InputException Error(Declared<TypeDeclarationSyntax> at, string kind, List<string> chain)
    {
        var start = chain.IndexOf(chain[^1]);
        var message = start == chain.Count - 1
            ? $"{chain[0]} is defined through more than {Limits.Nesting} other names; shorten the chain"
            : $"{kind} cycle: {string.Join(" -> ", chain[start..])}; define one of them without the others";

        return at.File.Source.Error(at.Syntax.Offset, message);
    }
}
