namespace Understudy;

/// <summary>Stands in a graph for every value that fits it, as a matcher inside a plain value does.</summary>
internal interface IValuePattern
{
    /// <summary>It throws whatever a user's predicate throws.</summary>
    bool Fits(object? value);

    /// <summary>What fits, as it reads after "expected".</summary>
    string Describe();
}
