using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Understudy.Analyzers.Rules;

/// <summary>UND211. A matcher is an object, so it also fits where it is taken for a plain value.</summary>
internal static class MatcherAsValue
{
    public static void Check(Call call)
    {
        if (!call.Library.MayBeMemberOf(call.Syntax, "Arg"))
        {
            return;
        }

        var reason = call.Syntax.Wrapped().Parent switch
        {
            InterpolationSyntax or BinaryExpressionSyntax { RawKind: (int)SyntaxKind.AddExpression }
                when call.Syntax.Ancestors().Any(static outer => Library.MayBeControl(outer.Receiver())) =>
                "it becomes part of a text. Use 'Arg.Regex' or 'Arg.Where' for the whole argument.",
            ArgumentSyntax { Parent.Parent: InvocationExpressionSyntax target } argument
                when !target.Links().Any(Library.MayBeControl) && IsRealCall(target, argument, call) =>
                $"'{target.Name()}' is a real call. Pass a value, or put 'When', 'Expect' or 'Received()' before it.",
            _ => null,
        };

        if (reason is not null && Library.IsMatcher(call.TypeOf(call.Syntax)))
        {
            call.Report(Descriptors.MatcherAsValue, call.Syntax, reason);
        }
    }

    // A test's own helpers and collections may carry a matcher to a setup, even as an object.
    private static bool IsRealCall(InvocationExpressionSyntax target, ArgumentSyntax argument, Call call) =>
        call.SymbolOf(target) is IMethodSymbol method
        && argument.Parameter(method.OriginalDefinition) is { } parameter
        && TakesAnything(parameter)
        && !Library.Owns(method)
        && (Library.IsMock(method.ReceiverType)
            || (method.RootNamespace() != "System"
                && method.Name != "Add"
                && !Library.SoundsLikeAssertion(method.ContainingType.Name)
                && (method.ReceiverType?.TypeKind == TypeKind.Interface || !KnowsMatchers(method.ContainingAssembly))));

    private static bool TakesAnything(IParameterSymbol parameter) =>
        (parameter is { IsParams: true, Type: IArrayTypeSymbol array } ? array.ElementType : parameter.Type)
            is { SpecialType: SpecialType.System_Object } or IDynamicTypeSymbol
            or ITypeParameterSymbol { TypeParameterKind: TypeParameterKind.Method };

    private static bool KnowsMatchers(IAssemblySymbol assembly) => assembly.Modules
        .Any(static module => module.ReferencedAssemblies.Any(static reference => reference.Name == "Understudy"));
}
