using System.Collections.ObjectModel;
using System.ComponentModel;

namespace Understudy.Mocking;

/// <summary>
/// The values and matchers given one by one for a params parameter of objects. No mocked member uses this type, so
/// the overload that takes it clashes with none.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class ElementList : Collection<object?>;
