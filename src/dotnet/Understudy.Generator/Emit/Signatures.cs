using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Understudy.Generator.Model;

namespace Understudy.Generator.Emit;

/// <summary>Writes the parts of a declaration from its model.</summary>
internal static class Signatures
{
    /// <summary>
    /// A member from its type to its parameters, such as <c>ref T Find&lt;T&gt;(int id)</c>: no attributes,
    /// modifiers, constraints or body. <paramref name="qualifier"/> is "IName." for an explicit implementation.
    /// </summary>
    public static string Head(MemberModel member, string qualifier = "")
    {
        var type = ReturnModifier(member.RefKind) + member.Type;
        var parameters = Parameters(member.Parameters);
        var @operator = qualifier + (member.IsChecked ? "operator checked" : "operator");

        return member.Kind switch
        {
            MemberKind.Operator => $"{type} {@operator} {member.Name}({parameters})",
            MemberKind.Conversion => $"{member.Name} {@operator} {type}({parameters})",
            MemberKind.Property => $"{type} {qualifier}{member.Name}",
            MemberKind.Indexer => $"{type} {qualifier}this[{parameters}]",
            MemberKind.Event => $"event {type} {qualifier}{member.Name}",
            _ => $"{type} {qualifier}{member.Name}{TypeParameters(member.TypeParameters)}({parameters})",
        };
    }

    /// <summary>The attributes in brackets with a space after, or nothing.</summary>
    public static string Attributes(IEnumerable<string> attributes) =>
        string.Concat(attributes.Select(static attribute => $"[{attribute}] "));

    public static string Keywords(Accessibility accessibility) => SyntaxFacts.GetText(accessibility);

    public static string Parameters(IEnumerable<ParameterModel> parameters) => List(parameters.Select(Parameter));

    public static string Parameter(ParameterModel parameter) =>
        Attributes(parameter.Attributes)
        + (parameter.IsParams ? "params " : "")
        + (parameter.IsScoped ? "scoped " : "")
        + parameter.RefKind switch
        {
            RefKind.RefReadOnlyParameter => "ref readonly ",
            _ => ArgumentModifier(parameter.RefKind),
        }
        + $"{parameter.Type} {parameter.Name}"
        + (parameter.DefaultValue is null ? "" : $" = {parameter.DefaultValue}");

    /// <summary>The parameters passed on as arguments. A dynamic one is cast, so that the call binds now.</summary>
    public static string Arguments(IEnumerable<ParameterModel> parameters) => List(parameters.Select(static parameter =>
        (parameter is { Type: "dynamic" or "dynamic?", RefKind: RefKind.None } ? "(object)" : "")
        + ArgumentModifier(parameter.RefKind) + parameter.Name));

    public static string ArgumentModifier(RefKind kind) => kind switch
    {
        RefKind.None => "",
        RefKind.Ref => "ref ",
        RefKind.Out => "out ",
        _ => "in ",
    };

    public static string ReturnModifier(RefKind kind) => kind switch
    {
        RefKind.None => "",
        RefKind.Ref => "ref ",
        _ => "ref readonly ",
    };

    /// <summary>The declared list with its attributes, without variance; nothing if it is empty.</summary>
    public static string TypeParameters(IEnumerable<TypeParameterModel> parameters) =>
        Angled(parameters.Select(static parameter => Attributes(parameter.Attributes) + parameter.Name));

    public static string TypeArguments(IEnumerable<TypeParameterModel> parameters) =>
        Angled(parameters.Select(static parameter => parameter.Name));

    /// <summary>The where clauses, each with a space before.</summary>
    public static string Constraints(IEnumerable<TypeParameterModel> parameters) => string.Concat(parameters
        .Where(static parameter => parameter.Constraints.Count > 0)
        .Select(static parameter => $" where {parameter.Name} : {List(parameter.Constraints)}"));

    /// <summary>The where clauses of an override or explicit implementation, which give <c>T?</c> its meaning.</summary>
    public static string InheritedConstraints(IEnumerable<TypeParameterModel> parameters) => string.Concat(
        parameters.Select(static parameter => $" where {parameter.Name} : {parameter.InheritedConstraint}"));

    public static string List(IEnumerable<string> items) => string.Join(", ", items);

    public static string Angled(IEnumerable<string> items) => List(items) is { Length: > 0 } list ? $"<{list}>" : "";
}
