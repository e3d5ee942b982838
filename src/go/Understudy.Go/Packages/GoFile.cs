using Understudy.Go.Diagnostics;
using Understudy.Go.Syntax;

namespace Understudy.Go.Packages;

/// <summary>A file that is part of a build: its syntax, or why it has none.</summary>
internal sealed record ParsedFile(string Path, FileOrigin Origin, FileSyntax? Syntax, InputException? Error = null)
{
    /// <summary>
    /// It holds mocks or extracted interfaces, written by Understudy or by a tool that it stands in for.
    /// </summary>
    public bool IsOutput => Origin == FileOrigin.MockOrInterfaceTool;

    /// <summary>Its "// Code generated" lines.</summary>
    public string[] Markers { get; init; } = [];

    public bool HoldsMocks => IsOutput && Syntax?.Methods.Count > 0;

    /// <summary>
    /// Whether one of its types may be chosen without being named. Mocks may not, nor what comes with them; but the
    /// interface beside an adapter, which is a struct without fields, is there to be mocked.
    /// </summary>
    public bool Offers(TypeDeclarationSyntax type) => !HoldsMocks
        || (type.Type is InterfaceSyntax
            && Syntax!.Types.TrueForAll(each => each.Type is InterfaceSyntax or StructSyntax { Fields: [] }));
}

internal enum ParseDepth
{
    Imports,
    Declarations,
}

/// <summary>One file of a run, shared by every job. It is parsed once, when a build first includes it.</summary>
internal sealed class GoFile(FileTree tree, string path)
{
    private readonly Lock _gate = new();
    private FilePreamble? _preamble;
    private ParsedFile? _parsed;
    private ParseDepth _depth;

    /// <summary>Its declarations are at hand. Another thread may change that at any time.</summary>
    public bool IsParsed => _depth == ParseDepth.Declarations;

    /// <summary>Null when the file is blank, or when <paramref name="context"/> leaves it out.</summary>
    public ParsedFile? Parse(BuildContext? context, ParseDepth depth)
    {
        lock (_gate)
        {
            if (IsExcluded(context))
            {
                return null;
            }

            if (_parsed is null || _depth < depth)
            {
                (_parsed, _depth) = (Read(context, depth), depth);
            }

            var needsCgo = context is { IsCgoEnabled: false } && _parsed?.Syntax?.Imports.Exists(IsCgo) == true;
            return needsCgo ? null : _parsed;
        }

        static bool IsCgo(ImportSyntax import) => import.Path == "C";
    }

    private bool IsExcluded(BuildContext? context) => context?.Accepts(_preamble?.Constraint) == false;

    private ParsedFile? Read(BuildContext? context, ParseDepth depth)
    {
        try
        {
            var source = new SourceFile(path, tree.ReadAll);
            var text = tree.Borrow(path);

            // `understudy mock > mock.go` empties the file before we start.
            if (text.TrimStart(" \t\r\n"u8).IsEmpty)
            {
                return null;
            }

            _preamble = FilePreamble.Read(source, text);
            if (IsExcluded(context))
            {
                return null;
            }

            var syntax = depth == ParseDepth.Imports
                ? Parser.ParseImports(source, text)
                : Parser.ParseFile(source, text);
            return new ParsedFile(path, _preamble.Origin, syntax) { Markers = _preamble.Markers };
        }
        catch (InputException error)
        {
            return new ParsedFile(path, _preamble?.Origin ?? FileOrigin.Person, null, error);
        }
    }
}
