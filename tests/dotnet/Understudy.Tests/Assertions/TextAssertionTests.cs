namespace Understudy.Tests.Assertions;

public class TextAssertionTests
{
    [Fact]
    public void Contains_of_text_passes_and_fails() =>
        Both.Verify(
            () => Require.Contains("b", "abc"),
            () => Check.Contains("b", "abc"),
            () => Require.Contains("x", "abc"),
            () => Check.Contains("x", "abc"),
            "expected text containing \"x\", got \"abc\"");

    [Fact]
    public void DoesNotContain_of_text_passes_and_fails() =>
        Both.Verify(
            () => Require.DoesNotContain("x", "abc"),
            () => Check.DoesNotContain("x", "abc"),
            () => Require.DoesNotContain("b", "abc"),
            () => Check.DoesNotContain("b", "abc"),
            "expected text without \"b\", found it at index 1 of \"abc\"");

    [Fact]
    public void StartsWith_passes_and_fails() =>
        Both.Verify(
            () => Require.StartsWith("a", "abc"),
            () => Check.StartsWith("a", "abc"),
            () => Require.StartsWith("a", null),
            () => Check.StartsWith("a", null),
            "expected text starting with \"a\", got null");

    [Fact]
    public void EndsWith_passes_and_fails() =>
        Both.Verify(
            () => Require.EndsWith("c", "abc"),
            () => Check.EndsWith("c", "abc"),
            () => Require.EndsWith("b", "abc"),
            () => Check.EndsWith("b", "abc"),
            "expected text ending with \"b\", got \"abc\"");

    [Fact]
    public void Matches_passes_and_fails() =>
        Both.Verify(
            () => Require.Matches("^a+$", "aa"),
            () => Check.Matches("^a+$", "aa"),
            () => Require.Matches("^a+$", "ab"),
            () => Check.Matches("^a+$", "ab"),
            "expected text matching /^a+$/, got \"ab\"");

    [Fact]
    public void DoesNotMatch_passes_and_fails() =>
        Both.Verify(
            () => Require.DoesNotMatch("x", "abc"),
            () => Check.DoesNotMatch("x", "abc"),
            () => Require.DoesNotMatch("b+", "abbc"),
            () => Check.DoesNotMatch("b+", "abbc"),
            "expected no match for /b+/, found \"bb\" at index 1 of \"abbc\"");

    [Fact]
    public void JsonEqual_passes_and_fails() =>
        Both.Verify(
            () => Require.JsonEqual("[1, {}]", "[1.0,{ }]"),
            () => Check.JsonEqual("[1, {}]", "[1.0,{ }]"),
            () => Require.JsonEqual("""{"a": [1]}""", """{"a": [2]}"""),
            () => Check.JsonEqual("""{"a": [1]}""", """{"a": [2]}"""),
            "$.a[0]: expected 1, got 2");

    [Fact]
    public void YamlEqual_passes_and_fails() =>
        Both.Verify(
            () => Require.YamlEqual("a: [1]", "a:\n- 1 # one"),
            () => Check.YamlEqual("a: [1]", "a:\n- 1 # one"),
            () => Require.YamlEqual("a: [1]", "a: ['1']"),
            () => Check.YamlEqual("a: [1]", "a: ['1']"),
            "$.a[0]: expected 1, got \"1\"");

    [Fact]
    public void FileExists_passes_and_fails() =>
        Both.Verify(
            () => Require.FileExists(Self),
            () => Check.FileExists(Self),
            () => Require.FileExists(Folder),
            () => Check.FileExists(Folder),
            $"expected a file at {Folder}, but it is a directory");

    [Fact]
    public void FileDoesNotExist_passes_and_fails() =>
        Both.Verify(
            () => Require.FileDoesNotExist(Folder),
            () => Check.FileDoesNotExist(Folder),
            () => Require.FileDoesNotExist(Self),
            () => Check.FileDoesNotExist(Self),
            $"expected no file at {Self}, but there is one");

    [Fact]
    public void DirectoryExists_passes_and_fails() =>
        Both.Verify(
            () => Require.DirectoryExists(Folder),
            () => Check.DirectoryExists(Folder),
            () => Require.DirectoryExists(Self),
            () => Check.DirectoryExists(Self),
            $"expected a directory at {Self}, but it is a file");

    [Fact]
    public void DirectoryDoesNotExist_passes_and_fails() =>
        Both.Verify(
            () => Require.DirectoryDoesNotExist(Self),
            () => Check.DirectoryDoesNotExist(Self),
            () => Require.DirectoryDoesNotExist(Folder),
            () => Check.DirectoryDoesNotExist(Folder),
            $"expected no directory at {Folder}, but there is one");

    private static string Self => typeof(Order).Assembly.Location;

    private static string Folder => Path.GetDirectoryName(Self)!;
}
