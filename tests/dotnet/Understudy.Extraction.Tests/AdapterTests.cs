using Understudy.Extraction.Tests.Support;
using static Understudy.Extraction.Tests.Support.Scenario;

namespace Understudy.Extraction.Tests;

public class AdapterTests
{
    private const string Tree = """
        [assembly: Adapt(typeof(Node), Factory = true)]

        public sealed class Node(string name, Node? parent = null)
        {
            public string Name => name;
            public Node? Parent { get; set; } = parent;
            public Node this[Node key] { get => key; set => Parent = value; }
            public Task<Node?> ParentAsync() => Task.FromResult(Parent);
            public async ValueTask<Node[]> BothAsync(Task<Node> other) => [this, await other];
            public IEnumerable<Node> Forever() { while (true) yield return this; }
            public async IAsyncEnumerable<Node> Stream([System.Runtime.CompilerServices.EnumeratorCancellation]
                CancellationToken token = default)
            { await Task.Yield(); yield return token.CanBeCanceled ? this : new Node("no token"); }
            public string Join(params Node[] nodes) => "array " + string.Concat(nodes.Select(node => node.Name));
            public string Join(IEnumerable<Node> nodes) => "sequence " + string.Concat(nodes.Select(node => node.Name));
            public string Join(IReadOnlyList<Node> nodes) => "list " + string.Concat(nodes.Select(node => node.Name));
            public bool TryParent([System.Diagnostics.CodeAnalysis.NotNullWhen(true)] out Node? result) =>
                (result = Parent) is not null;
            public void Climb(ref Node node, in Node nodeRaw) => node = node.Parent ?? nodeRaw;
            public void Fill(Node?[] nodes) => nodes[1] = this;
            public Node[][]? Nothing() => null;
            public List<Node> Raw() => [this];
        }
        """;

    [Theory]
    [InlineData("return (await b.ParentAsync())!.Name + (await a.ParentAsync() is null) + (a.Nothing() is null);",
        "aTrueTrue")]
    [InlineData(
        """
        return a.Join(await a.BothAsync(Task.FromResult(b))) + a.Join(b.Forever().Take(2)) +
        a.Join(new List<INode> { a });
        """,
        "array absequence bblist a")]
    [InlineData(
        """
        await foreach (INode n in a.Stream().WithCancellation(new CancellationTokenSource().Token)) return n.Name;
        return null;
        """,
        "a")]
    [InlineData(
        """
        a[a] = b; var n = a; b.Climb(ref n, a); return n.Name + (b.TryParent(out var p) ? p.Name : "") + a[b].Name;
        """,
        "bab")]
    [InlineData(
        """
        var all = new INode?[] { a, null }; b.Fill(all); Node raw = a.Raw()[0]; return ReferenceEquals(all[0], a) +
        all[1]!.Name;
        """,
        "Trueb")]
    [InlineData(
        """
        try { return a.Join(INode.Mock()); }
        catch (ArgumentException e) { return e.Message.Contains("is no NodeAdapter"); }
        """,
        "True")]
    public void Adapted_types_are_wrapped_and_unwrapped(string statements, string expected) => Assert.Equal(
        expected, Run(Tree,
            $"INodeFactory nodes = new NodeFactory(); "
            + $"INode a = nodes.Create(\"a\"), b = nodes.Create(\"b\", a); {statements}"));

    [Fact]
    public void A_call_reaches_the_overload_that_was_called() =>
        Assert.Equal("base derived int in generic dynamic Caller", Run(
        """
        [assembly: Adapt(typeof(Derived))]

        public class Base { public virtual string Say(string text) => "never"; }
        public class Middle : Base { public override string Say(string text) => "base"; }
        public class Derived : Middle
        {
            public string Say(object value) => "derived";
            public string Pick(int value) => "int";
            public string Pick(in int value) => "in";
            public string Pick<T>(T value) => "generic";
            public string Late(dynamic value) => "dynamic";
            public string Late(string value) => "never";
            public string Who([System.Runtime.CompilerServices.CallerMemberName] string name = "") => name;
        }
        """,
        """
        IDerived it = new DerivedAdapter(new Derived());
        var one = 1;
        return $"{it.Say("")} {it.Say(1)} {it.Pick(1)} {it.Pick(in one)} {it.Pick<int>(1)} "
            + $"{it.Late((object)"")} {it.Who().Replace("RunAsync", "Caller")}";
        """));

    [Fact]
    public void Static_members_are_taken_on_request_and_fields_become_properties() =>
        Assert.Equal("True 2024 3 True 1.5", Run(
        """
        [assembly: Adapt(typeof(DateTime), Static = true)]
        [assembly: Adapt(typeof(Math), Include = ["PI"])]
        [assembly: Adapt(typeof(Version))]
        [assembly: Adapt(typeof(Version), Static = true, AdapterName = "Real{type}s")]
        """,
        """
        IDateTime clock = new DateTimeAdapter();
        var mock = IDateTime.Mock();
        mock.When.UtcNow.Returns(new DateTime(2024, 1, 1));
        IVersionStatic versions = new RealVersions();
        IVersion version = versions.Parse("1.5");
        return $"{clock.UtcNow > clock.MinValue} {mock.UtcNow.Year} {(int)new MathAdapter().PI} "
            + $"{version is VersionAdapter} {version}";
        """));

    [Fact]
    public void A_struct_keeps_its_changes() => Assert.Equal("3 0 True 7", Run(
        """
        [assembly: Adapt(typeof(Counter), Factory = true)]

        public interface ITick { void Tick(); }
        public struct Counter : ITick
        {
            public int Count;
            public void Add() => Count++;
            void ITick.Tick() => Count++;
            [System.Diagnostics.CodeAnalysis.UnscopedRef] public ref int Cell => ref Count;
            public readonly int Read(Counter other = default) => other.Count;
            public readonly Counter? Echo(Counter? other) => other;
        }
        """,
        """
        ICounter counter = new CounterFactory().Create();
        counter.Add();
        counter.Tick();
        counter.Cell++;
        return $"{counter.Count} {counter.Read()} {counter.Echo(null) is null} "
            + $"{counter.Echo(new CounterAdapter(new() { Count = 7 }))!.Count}";
        """));

    [Fact]
    public void Generic_types_are_adapted_open_or_closed() => Assert.Equal("1 a 2", Run(
        """
        [assembly: Adapt(typeof(Box<>), Factory = true)]
        [assembly: Adapt(typeof(Box<>.Lid<>))]
        [assembly: Adapt(typeof(Dictionary<string, int>), Name = "ICounts")]

        public class Box<T>(T value) where T : notnull
        {
            public T Value => value;
            public Box<U> Map<U>(Func<T, U> map) where U : notnull => new(map(value));
            public Lid<string> Open() => new();
            public class Lid<U> { public (T?, U?) Both => default; }
        }
        """,
        """
        IBox<string> box = new BoxFactory<int>().Create(1).Map(_ => "a");
        ILid<string, string> lid = box.Open();
        ICounts counts = new CountsAdapter([]);
        counts["a"] = 2;
        _ = (ICounts.Mock(), IBox<int>.Mock());
        return $"{counts.Count} {box.Value} {counts.Sum(pair => pair.Value)}";
        """));

    [Fact]
    public void A_derived_adapter_is_accepted_for_its_base_and_disposes_the_real_object() => Assert.Equal("2 False", Run(
        "[assembly: Adapt(typeof(Stream))] [assembly: Adapt(typeof(MemoryStream))] [assembly: Adapt(typeof(Stream))]",
        """
        var real = new MemoryStream([1, 2]);
        IMemoryStream copy = new MemoryStreamAdapter(new());
        await using (IStream source = new StreamAdapter(real)) { source.CopyTo(copy); }
        return $"{copy.ToArray().Length} {real.CanRead}";
        """));

    [Fact]
    public void Events_explicit_implementations_and_clashing_names_are_forwarded() =>
        Assert.Equal("raised 1 2 3 4 own", Run(
        """
        [assembly: Adapt(typeof(Odd))]

        public interface IGreeter { string Greet() => "default"; }
        public class Odd : IGreeter
        {
            public event Action<string>? Raised;
            public int Wrapped => 1;
            public int Wrap(Odd? _wrapped) => 2;
            public int OddAdapter() => 3;
            public Odd[] MapArray => [this, this, this, this];
            [Obsolete("gone", true)] public void Gone() { }
            public void Raise() => Raised?.Invoke("raised");
            string IGreeter.Greet() => "own";
        }
        """,
        """
        IOdd odd = new OddAdapter(new());
        var log = "";
        Action<string> handler = text => log += text;
        odd.Raised += handler;
        odd.Raise();
        odd.Raised -= handler;
        odd.Raise();
        _ = IOdd.Mock();
        return $"{log} {odd.Wrapped} {odd.Wrap(odd)} {odd.OddAdapter()} {odd.MapArray.Length} {odd.Greet()}";
        """));

    [Fact]
    public void Internal_types_and_members_are_adapted() => Assert.Equal("False 5 Outer", Run(
        """
        [assembly: Adapt(typeof(Inner), IncludeInternal = true, Factory = true)]
        [assembly: Adapt(typeof(Outer), IncludeInternal = true)]
        [assembly: Adapt(typeof(Extensions))]

        class Inner { internal Inner() { } public int Size { get; internal set; } internal Outer Up() => new(); }
        public class Outer { internal Inner Down() => new(); }
        public static class Extensions { public static int Twice(this int n) => n * 2;
            extension(int n) { public int Half() => n / 2; } }
        """,
        """
        IInner inner = ((IInnerFactory)new InnerFactory()).Create();
        inner.Size = new ExtensionsAdapter().Half(new ExtensionsAdapter().Twice(5));
        return $"{typeof(IInner).IsPublic} {inner.Size} {inner.Up()}";
        """));

    [Fact]
    public void Pointers_and_spans_are_forwarded_where_the_project_allows_unsafe_code() => Assert.Equal("7 b", Run(
        """
        [assembly: Adapt(typeof(Buffer))]
        [assembly: Adapt(typeof(Path))]

        static unsafe class Use
        {
            public static int Copy(IBuffer buffer) { int from = 7, to; buffer.MemoryCopy(&from, &to, 4, 4); return to; }
        }
        """,
        "_ = IBuffer.Mock(); "
        + "return $\"{Use.Copy(new BufferAdapter())} {new PathAdapter().GetFileName(\"a/b\".AsSpan())}\";"));

    [Theory]
    [InlineData("")]
    [InlineData("[assembly: Adapt(typeof(Sorter))]")]
    public void Of_two_interfaces_that_could_become_one_the_bases_is_extended(string adaptsBase) =>
        Assert.Equal("True 1 2", Run(
            $$"""
            {{adaptsBase}}
            [assembly: Adapt(typeof(Sorter<>))]

            public class Sorter : IComparer<object> { public int Compare(object? x, object? y) => 1; }
            public class Sorter<T> : Sorter, IComparer<T> { public int Compare(T? x, T? y) => 2; }
            """,
            """
            ISorter<int> sorter = new SorterAdapter<int>(new Sorter<int>());
            return $"{sorter is IComparer<object>} {sorter.Compare("", "")} {sorter.Compare(0, 0)}";
            """));

    [Fact]
    public void An_indexer_can_stand_beside_a_method_named_Item() => Assert.Equal("1 2 3 4", Run(
        """
        [assembly: Adapt(typeof(Nodes), Name = "IAdapted")]

        [ExtractInterface]
        public partial class Nodes
        {
            [System.Runtime.CompilerServices.IndexerName("ItemOf")]
            public int this[int index] => index;

            public int Item(int index) => index + 1;
        }
        """,
        """
        IAdapted adapted = new AdaptedAdapter(new Nodes());
        INodes own = new Nodes();
        var mock = INodes.Mock();
        mock.When[0].Returns(4);
        return $"{adapted[1]} {adapted.Item(1)} {own[3]} {((INodes)mock)[0]}";
        """));

    [Fact]
    public void A_tuple_has_a_factory_too() => Assert.Equal("(1, a)", Run(
        "[assembly: Adapt(typeof(ValueTuple<,>), Factory = true)]",
        "return new ValueTupleFactory<int, string>().Create(1, \"a\");"));

    [Fact]
    public void Overloads_that_would_become_one_keep_their_types() => Assert.Equal("real interface value nullable", Run(
        """
        [assembly: Adapt(typeof(FileInfo))]
        [assembly: Adapt(typeof(Guid))]
        [assembly: Adapt(typeof(Reader), Factory = true)]

        public class Reader(string from)
        {
            public Reader(FileInfo? file) : this("real") { }
            public Reader(IFileInfo file) : this("interface") { }
            public string From => from;
            public string Find(Guid id) => "value";
            public string Find(Guid? id) => "nullable";
        }
        """,
        """
        IReaderFactory readers = new ReaderFactory();
        IReader one = readers.Create(new FileInfo("a")), other = readers.Create(IFileInfo.Mock());
        return $"{one.From} {other.From} {one.Find(Guid.Empty)} {one.Find(null)}";
        """));

    [Fact]
    public void A_project_name_that_is_no_namespace_is_made_one() => Assert.Equal(
        "My_App.IPath",
        (new UserProject("[assembly: Adapt(typeof(Path))]") { Name = "My-App" }).Run("return typeof(My_App.IPath);"));

    [Fact]
    public void Members_of_a_referenced_type_link_to_their_docs() => Assert.Contains(
        "/// <inheritdoc cref=\"M:System.IO.File.Exists(System.String)\" />",
        Of("[assembly: Adapt(typeof(File))]").Generate().TextOf("IFile"));
}
