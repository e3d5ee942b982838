using Understudy.Go.Diagnostics;
using Understudy.Go.Packages;
using Understudy.Go.Syntax;

namespace Understudy.Go.Types;

internal enum TypeKind
{
    Interface,
    Constraint,
    Func,
    Struct,
    Other,
}

/// <summary>A declared type, as those who choose what to extract or mock see it.</summary>
internal sealed class DeclaredType(Declared<TypeDeclarationSyntax> declaration, TypeResolver resolver)
{
    public Declared<TypeDeclarationSyntax> Declaration => declaration;

    public TypeDeclarationSyntax Syntax => declaration.Syntax;

    public string Name => Syntax.Name;

    public bool IsExported => Identifiers.IsExported(Name);

    public ParsedFile File => declaration.Home;

    public NamedType Type => TypeResolver.Generic(declaration);

    public Location Location => declaration.File.Source.Locate(Syntax.Offset);

    /// <summary>What it is underneath. This may open other packages, so test cheaper things first.</summary>
    public TypeKind Kind => Shape switch
    {
        { IsPointer: true } => TypeKind.Other,
        { Literal: InterfaceSyntax } => Members.IsConstraint ? TypeKind.Constraint : TypeKind.Interface,
        { Literal: FuncSyntax } => TypeKind.Func,
        { Literal: StructSyntax } => TypeKind.Struct,
        { Leaf: NamedType { Absence: { } absence } } when !HasOwnMethods => throw absence,
        _ => TypeKind.Other,
    };

    public bool HasOwnMethods => declaration.Package.MethodsOf(Name).Any();

    public bool IsEmptyInterface => Shape.IsInterface && Members.Methods.Count == 0;

    /// <summary>It is a defined type, or an alias that ends at one which a package declares.</summary>
    public bool IsOrAliasesDefinedType => Shape is { Owner: not null, IsPointer: false };

    private Shape Shape => field ??= resolver.ShapeOf(Type);

    private InterfaceMethods Members => field ??= InterfaceMethods.Of(Shape, resolver);

    /// <summary>The types of a package, for choosing among them before the output is known.</summary>
    public static List<DeclaredType> List(
        SourcePackage source, TestFiles tests = TestFiles.None, bool isLenient = false)
    {
        if (source.Load(tests, isLenient: isLenient) is not { } package)
        {
            return [];
        }

        var resolver = new TypeResolver(source.Loader, new ResolverOptions(package.Ref, null, isLenient));
        var offered = package.Types.Where(type => type.Home.Offers(type.Syntax));

        return [.. offered.Select(type => new DeclaredType(type, resolver))];
    }

    /// <summary>
    /// The methods of an interface that take arguments, or one empty name for such a func type. Null for other types,
    /// and for one that cannot be read.
    /// </summary>
    public List<string>? CallsWithArguments()
    {
        try
        {
            return Kind switch
            {
                TypeKind.Interface => Members.Methods
                    .FindAll(method => method.Syntax.Signature.Parameters.Length > 0).ConvertAll(method => method.Name),
                TypeKind.Func => Shape.Literal is FuncSyntax { Parameters: [] } ? [] : [""],
                _ => null,
            };
        }
        catch (InputException)
        {
            return null;
        }
    }
}
