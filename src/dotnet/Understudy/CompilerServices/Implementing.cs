using System.ComponentModel;

namespace Understudy.CompilerServices;

/// <summary>Tells apart overloads that would otherwise differ only in a constraint to <typeparamref name="T"/>.</summary>
/// <typeparam name="T">The parameter's type.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct Implementing<T>;
