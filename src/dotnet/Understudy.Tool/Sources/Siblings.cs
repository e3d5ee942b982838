namespace Understudy.Tool.Sources;

/// <summary>
/// Chooses the neighbours of a loose file that help to resolve it: base classes, other parts, named types.
/// </summary>
internal static class Siblings
{
    /// <summary>A backup or another version of a file would merge into its types, so it is passed over.</summary>
    public static IEnumerable<SyntaxTree> WithoutCopies(List<SyntaxTree> files, IEnumerable<SyntaxTree> siblings)
    {
        var declared = files.SelectMany(Declarations).ToHashSet();
        foreach (var sibling in siblings)
        {
            var own = Declarations(sibling).ToList();
            if (!declared.Overlaps(own))
            {
                declared.UnionWith(own);
                yield return sibling;
            }
        }
    }

    // What may be declared only once: a whole type, or a member of a partial one.
    private static IEnumerable<string> Declarations(SyntaxTree file) => file.GetRoot()
        .DescendantNodes(
            static node => node is CompilationUnitSyntax or BaseNamespaceDeclarationSyntax || IsPartial(node))
        .Where(static node => node is BaseTypeDeclarationSyntax or MethodDeclarationSyntax or PropertyDeclarationSyntax)
        .Where(static node => !IsPartial(node) && !((MemberDeclarationSyntax)node).Modifiers.Any(SyntaxKind.FileKeyword))
        .Select(static node => string.Join('.', node.AncestorsAndSelf().Reverse().Select(Name)));

    private static bool IsPartial(SyntaxNode node) =>
        node is MemberDeclarationSyntax member && member.Modifiers.Any(SyntaxKind.PartialKeyword);

    private static string Name(SyntaxNode node) => node switch
    {
        BaseNamespaceDeclarationSyntax block => block.Name.ToString(),
        TypeDeclarationSyntax type => $"{type.Identifier}`{type.Arity}",
        BaseTypeDeclarationSyntax type => type.Identifier.Text,
        MethodDeclarationSyntax method =>
            $"{method.ExplicitInterfaceSpecifier}{method.Identifier}`{method.Arity}{method.ParameterList}",
        PropertyDeclarationSyntax property => $"{property.ExplicitInterfaceSpecifier}{property.Identifier}",
        _ => "",
    };
}
