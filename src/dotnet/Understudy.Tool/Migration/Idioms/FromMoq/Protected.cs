using Understudy.Tool.Migration.Analysis;

namespace Understudy.Tool.Migration.Idioms.FromMoq;

/// <summary>Setups that name a protected member in a string. Understudy sets those up like any other.</summary>
internal sealed class Protected() : Rule(OldLibrary.Moq, "ProtectedExtension.Protected")
{
    public static bool Is(UseSite start) => start.Symbol?.ContainingType?.Name == "IProtectedMock";

    public static MockedCall CallOf(UseSite start)
    {
        var name = start.Model.GetConstantValue(start.Arguments[0].Expression).Value as string;
        var members = start.Method.ContainingType.TypeArguments[0].AllMembers()
            .Where(member => member.Name == name)
            .Select(static member => member as IMethodSymbol ?? (member as IPropertySymbol)?.GetMethod)
            .Where(method => method is { IsOverride: false, IsGenericMethod: false }
                && method.Parameters.Length == Arguments(start).Count)
            .ToList();
        var isPlain = start.Method.Name is "Setup" or "SetupGet" or "SetupSequence" or "Verify"
            && start.Method.Parameters.All(static p => p.Ordinal == 0 || p.Name is "args" or "times")
            && start.Survey.SiteAt(start.Receiver)?.Rule is Protected;

        return isPlain && members is [{ } method]
            ? new(start.Expression, start.Receiver, method, start.Model)
            : throw new UnportableException("it is not clear which protected member this means", "name it after When");
    }

    public static void Redirect(UseSite start, MockedCall call, Piece[] control)
    {
        var arguments = Arguments(start);
        if (call.Method.AssociatedSymbol is { } property)
        {
            start.Replace(start.Name.SpanStart, start.Node.Span.End, [.. control, $".{property.Name}"]);
            return;
        }

        var end = arguments.FirstOrDefault()?.SpanStart ?? (start.Node.Span.End - 1);
        start.Replace(start.Name.SpanStart, end, [.. control, $".{call.Method.Name}("]);
    }

    public override void Port(UseSite site) => site.Remove();

    private static List<ArgumentSyntax> Arguments(UseSite start) =>
        [.. start.Arguments.Where(argument => argument.Parameter(start.Model)?.Name == "args")];
}
