using System.Collections;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace Understudy;

#pragma warning disable CS8777 // The rules fail on null, which the compiler cannot see from here.

public static partial class Require
{
    /// <summary>Requires that a collection or string is empty. Null is not.</summary>
    public static void Empty(
        [NotNull] IEnumerable? actual,
        string? message = null,
        [CallerArgumentExpression(nameof(actual))] string? expression = null) =>
        Conclude(CollectionRules.Empty(actual), message, expression);

    /// <summary>Requires that a collection or string has at least one element.</summary>
    public static void NotEmpty(
        [NotNull] IEnumerable? actual,
        string? message = null,
        [CallerArgumentExpression(nameof(actual))] string? expression = null) =>
        Conclude(CollectionRules.NotEmpty(actual), message, expression);

    /// <summary>Requires that a collection or string has this many elements.</summary>
    public static void Count(
        int expected,
        [NotNull] IEnumerable? actual,
        string? message = null,
        [CallerArgumentExpression(nameof(actual))] string? expression = null) =>
        Conclude(CollectionRules.Count(expected, actual), message, expression);

    /// <summary>Requires that a collection has exactly one element.</summary>
    /// <returns>The element.</returns>
    [SuppressMessage("Naming", "CA1720", Justification = "Named after the LINQ operator, not the number type.")]
    public static T Single<T>(
        [NotNull] IEnumerable<T>? actual,
        string? message = null,
        [CallerArgumentExpression(nameof(actual))] string? expression = null) =>
        Conclude(CollectionRules.Single(actual), message, expression);

    /// <summary>Requires that a collection has a structurally equal element.</summary>
    public static void Contains<T>(
        T expected,
        [NotNull] IEnumerable<T>? actual,
        string? message = null,
        [CallerArgumentExpression(nameof(actual))] string? expression = null) =>
        Conclude(CollectionRules.Contains(expected, actual), message, expression);

    /// <summary>Requires that a collection has no structurally equal element.</summary>
    public static void DoesNotContain<T>(
        T unexpected,
        [NotNull] IEnumerable<T>? actual,
        string? message = null,
        [CallerArgumentExpression(nameof(actual))] string? expression = null) =>
        Conclude(CollectionRules.DoesNotContain(unexpected, actual), message, expression);

    /// <summary>Requires that a dictionary has a key.</summary>
    public static void ContainsKey<TKey, TValue>(
        TKey expected,
        [NotNull] IEnumerable<KeyValuePair<TKey, TValue>>? actual,
        string? message = null,
        [CallerArgumentExpression(nameof(actual))] string? expression = null) =>
        Conclude(CollectionRules.ContainsKey(expected, actual), message, expression);

    /// <summary>Requires that a dictionary lacks a key.</summary>
    public static void DoesNotContainKey<TKey, TValue>(
        TKey unexpected,
        [NotNull] IEnumerable<KeyValuePair<TKey, TValue>>? actual,
        string? message = null,
        [CallerArgumentExpression(nameof(actual))] string? expression = null) =>
        Conclude(CollectionRules.DoesNotContainKey(unexpected, actual), message, expression);

    /// <summary>Requires that every element of the first collection occurs in the second.</summary>
    public static void Subset<T>(
        IEnumerable<T> subset,
        [NotNull] IEnumerable<T>? actual,
        string? message = null,
        [CallerArgumentExpression(nameof(actual))] string? expression = null) =>
        Conclude(CollectionRules.Subset(subset, actual), message, expression);

    /// <summary>Requires that some element of the first collection does not occur in the second.</summary>
    public static void NotSubset<T>(
        IEnumerable<T> subset,
        [NotNull] IEnumerable<T>? actual,
        string? message = null,
        [CallerArgumentExpression(nameof(actual))] string? expression = null) =>
        Conclude(CollectionRules.NotSubset(subset, actual), message, expression);

    /// <summary>Requires that two collections have equal elements, equally often, in any order.</summary>
    public static void ElementsMatch<T>(
        IEnumerable<T> expected,
        [NotNull] IEnumerable<T>? actual,
        string? message = null,
        [CallerArgumentExpression(nameof(actual))] string? expression = null) =>
        Conclude(CollectionRules.ElementsMatch(expected, actual), message, expression);

    /// <summary>Requires that two collections differ in more than their order.</summary>
    public static void NotElementsMatch<T>(
        IEnumerable<T> unexpected,
        [NotNull] IEnumerable<T>? actual,
        string? message = null,
        [CallerArgumentExpression(nameof(actual))] string? expression = null) =>
        Conclude(CollectionRules.NotElementsMatch(unexpected, actual), message, expression);

    /// <summary>Requires that a predicate holds for every element.</summary>
    public static void All<T>(
        [NotNull] IEnumerable<T>? actual,
        Func<T, bool> predicate,
        string? message = null,
        [CallerArgumentExpression(nameof(actual))] string? expression = null,
        [CallerArgumentExpression(nameof(predicate))] string? predicateExpression = null) =>
        Conclude(CollectionRules.All(actual, predicate, predicateExpression), message, expression);

    /// <summary>Requires that a predicate holds for at least one element.</summary>
    public static void Any<T>(
        [NotNull] IEnumerable<T>? actual,
        Func<T, bool> predicate,
        string? message = null,
        [CallerArgumentExpression(nameof(actual))] string? expression = null,
        [CallerArgumentExpression(nameof(predicate))] string? predicateExpression = null) =>
        Conclude(CollectionRules.Any(actual, predicate, predicateExpression), message, expression);
}
