using Microsoft.CodeAnalysis;

namespace Understudy.Analyzers;

/// <summary>Tasks and value tasks, with a result or without.</summary>
internal static class TaskTypes
{
    public static bool IsTask(ITypeSymbol? type) =>
        type is INamedTypeSymbol { Name: "Task" or "ValueTask" } && type.IsIn("System.Threading.Tasks");

    public static ITypeSymbol? ResultOf(ITypeSymbol? type) =>
        IsTask(type) && type is INamedTypeSymbol { TypeArguments: [var result] } ? result : null;
}
