using System.Globalization;

namespace Understudy.Tests.Printing;

public class PrintingTests
{
    [Fact]
    public void Values_print_as_they_would_be_written_in_any_culture()
    {
        CultureInfo.CurrentCulture = new("") { NumberFormat = { NumberDecimalSeparator = "," } };

        Assert.Equal(
            "(1.5, 'x', true, null, FileShare.Read | FileShare.Delete, (DayOfWeek)9, "
                + "2024-02-03T04:05:06Z, { A = [1] })",
            ValuePrinter.Print((1.5, 'x', true, (string?)null, FileShare.Read | FileShare.Delete, (DayOfWeek)9,
                new DateTime(2024, 2, 3, 4, 5, 6, DateTimeKind.Utc), new { A = new[] { 1 } })));
        Assert.Equal("""Line { Sku = "tea", Quantity = 2, Price = 10 }""", ValuePrinter.Print(new Line("tea", 2)));
    }

    [Fact]
    public void Sets_and_dictionaries_print_sorted()
    {
        Assert.Equal("[2, 10]", ValuePrinter.Print(new HashSet<int> { 10, 2 }));
        Assert.Equal("""{"a": 1, "b": 2}""", ValuePrinter.Print(new Dictionary<string, int> { ["b"] = 2, ["a"] = 1 }));
    }

    [Fact]
    public void Invisible_characters_are_shown() =>
        Assert.Equal(
            """expected "a b", got "a\u00A0b\u200B\t\uD800 é😀\" """.TrimEnd() + "\"",
            Diff("a b", "a\u00A0b\u200B\t\uD800 é😀\""));

    [Fact]
    public void Values_that_print_alike_show_their_types()
    {
        Assert.Equal("expected 1 (int), got 1 (long)", Diff(1, 1L));
        Assert.Equal(
            "expected Address { } (Understudy.Tests.Printing.PrintingTests.Old.Address), "
                + "got Address { } (Understudy.Tests.Printing.PrintingTests.Fresh.Address)",
            Diff(new Old.Address(), new Fresh.Address()));
    }

    [Fact]
    public void Long_strings_show_where_they_part()
    {
        var report = Diff(new string('a', 5_000) + "X" + new string('b', 5_000), new string('a', 5_000) + "Y");

        Assert.StartsWith("strings differ at index 5000; expected length 10001, got 5001\n  expected ...\"aaa", report);
        Assert.Contains("aaXbb", report);
        Assert.EndsWith("aaY\"", report);
        Assert.InRange(report.Length, 0, 400);
    }

    [Fact]
    public void Multi_line_strings_get_a_unified_diff() =>
        Assert.Equal(
            """
            text differs from line 4 (- expected, + actual)
              @@ -2,5 +2,5 @@
               b
               c
              -d
              +D
               e
               f
              @@ -9,2 +9,3 @@
               i
               j
              +k
            """,
            Diff("a\nb\nc\nd\ne\nf\ng\nh\ni\nj", "a\nb\nc\nD\ne\nf\ng\nh\ni\nj\nk"));

    [Fact]
    public void A_diff_shows_line_endings_and_trailing_spaces()
    {
        Assert.Contains("-a\n  +a\\r\n", Diff("a\nb", "a\r\nb"));
        Assert.Contains("+a··\n", Diff("a\nb", "a  \nb"));
        Assert.EndsWith("\n  +", Diff("a\nb", "a\nb\n"));
    }

    [Fact]
    public void A_huge_diff_is_cut()
    {
        static string Lines(string prefix) =>
            string.Join('\n', Enumerable.Range(0, 200_000).Select(line => prefix + line));

        Assert.InRange(Diff(Lines("a"), Lines("b")).Split('\n').Length, 10, 70);
    }

    [Fact]
    public void Depth_length_and_count_are_bounded()
    {
        Assert.Equal(
            "[0, 1, 2, 3, 4, 5, 6, 7, 8, 9, ... 90 more]",
            ValuePrinter.Print(Enumerable.Range(0, 100).ToList()));
        Assert.EndsWith(", ...]", ValuePrinter.Print(Enumerable.InfiniteSequence(0, 1)));
        Assert.Contains("Next = Node { ... } }", ValuePrinter.Print(Node.Chain(100_000)));
        Assert.InRange(ValuePrinter.Print(Enumerable.Repeat(Enumerable.Repeat(Order.Sample(), 9), 9)).Length, 600, 800);
        Assert.EndsWith("[19]: expected 0, got 20\n... and 80 more", Diff(new int[100], Enumerable.Range(1, 100)));
    }

    [Fact]
    public void A_scope_sets_the_limits_for_itself_and_those_inside_it()
    {
        using (var scope = TestScope.Begin())
        {
            scope.Printing = new() { MaxItems = 1, MaxDifferences = 1, MaxStringLength = 2 };
            using var inner = TestScope.Begin();

            Assert.Equal("""["ab"... (3 characters), ... 1 more]""", ValuePrinter.Print(new[] { "abc", "d" }));
            Assert.EndsWith("... and 1 more", Diff(new[] { 1, 2 }, new[] { 3, 4 }));
        }

        Assert.Equal("[1, 2]", ValuePrinter.Print(new[] { 1, 2 }));
    }

    [Fact]
    public void Printing_survives_what_throws() =>
        Assert.Contains("threw DivideByZeroException", ValuePrinter.Print(new[] { 0 }.Select(zero => 1 / zero)));

    private static class Old
    {
        public sealed class Address;
    }

    private static class Fresh
    {
        public sealed class Address;
    }
}
