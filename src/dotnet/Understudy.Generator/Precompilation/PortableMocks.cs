using Understudy.Generator.Model.Mocks;

namespace Understudy.Generator.Precompilation;

/// <summary>Chooses mocks that can stand together in an assembly of their own.</summary>
internal static class PortableMocks
{
    /// <summary>
    /// The portable ones, less any that returns a mock which is not among them. A mock has one class in a process:
    /// setups made through a second copy would match no call.
    /// </summary>
    public static List<MockModel> Among(IEnumerable<MockModel> mocks)
    {
        var chosen = mocks.Where(static mock => mock.IsPortable).ToList();

        HashSet<string> names;
        do
        {
            names = [.. chosen.Select(static mock => mock.Name)];
        }
        while (chosen.RemoveAll(mock => !names.IsSupersetOf(mock.Children)) > 0);

        return chosen;
    }
}
