using Understudy.Go.Api;
using Understudy.Go.Packages;

namespace Understudy.Cli.Generate;

/// <summary>A file whose header says that Understudy, or a tool that it stands in for, wrote it.</summary>
internal sealed record FoundMock(string Path, GeneratedBy GeneratedBy)
{
    public static List<FoundMock> In(SourcePackage source) =>
    [
        .. source.Loader.Codebase.Tree.List(source.Directory).GoFiles
            .Select(name => System.IO.Path.Join(source.Directory, name))
            .Where(source.Selects)
            .Select(path => Of(path, source.Loader.Codebase.Tree.Borrow(path)))
            .OfType<FoundMock>(),
    ];

    public static FoundMock? Of(string path, ReadOnlySpan<byte> content) =>
        GeneratedBy.Of(content) is { } generatedBy ? new FoundMock(path, generatedBy) : null;
}
