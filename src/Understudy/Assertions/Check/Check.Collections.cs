using System.Collections;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace Understudy;

public static partial class Check
{
    /// <summary>Checks that a collection or string is empty. Null is not.</summary>
    public static bool Empty(
        [NotNullWhen(true)] IEnumerable? actual,
        string? message = null,
        [CallerArgumentExpression(nameof(actual))] string? expression = null,
        [CallerFilePath] string file = "",
        [CallerLineNumber] int line = 0) =>
        Conclude(CollectionRules.Empty(actual), message, expression, new(file, line));

    /// <summary>Checks that a collection or string has at least one element.</summary>
    public static bool NotEmpty(
        [NotNullWhen(true)] IEnumerable? actual,
        string? message = null,
        [CallerArgumentExpression(nameof(actual))] string? expression = null,
        [CallerFilePath] string file = "",
        [CallerLineNumber] int line = 0) =>
        Conclude(CollectionRules.NotEmpty(actual), message, expression, new(file, line));

    /// <summary>Checks that a collection or string has this many elements.</summary>
    public static bool Count(
        int expected,
        [NotNullWhen(true)] IEnumerable? actual,
        string? message = null,
        [CallerArgumentExpression(nameof(actual))] string? expression = null,
        [CallerFilePath] string file = "",
        [CallerLineNumber] int line = 0) =>
        Conclude(CollectionRules.Count(expected, actual), message, expression, new(file, line));

    /// <summary>Checks that a collection has exactly one element.</summary>
    [SuppressMessage("Naming", "CA1720", Justification = "Named after the LINQ operator, not the number type.")]
    public static bool Single<T>(
        [NotNullWhen(true)] IEnumerable<T>? actual,
        string? message = null,
        [CallerArgumentExpression(nameof(actual))] string? expression = null,
        [CallerFilePath] string file = "",
        [CallerLineNumber] int line = 0) =>
        Conclude(CollectionRules.Single(actual), message, expression, new(file, line));

    /// <summary>Checks that a collection has a structurally equal element.</summary>
    public static bool Contains<T>(
        T expected,
        [NotNullWhen(true)] IEnumerable<T>? actual,
        string? message = null,
        [CallerArgumentExpression(nameof(actual))] string? expression = null,
        [CallerFilePath] string file = "",
        [CallerLineNumber] int line = 0) =>
        Conclude(CollectionRules.Contains(expected, actual), message, expression, new(file, line));

    /// <summary>Checks that a collection has no structurally equal element.</summary>
    public static bool DoesNotContain<T>(
        T unexpected,
        [NotNullWhen(true)] IEnumerable<T>? actual,
        string? message = null,
        [CallerArgumentExpression(nameof(actual))] string? expression = null,
        [CallerFilePath] string file = "",
        [CallerLineNumber] int line = 0) =>
        Conclude(CollectionRules.DoesNotContain(unexpected, actual), message, expression, new(file, line));

    /// <summary>Checks that a dictionary has a key.</summary>
    public static bool ContainsKey<TKey, TValue>(
        TKey expected,
        [NotNullWhen(true)] IEnumerable<KeyValuePair<TKey, TValue>>? actual,
        string? message = null,
        [CallerArgumentExpression(nameof(actual))] string? expression = null,
        [CallerFilePath] string file = "",
        [CallerLineNumber] int line = 0) =>
        Conclude(CollectionRules.ContainsKey(expected, actual), message, expression, new(file, line));

    /// <summary>Checks that a dictionary lacks a key.</summary>
    public static bool DoesNotContainKey<TKey, TValue>(
        TKey unexpected,
        [NotNullWhen(true)] IEnumerable<KeyValuePair<TKey, TValue>>? actual,
        string? message = null,
        [CallerArgumentExpression(nameof(actual))] string? expression = null,
        [CallerFilePath] string file = "",
        [CallerLineNumber] int line = 0) =>
        Conclude(CollectionRules.DoesNotContainKey(unexpected, actual), message, expression, new(file, line));

    /// <summary>Checks that every element of the first collection occurs in the second.</summary>
    public static bool Subset<T>(
        IEnumerable<T> subset,
        [NotNullWhen(true)] IEnumerable<T>? actual,
        string? message = null,
        [CallerArgumentExpression(nameof(actual))] string? expression = null,
        [CallerFilePath] string file = "",
        [CallerLineNumber] int line = 0) =>
        Conclude(CollectionRules.Subset(subset, actual), message, expression, new(file, line));

    /// <summary>Checks that some element of the first collection does not occur in the second.</summary>
    public static bool NotSubset<T>(
        IEnumerable<T> subset,
        [NotNullWhen(true)] IEnumerable<T>? actual,
        string? message = null,
        [CallerArgumentExpression(nameof(actual))] string? expression = null,
        [CallerFilePath] string file = "",
        [CallerLineNumber] int line = 0) =>
        Conclude(CollectionRules.NotSubset(subset, actual), message, expression, new(file, line));

    /// <summary>Checks that two collections have equal elements, equally often, in any order.</summary>
    public static bool ElementsMatch<T>(
        IEnumerable<T> expected,
        [NotNullWhen(true)] IEnumerable<T>? actual,
        string? message = null,
        [CallerArgumentExpression(nameof(actual))] string? expression = null,
        [CallerFilePath] string file = "",
        [CallerLineNumber] int line = 0) =>
        Conclude(CollectionRules.ElementsMatch(expected, actual), message, expression, new(file, line));

    /// <summary>Checks that two collections differ in more than their order.</summary>
    public static bool NotElementsMatch<T>(
        IEnumerable<T> unexpected,
        [NotNullWhen(true)] IEnumerable<T>? actual,
        string? message = null,
        [CallerArgumentExpression(nameof(actual))] string? expression = null,
        [CallerFilePath] string file = "",
        [CallerLineNumber] int line = 0) =>
        Conclude(CollectionRules.NotElementsMatch(unexpected, actual), message, expression, new(file, line));

    /// <summary>Checks that a predicate holds for every element.</summary>
    public static bool All<T>(
        [NotNullWhen(true)] IEnumerable<T>? actual,
        Func<T, bool> predicate,
        string? message = null,
        [CallerArgumentExpression(nameof(actual))] string? expression = null,
        [CallerArgumentExpression(nameof(predicate))] string? predicateExpression = null,
        [CallerFilePath] string file = "",
        [CallerLineNumber] int line = 0) =>
        Conclude(CollectionRules.All(actual, predicate, predicateExpression), message, expression, new(file, line));

    /// <summary>Checks that a predicate holds for at least one element.</summary>
    public static bool Any<T>(
        [NotNullWhen(true)] IEnumerable<T>? actual,
        Func<T, bool> predicate,
        string? message = null,
        [CallerArgumentExpression(nameof(actual))] string? expression = null,
        [CallerArgumentExpression(nameof(predicate))] string? predicateExpression = null,
        [CallerFilePath] string file = "",
        [CallerLineNumber] int line = 0) =>
        Conclude(CollectionRules.Any(actual, predicate, predicateExpression), message, expression, new(file, line));
}
