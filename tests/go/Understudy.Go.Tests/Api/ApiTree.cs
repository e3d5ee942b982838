using System.Text;
using Understudy.Go.Api;
using Understudy.Go.Packages;

namespace Understudy.Go.Tests.Api;

internal static class ApiTree
{
    /// <summary>Compares two texts for the file mocks/out.go.</summary>
    public static ApiDifference Compare(this GoTree tree, string old, string @new)
    {
        var loader = new Codebase(new GoEnvironment(tree.Environment.GetValueOrDefault)).LoaderIn(tree.Root, null);

        return ApiDifference.Between(Read(old), Read(@new));

        FileApi Read(string code) => FileApi.Read(tree.At("mocks/out.go"), Encoding.UTF8.GetBytes(code), loader);
    }
}
