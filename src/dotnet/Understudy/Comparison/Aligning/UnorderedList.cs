namespace Understudy;

/// <summary>A list whose own order the engine overlooks, while the collections inside it keep theirs.</summary>
internal sealed class UnorderedList<T>(IEnumerable<T> items) : List<T>(items);
