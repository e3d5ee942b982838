using Microsoft.CodeAnalysis.Text;
using Understudy.Tool.Migration.Analysis;

namespace Understudy.Tool.Migration.Idioms;

/// <summary>Writes what is done with a mock as a whole.</summary>
internal static class MockText
{
    private static readonly string[] Controls = ["When", "Received"];

    /// <summary>Replaces the site with the creation of a mock that behaves as the old library's did.</summary>
    /// <param name="site">It says what type it creates.</param>
    /// <param name="type">The type as it is written.</param>
    /// <param name="mode">An expression of MockMode.</param>
    /// <param name="arguments">For the constructor.</param>
    /// <param name="remembers">Whether to add that properties keep their values.</param>
    public static void Create(
        UseSite site, Piece type, Piece mode, IReadOnlyList<ArgumentSyntax> arguments, bool remembers = false)
    {
        // Mock() has a generated type, which must not be what var or a type argument is inferred from.
        Piece[] cast = HasTargetType(site) ? [] : ["(", type, ")"];
        var (open, close) = cast.Length > 0 && IsOperand(site) ? ("(", ")") : ("", "");

        site.Replace(site.Node, [open, .. cast, .. Creation(site, type, mode, arguments, remembers), close]);

        if (Value(site).Wrapped().Parent?.Parent?.Parent is VariableDeclarationSyntax { Type: { IsVar: true } var }
            && OldLibrary.TypeIn(site.TypeOf(Value(site))) is null)
        {
            site.Replace(var, type);
        }
    }

    /// <summary>The expression that <see cref="Create"/> writes.</summary>
    public static Piece[] Creation(
        UseSite site, Piece type, Piece mode, IReadOnlyList<ArgumentSyntax> arguments, bool remembers)
    {
        RequireCreatable(site, site.Creates!, arguments);
        Piece[] rest = arguments.Count == 0 ? [] : [", ", Span(arguments)];

        Piece[] mocked = site.AlsoCreates.Count == 0
            ? [type]
            : ["AllOf<", type, $", {string.Join(", ", site.AlsoCreates.Select(site.Print))}>"];
        var behavior = $"{(remembers ? ".RememberProperties()" : "")}.Like{site.Library.Name}()";

        return [.. mocked, ".Mock(", mode, .. rest, ")", behavior];
    }

    /// <summary>Replaces the site with a call of one of MockControl's methods.</summary>
    public static void Control(UseSite site, ExpressionSyntax mock, string method)
    {
        var type = site.TypeOf(mock);
        var mocked = OldLibrary.TypeIn(type) is INamedTypeSymbol { TypeArguments: [var inner] } ? inner : type;

        if (mocked?.AllMembers().Any(member => member.Name == method) == true)
        {
            site.Replace(site.Node, $"MockControl.{method}((IMock)", mock, ")");
        }
        else
        {
            site.Replace(((MemberAccessExpressionSyntax)mock.Parent!).Name.SpanStart, site.Node.Span.End, $"{method}()");
        }
    }

    private static TextSpan Span(IReadOnlyList<ArgumentSyntax> arguments) =>
        TextSpan.FromBounds(arguments[0].SpanStart, arguments[^1].Span.End);

    private static void RequireCreatable(UseSite site, ITypeSymbol mocked, IReadOnlyList<ArgumentSyntax> arguments)
    {
        if (mocked.TypeKind == TypeKind.TypeParameter)
        {
            throw new UnportableException(
                $"the type {mocked.Name} is not known at compile time", $"use new MockContainer().Get<{mocked.Name}>()");
        }

        if (mocked.AllMembers().FirstOrDefault(static member => Controls.Contains(member.Name)) is { } clash)
        {
            throw new UnportableException(
                $"{mocked.Name}.{clash.Name} hides the control of that name",
                $"declare a class with [Mock<{mocked.Name}>]");
        }

        // Moq forgets what a setter is given, and a partial mock runs the bodies anyway.
        var isPartial = site.Idiom == "Substitute.ForPartsOf"
            || site.Node is BaseObjectCreationExpressionSyntax { Initializer.Expressions.Count: > 0 };
        if (!isPartial && ConstructorCalls.VirtualCalls(mocked, site.Survey)
            .FirstOrDefault(name => site.Idiom != "Mock.new" || !name.StartsWith("set_", StringComparison.Ordinal))
                is { } called)
        {
            throw new UnportableException(
                $"a constructor of {mocked.Name} calls {called}, whose body Understudy would run",
                $"use {mocked.Name}.Mock() if that does no harm");
        }

        if (arguments is [var only] && (only.NameColon is not null
            || site.Model.GetTypeInfo(only.Expression).ConvertedType is IArrayTypeSymbol))
        {
            throw new UnportableException(
                "the constructor's arguments are in an array", "pass them one by one to Mock()");
        }
    }

    /// <summary>The creation, with the <c>.Object</c> that follows it in Moq.</summary>
    private static ExpressionSyntax Value(UseSite site) =>
        site.Survey.SiteAt(site.Expression.Next()) is { Idiom: "Mock.Object" } read ? read.Expression : site.Expression;

    private static bool IsOperand(UseSite site) => Value(site).Parent
        is MemberAccessExpressionSyntax or InvocationExpressionSyntax or ElementAccessExpressionSyntax;

    private static bool HasTargetType(UseSite site) => Value(site).Wrapped().Parent switch
    {
        EqualsValueClauseSyntax or AssignmentExpressionSyntax or CastExpressionSyntax => true,
        ArgumentSyntax { Parent: ArgumentListSyntax } argument =>
            argument.Parameter(site.Model) is { ContainingSymbol: IMethodSymbol { IsGenericMethod: false } },
        ArrowExpressionClauseSyntax => true,
        ReturnStatementSyntax result => result.FirstAncestorOrSelf<AnonymousFunctionExpressionSyntax>() is null,
        _ => false,
    };
}
