using System.Data;
using System.Text.Json.Nodes;
using Newtonsoft.Json.Linq;

namespace Understudy.Tests.Comparison;

/// <summary>Types whose fields tell of their history as well as their content.</summary>
public class HiddenStateTests
{
    [Fact]
    public void A_field_filled_on_first_use_equals_one_not_yet_asked_for()
    {
        Alike(Used(new Basket(1)), new Basket(1));
        Alike(new Basket(1), Used(new Basket(1)));

        using HttpRequestMessage read = new(), unread = new();
        Assert.Empty(read.Headers);
        Alike(read, unread);
    }

    [Fact]
    public void What_was_put_into_such_a_field_still_counts() => Assert.Equal(
        "Items: expected 1 element, got 0\nItems[0]: missing, expected 7",
        Diff(new Basket(1) { Items = { 7 } }, new Basket(1)));

    [Fact]
    public void Such_fields_do_not_keep_elements_from_finding_each_other()
    {
        var ids = Enumerable.Range(0, 200).ToList();

        Alike(
            ids.ConvertAll(id => Used(new Basket(id))),
            ids.ConvertAll(id => new Basket(199 - id)),
            o => o.IgnoreOrder());
    }

    [Fact]
    public void A_getter_that_only_stands_in_for_null_hides_no_difference() =>
        Assert.Equal("Note: expected \"\", got null", Diff(new Basket(1) { Note = "" }, new Basket(1)));

    [Fact]
    public void Tables_compare_by_their_cells()
    {
        using DataTable tea = Table("tea"), edited = Table("jam", "milk"), jam = Table("jam");
        edited.AcceptChanges();
        edited.Rows[0]["Sku"] = "tea";
        edited.Rows[1].Delete();

        Alike(tea, edited);
        Assert.Equal("Rows[0].Sku: expected \"tea\", got \"jam\"", Diff(tea, jam));

        using DataSet one = new() { Tables = { tea } }, other = new() { Tables = { jam } };
        Assert.Equal("Tables[0].Rows[0].Sku: expected \"tea\", got \"jam\"", Diff(one, other));
    }

    [Fact]
    public void Newtonsofts_nodes_compare_as_JSON()
    {
        Alike(JObject.Parse("{a: 1, b: [2]}"), JObject.Parse("{b: [2], a: 1}"));
        Alike(JArray.Parse("[1]"), JsonNode.Parse("[1.0]"));
        Assert.Equal("b[0]: expected 2, got 3", Diff(JObject.Parse("{b: [2]}"), JObject.Parse("{b: [3]}")));
    }

    [Fact]
    public void A_priority_queue_is_its_elements_and_their_priorities()
    {
        var used = new PriorityQueue<string, int>([("first", 0), ("b", 2), ("a", 1)]);
        used.Dequeue();

        Alike(new PriorityQueue<string, int>([("a", 1), ("b", 2)]), used);
        Assert.EndsWith("expected 3, got 2", Diff(new PriorityQueue<string, int>([("a", 1), ("b", 3)]), used));
    }

    private static Basket Used(Basket basket)
    {
        Assert.Empty(basket.Items);
        Assert.NotEmpty(basket.Label);
        return basket;
    }

    private static DataTable Table(params string[] skus)
    {
        var table = new DataTable("Lines") { Columns = { "Sku" } };
        Array.ForEach(skus, sku => table.Rows.Add(sku));
        return table;
    }

    private sealed class Basket(int id)
    {
        private string? _label;

        public List<int> Items => field ??= [];

        public string Label => _label ??= $"basket {id}";

        public string Note { get => field ?? ""; set; }

        public Basket Next => field ??= new(id + 1);
    }
}
