using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Understudy.Analyzers.Rules;

/// <summary>UND204. These assertions take any object, so a missing await compiles.</summary>
internal static class TaskAsValue
{
    public static void Check(Call call)
    {
        if (call.Name is not ("NotNull" or "Null" or "NotZero" or "NotEqual" or "NotEqualValues" or "NotSame"
                or "IsNotType" or "IsNotAssignableTo")
            || !call.MayBeAssertion
            || !call.Arguments.Any(static argument =>
                argument.Expression is not (AwaitExpressionSyntax or LiteralExpressionSyntax))
            || call.Method() is not { } method
            || !Library.IsAssertion(method))
        {
            return;
        }

        // Two tasks may be compared, and a task may be asked for its type.
        var tasks = call.Arguments.Select(static argument => argument.Expression)
            .Where(value => TaskTypes.IsTask(call.TypeOf(value))).ToList();
        var asksForTaskType =
            call.Name.StartsWith("Is", StringComparison.Ordinal) && method.TypeArguments.Any(TaskTypes.IsTask);

        if (tasks is [var task] && !asksForTaskType && !MayBeNull(task.Bare(), call))
        {
            call.Report(Descriptors.TaskAsValue, task, call.Name);
        }
    }

    // A task that has not been started may well be null, and a test may ask.
    private static bool MayBeNull(ExpressionSyntax task, Call call) => call.SymbolOf(task) switch
    {
        IMethodSymbol method => method.ReturnType.NullableAnnotation == NullableAnnotation.Annotated,
        ILocalSymbol local => ValueUsage.Of(local, call.Model).Any(ValueUsage.IsAssigned)
            || FirstValue(local) is not { } first
            || first.Span.End > task.SpanStart
            || MayBeNull(first, call),
        IPropertySymbol property => IsNullable(property.Type),
        IFieldSymbol field => IsNullable(field.Type),
        IParameterSymbol parameter => IsNullable(parameter.Type),
        _ => true,
    };

    private static ExpressionSyntax? FirstValue(ILocalSymbol local) =>
        (local.DeclaringSyntaxReferences[0].GetSyntax() as VariableDeclaratorSyntax)?.Initializer?.Value.Bare();

    private static bool IsNullable(ITypeSymbol type) =>
        type.IsReferenceType && type.NullableAnnotation != NullableAnnotation.NotAnnotated;
}
