namespace Understudy.Tool.Tests;

public class OutputTests : Workspace
{
    public OutputTests() => Write("Billing.cs", Billing);

    [Fact]
    public void Check_prints_a_diff_for_stale_output_and_writes_nothing()
    {
        Run("extract -o gen/I.cs").Clean();
        Assert.Equal("", Run("extract -o gen/I.cs --check").Clean());
        var before = Read("gen/I.cs");
        Write("Billing.cs", Billing.Replace("Refund", "Repay"));

        var outcome = Run("extract -o gen/I.cs --check");

        Assert.Equal((1, "gen/I.cs: stale; run this again without --check\n"), (outcome.Code, outcome.Error));
        Assert.Contains("-        void Refund();\n+        void Repay();", outcome.Output);
        Assert.Equal(before, Read("gen/I.cs"));
    }

    [Fact]
    public void A_hand_written_file_is_overwritten_only_with_force()
    {
        Write("I.cs", "// mine");

        var refused = Run("extract -o I.cs");

        Assert.Equal((1, "// mine"), (refused.Code, Read("I.cs")));
        Assert.Contains("--force", refused.Error);
        Run("extract -o I.cs --force").Clean();
        Assert.Contains("interface IBilling", Read("I.cs"));
    }

    [Fact]
    public void Broken_earlier_output_does_not_block_the_class_that_implements_it()
    {
        Write("Billing.cs", Billing.Replace("class Billing", "class Billing : IBilling"));
        Run("extract -o I.cs").Clean();
        var good = Read("I.cs");
        Write("I.cs", good[..200] + "\n<<<<<<< HEAD");

        Run("extract -o I.cs").Clean();

        Assert.Equal(good, Read("I.cs"));
        Assert.Equal(good, Run("extract").Clean());
        AssertCompiles(Read("Billing.cs"), good);
    }

    [Fact]
    public void A_failed_run_changes_no_file()
    {
        Run("extract -o I.cs").Clean();
        var before = Read("I.cs");

        Assert.Equal(1, Run("extract -o I.cs -t Billing,Nope --name {type}Api").Code);
        Assert.Equal(before, Read("I.cs"));
    }

    [Fact]
    public void Flags_shape_the_result()
    {
        var output = Run(
            "extract -t Shop.Billing --name {type}Api --namespace A.event --exclude Billing.Refund --no-docs").Clean();

        Assert.Contains("namespace A.@event\n{\n    public partial interface BillingApi\n", output);
        Assert.All(["Refund", "///"], absent => Assert.DoesNotContain(absent, output));
    }

    [Fact]
    public void A_hand_written_interface_of_the_same_name_is_pointed_out()
    {
        Write("IBilling.cs", "namespace Shop; public interface IBilling;");

        Assert.StartsWith("IBilling.cs:1:34: warning: 'Shop.IBilling' already exists", Run("extract").Error);
    }
}
