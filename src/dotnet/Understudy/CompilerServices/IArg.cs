using System.ComponentModel;

namespace Understudy.CompilerServices;

/// <summary>A matcher of <typeparamref name="T"/> or of a type derived from it.</summary>
/// <typeparam name="T">The parameter's type.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IArg<out T>
    where T : allows ref struct;
