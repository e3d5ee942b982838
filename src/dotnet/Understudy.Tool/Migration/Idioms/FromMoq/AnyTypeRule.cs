using Understudy.Tool.Migration.Analysis;

namespace Understudy.Tool.Migration.Idioms.FromMoq;

/// <summary><c>It.IsAnyType</c> becomes <c>AnyType</c>, as in checks of an ILogger.</summary>
internal sealed class AnyTypeRule() : Rule(OldLibrary.Moq, "IsAnyType")
{
    /// <summary>
    /// The matcher with the cast in <c>(Func&lt;It.IsAnyType, string&gt;)It.IsAny&lt;object&gt;()</c>.
    /// </summary>
    public static ExpressionSyntax WithCast(UseSite matcher) =>
        matcher is { Idiom: "It.IsAny", Node.Parent: CastExpressionSyntax cast }
        && OldLibrary.TypeIn(matcher.TypeOf(cast)) is not null
            ? cast
            : matcher.Expression;

    /// <summary>Ports a predicate of a value and its type. Returns null for any other.</summary>
    public static Piece[]? Unwrap(UseSite matcher, LambdaExpressionSyntax test)
    {
        if (test.Parameters() is not [var value, var type])
        {
            return null;
        }

        if (test.Body is LiteralExpressionSyntax { Token.Value: true })
        {
            return ["Arg.Any<", matcher.TypeArgument(), ">()"];
        }

        if (matcher.Method.TypeArguments[0].Name != "IsAnyType"
            || matcher.Survey.References(matcher.Model.GetDeclaredSymbol(type)!).Any())
        {
            throw new UnportableException(
                "the predicate reads the type argument", "use Arg.Where<AnyType> on the value");
        }

        foreach (var use in matcher.Survey.References(matcher.Model.GetDeclaredSymbol(value)!))
        {
            matcher.Append(use, $".Value{matcher.Forgive}");
        }

        return [$"Arg.Where<AnyType>({value.Identifier} => ", test.Body, ")"];
    }

    public override void Port(UseSite site) => site.Replace(site.Node, "AnyType");
}
