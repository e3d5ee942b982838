using System.ComponentModel;
using Understudy.Mocking;

namespace Understudy;

/// <summary>Any generated mock. <see cref="MockControl"/> has what can be done with one.</summary>
public interface IMock : IOpaque
{
    /// <summary>The mock's state, for Understudy's own use.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    MockCore Core { get; }

    string IOpaque.Describe() => Core.ToString();
}
