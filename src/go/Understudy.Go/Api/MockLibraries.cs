namespace Understudy.Go.Api;

/// <summary>The libraries that mocks are built on, by import path.</summary>
internal static class MockLibraries
{
    public const string Gomock = "go.uber.org/mock/gomock";
    public const string ArchivedGomock = "github.com/golang/mock/gomock";
    public const string Testify = "github.com/stretchr/testify/mock";

    public static bool Contains(string importPath) => importPath is Gomock or ArchivedGomock or Testify;

    public static bool IsGomock(string? importPath) => importPath is Gomock or ArchivedGomock;
}
