using System.Text;
using System.Text.RegularExpressions;
using Understudy.Cli.Running;
using Understudy.Cli.StandIns.Flags;
using Understudy.Go.Diagnostics;
using Understudy.Go.Extraction;
using Understudy.Go.Syntax;

namespace Understudy.Cli.StandIns;

/// <summary>A name as ifacemaker took it before it knew generics: <c>Crate[E]</c>, or <c>Holder[E any]</c>.</summary>
/// <param name="Name">What precedes the brackets.</param>
/// <param name="List">The brackets and what they hold; empty without any.</param>
internal sealed partial record BracketedName(string Name, string List)
{
    /// <summary>The packages that the list mentions.</summary>
    public IEnumerable<string> Qualifiers =>
        List == "" ? [] : Qualifier.Matches(List).Select(match => match.Value).Distinct();

    [GeneratedRegex(@"\b\p{L}\w*(?=\.\p{Lu})")]
    private static partial Regex Qualifier { get; }

    public static BracketedName Split(string text) => text.IndexOf('[') is var start and > 0 && text.EndsWith(']')
        ? new BracketedName(text[..start], text[start..])
        : new BracketedName(text, "");

    /// <summary>The list as a declaration, whose names are matched with those of the receiver.</summary>
    public WrittenTypeParameters? AsTypeParameters(BracketedName receiver, FlagSet flags)
    {
        if (List == "")
        {
            return null;
        }

        var names = DeclaredNames() ?? throw flags.Misuse($"{List} is not a list of type parameters, such as [T any]");
        var received = CommaList.Split(receiver.List.Trim('[', ']'));

        return new WrittenTypeParameters(List, received.Order().SequenceEqual(names.Order()) ? received : names);
    }

    private string[]? DeclaredNames()
    {
        var text = Encoding.UTF8.GetBytes($"package p\ntype _{List} int\n");

        try
        {
            return !List.AsSpan().ContainsAny("\n/")
                   && Parser.ParseFile(new SourceFile("", _ => text), text) is var file
                   && file.Names.Count() == 1
                   && file is { Methods: [], Types: [{ TypeParameters: [_, ..] parameters }] }
                ? Array.ConvertAll(parameters, parameter => parameter.Name!)
                : null;
        }
        catch (InputException)
        {
            return null;
        }
    }
}
