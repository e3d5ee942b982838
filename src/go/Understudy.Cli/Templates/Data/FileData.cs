using System.Text.RegularExpressions;
using Understudy.Cli.Files;
using Understudy.Cli.Templates.Language;
using Understudy.Go.Generation;
using Understudy.Go.Syntax;
using Understudy.Go.Types;

namespace Understudy.Cli.Templates.Data;

/// <summary>What a template starts from: a file and its interfaces, under the names that mockery gives them.</summary>
internal static partial class FileData
{
    [GeneratedRegex("^//(line |extern |export |[a-z0-9]+:[a-z0-9])")]
    private static partial Regex Directive { get; }

    public static ObjectValue Of(
        List<RenderSubject> subjects, ImportRegistry imports, YamlMapping data, Func<MockTarget, YamlMapping> dataOf)
    {
        var interfaces = new ListValue(
            "template.Interfaces", subjects.Select(subject => Interface(subject, imports, dataOf(subject.Target))))
        {
            Methods = new ObjectValue("list of interfaces")
            {
                ["ImplementsSomeMethod"] = () => subjects.Exists(subject => subject.Methods.Count > 0),
            },
        };
        var (registry, values) = (imports.ToValue(), YamlValues.Of(data));

        return new ObjectValue("file")
        {
            ["PkgName"] = () => imports.Destination.Clause,
            ["SrcPkgQualifier"] = () => imports.IsInPackage ? "" : $"{imports.Source.Ref.Name}.",
            ["Interfaces"] = () => interfaces,
            ["Imports"] = imports.List,
            ["TemplateData"] = () => values,
            ["Registry"] = () => registry,
        };
    }

    private static ObjectValue Interface(RenderSubject subject, ImportRegistry imports, YamlMapping data)
    {
        var (entry, text) = (subject.Entry, new TypeText(subject.TypeParameters, imports.QualifierOf));
        var methods = new ListValue(
            "[]template.Method", subject.Methods.Select(method => MethodData.Of(method, subject, imports, text)));

        var parameters = Array.ConvertAll(subject.TypeParameters, parameter =>
            new ParameterData(parameter.Name!, parameter.Type, text.Of(parameter.Type), IsVariadic: false));
        var values = YamlValues.Of(data);

        return new ObjectValue("Interface")
        {
            ["Name"] = () => entry.Name,
            ["StructName"] = () => subject.Target.MockName ?? $"{(entry.IsExported ? "Mock" : "mock")}{entry.Name}",
            ["TypeConstraint"] = () => Bracketed(each => each.Declaration),
            ["TypeConstraintTest"] = () => Bracketed(each => each.Declaration),
            ["TypeInstantiation"] = () => Bracketed(each => each.Name),
            ["TypeParams"] = () => new ListValue("[]template.TypeParam", parameters.Select(TypeParameter)),
            ["Methods"] = () => methods,
            ["TemplateData"] = () => values,
            ["Comments"] = () => CommentsOf(entry),
        };

        string Bracketed(Func<ParameterData, string> show) =>
            parameters.Length == 0 ? "" : $"[{string.Join(", ", parameters.Select(show))}]";

        ObjectValue TypeParameter(ParameterData parameter)
        {
            var value = parameter.ToValue(text, subject.Resolver);

            value["Param"] = () => value;
            value["Constraint"] = () => FirstTerm(parameter.Type, subject.Resolver) is { } term
                ? GoTypes.Of(term, text)
                : new ObjectValue("types.Type") { IsNil = true, Lack = _ => "it lists no type; test it with `with`" };
            return value;
        }
    }

    /// <summary>The first basic type that a constraint embeds, or the first term of its first union.</summary>
    private static GoType? FirstTerm(GoType constraint, TypeResolver resolver)
    {
        if (constraint is NamedType { Declaration: not null } named
            && resolver.ShapeOf(named) is { IsInterface: true } shape)
        {
            constraint = resolver.Resolve(shape.Literal!, shape.Scope);
        }

        return (constraint is InterfaceType literal ? literal.Members.Select(member => member.Type) : [constraint])
            .Select(element => element switch
            {
                UnionType { Terms: [ApproximationType first, ..] } => first.Element,
                UnionType union => union.Terms[0],
                ApproximationType term => term.Element,
                PredeclaredType basic when Universe.BasicTypes.Contains(basic.Name) => basic,
                _ => null,
            })
            .FirstOrDefault(term => term is not null);
    }

    private static ObjectValue CommentsOf(DeclaredType entry) => new("Comments")
    {
        ["GenDeclDoc"] = () => Group(entry.Syntax.Group?.Comments ?? entry.Syntax.Comments),
        ["TypeSpecDoc"] = () => Group(entry.Syntax.Group is null ? default : entry.Syntax.Comments),
        ["TypeSpecComment"] = () =>
            Group(Comments.After(new Place(entry.Declaration.File.Source, entry.Syntax.Offset))),
    };

    private static ObjectValue Group(Comments comments) => new("CommentGroup")
    {
        ["List"] = () => new ListValue("[]template.Comment", comments.AsWritten.Select(each => each.Replace("\r", ""))),
        ["Text"] = () => TextOf(comments.AsWritten),
    };

    /// <summary>The prose, as go/ast gives it: without marks, directives and surplus blank lines.</summary>
    private static string TextOf(List<string> comments)
    {
        var lines = comments.Where(comment => !Directive.IsMatch(comment))
            .Select(comment => comment[1] == '*' ? comment[2..^2] : comment[(comment is [_, _, ' ', ..] ? 3 : 2)..])
            .SelectMany(text => text.Split('\n'))
            .Select(line => line.TrimEnd(' ', '\t', '\r'))
            .ToList();
        var text = string.Join('\n', lines.Where((line, index) => line != "" || (index > 0 && lines[index - 1] != "")));

        return text == "" ? "" : $"{text.TrimEnd('\n')}\n";
    }
}
