using Understudy.Go.Diagnostics;
using Understudy.Go.Packages;
using Understudy.Go.Syntax;

namespace Understudy.Go.Api;

internal enum MemberKind
{
    Type,
    Function,
    Value,
    Method,
    Field,
    Embedded,
}

/// <summary>A name in an API. The owner is the type that has it, and empty at the top level.</summary>
internal readonly record struct MemberName(string Owner, string Name)
{
    public override string ToString() => Owner == "" ? Name : $"{Owner}.{Name}";
}

/// <summary>Something that a test may use.</summary>
/// <param name="Kind">What it is.</param>
/// <param name="Type">Its type. Null for a struct or an interface, whose members are listed on their own.</param>
/// <param name="Scope">What the names in that mean.</param>
internal sealed record ApiMember(MemberKind Kind, TypeSyntax? Type, ApiScope Scope)
{
    public ParameterSyntax[] TypeParameters { get; init; } = [];

    /// <summary>The type that the only result names or points to, if there is one.</summary>
    public NameSyntax? Result => Type is FuncSyntax { Results: [var only] } ? FileApi.Named(only.Type) : null;
}

/// <summary>What a generated file offers to hand-written tests.</summary>
internal sealed class FileApi
{
    private FileApi(FileSyntax syntax, BuildConstraint? constraint, ApiScope scope)
    {
        (Syntax, Constraint, Scope) = (syntax, constraint, scope);
        Members = new(syntax.Methods.Count + (syntax.Types.Count * 2) + syntax.Functions.Count);
        Runtime = syntax.Imports.Select(import => import.Path).Where(MockLibraries.Contains).Distinct()
            .Order(StringComparer.Ordinal).ToList();

        syntax.Types.ForEach(AddType);
        syntax.Functions.ForEach(AddFunction);

        foreach (var method in syntax.Methods)
        {
            var receiver = method.Receiver!;
            Members[new(receiver.TypeName, method.Name)] =
                new(MemberKind.Method, method.Signature, scope.With(receiver.TypeParameters));
        }

        foreach (var value in syntax.Values.Where(value => Identifiers.IsExported(value.Name)))
        {
            Members[new("", value.Name)] = new(MemberKind.Value, value.Type, scope);
        }
    }

    public FileSyntax Syntax { get; }

    public ApiScope Scope { get; }

    public BuildConstraint? Constraint { get; }

    /// <summary>The mocking libraries that it imports.</summary>
    public List<string> Runtime { get; }

    public Dictionary<MemberName, ApiMember> Members { get; }

    /// <summary>The interfaces that it has the compiler check its mocks against.</summary>
    public IEnumerable<NameSyntax> Checked =>
        Syntax.Values.Where(value => value.Name == "_").Select(value => value.Type).OfType<NameSyntax>();

    /// <summary>Reads <paramref name="content"/> as if it were the file at <paramref name="path"/>.</summary>
    /// <exception cref="InputException">It is not Go.</exception>
    public static FileApi Read(string path, byte[] content, PackageLoader loader)
    {
        var source = new SourceFile(path, _ => content);
        var constraint = FilePreamble.Read(source, content).Constraint;
        var syntax = Parser.ParseFile(source, content);

        var directory = Path.GetDirectoryName(path)!;
        var package = PackageRef.Of(loader.Locator.ImportPathOf(directory), directory, syntax.PackageName);
        var isExternal = BuildContext.IsTest(path) && package.Name.EndsWith("_test", StringComparison.Ordinal);

        return new FileApi(
            syntax, constraint, new ApiScope(syntax, (isExternal ? package.ExternalTests() : package).Path, loader));
    }

    public static NameSyntax? Named(TypeSyntax? type) =>
        (type is PointerSyntax pointer ? pointer.Element : type) as NameSyntax;

    public ApiMember? Find(string owner, string name) => Members.GetValueOrDefault(new(owner, name));

    /// <summary>Whether a struct embeds a type of one of the mocking libraries, such as Mock or Call.</summary>
    public bool EmbedsFromRuntime(string owner, string name) =>
        Find(owner, name) is { Kind: MemberKind.Embedded } field
        && MockLibraries.Contains(Scope.Identify(Named(field.Type)!).Package);

    private void AddFunction(FunctionSyntax function)
    {
        if (function.Name is not ("_" or "init"))
        {
            var signature = Parser.ParseSignature(function.SignaturePlace);
            Members[new("", function.Name)] = new(MemberKind.Function, signature, Scope.With(function.TypeParameters))
            {
                TypeParameters = function.TypeParameters,
            };
        }
    }

    private void AddType(TypeDeclarationSyntax type)
    {
        var scope = Scope.With(type.TypeParameters);
        var isListed = type.Type is StructSyntax or InterfaceSyntax;

        Members[new("", type.Name)] = new(MemberKind.Type, isListed ? null : type.Type, scope)
        {
            TypeParameters = type.TypeParameters,
        };

        // The private fields that tests do use are the functions of unexported methods.
        foreach (var field in (type.Type as StructSyntax)?.Fields ?? [])
        {
            if (field.IsEmbedded || field.Type is FuncSyntax || Identifiers.IsExported(field.Name))
            {
                Members[new(type.Name, field.Name)] =
                    new(field.IsEmbedded ? MemberKind.Embedded : MemberKind.Field, field.Type, scope);
            }
        }

        if (type.Type is InterfaceSyntax body)
        {
            foreach (var method in body.Methods)
            {
                Members[new(type.Name, method.Name)] = new(MemberKind.Method, method.Signature, scope);
            }

            foreach (var (index, embedded) in body.Embedded.Index())
            {
                Members[new(type.Name, $"(embedded {index + 1})")] = new(MemberKind.Field, embedded, scope);
            }
        }
    }
}
