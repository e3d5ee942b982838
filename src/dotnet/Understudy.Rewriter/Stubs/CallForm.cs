namespace Understudy.Rewriter.Stubs;

/// <summary>How a method is called, and so what its stub takes before the arguments.</summary>
internal enum CallForm
{
    Static,

    /// <summary>With <c>newobj</c>. The stub returns the instance.</summary>
    New,

    /// <summary>A struct's constructor, on the address of a variable.</summary>
    NewInPlace,

    /// <summary>Without looking for an override: on a struct's address, or as <c>base.</c> does.</summary>
    Direct,

    /// <summary>With <c>callvirt</c>, which C# also uses for its null check.</summary>
    Virtual,

    /// <summary>A virtual method, on the address of a struct or of a type parameter's value.</summary>
    Constrained,

    /// <summary>A struct's method, by a delegate that holds a box.</summary>
    Boxed,
}
