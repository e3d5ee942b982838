using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Understudy.Extraction.Tests.Support;
using static Understudy.Extraction.Tests.Support.Scenario;

namespace Understudy.Extraction.Tests;

public class InterfaceTests
{
    [Fact]
    public void Every_kind_of_member_is_taken_and_can_be_mocked() => Assert.Equal(
        "Changed Id Item Name Peek Sum Swap Tag Total TryFind class|3 7 2.5 mocked", Run(
            """
            [ExtractInterface]
            public partial class Billing
            {
                private int _cell = 7;
                public int Field = 1;
                public static int Shared() => 0;
                public event EventHandler<string>? Changed;
                public required string Name { get; set; }
                public int Id { get; private set; }
                public string? Tag { get; init; }
                public string this[int index, string key = "a\n"] { get => key; set => Changed?.Invoke(this, value); }
                public int Sum(params ReadOnlySpan<int> values) => values[0] + values[1];
                public ref readonly int Peek() => ref _cell;
                public void Swap<T>(ref T a, scoped ref T b, in int c, ref readonly int d)
                    where T : struct, IComparable<T> { }
                public bool TryFind<T>(out T? found) where T : class?, new() { found = null; return false; }
                public decimal Total(decimal rate = 2.5m, DayOfWeek? day = DayOfWeek.Friday,
                    CancellationToken token = default) => rate;
                public (int a, dynamic b) @class(object @event) => (1, @event);
                public override string ToString() => "";
                protected void Hidden() { }
                internal void Inside() { }
            }
            """,
            """
            IBilling billing = new Billing { Name = "n" };
            var mock = IBilling.Mock();
            mock.When.Name.Returns("mocked");
            return FormattableString.Invariant(
                $"{Members(typeof(IBilling))}|{billing.Sum(1, 2)} {billing.Peek()} {billing.Total()} {mock.Name}");
            """));

    [Theory]
    [InlineData("public partial record Thing(int Size) { public int Twice() => 2 * Size; }", "Size Twice")]
    [InlineData("public readonly partial record struct Thing(int Size);", "Size")]
    [InlineData("partial struct Thing { public readonly int Size => 1; public void Grow() { } }", "Grow Size")]
    [InlineData("public ref partial struct Thing { public Span<int> Items => default; }", "Items")]
    [InlineData("public abstract partial class Thing { public abstract void Go(); }", "Go")]
    [InlineData("public partial class Thing;", "")]
    [InlineData("public partial class Thing { [System.Diagnostics.Conditional(\"DEBUG\")] public void Log() { } }",
        "Log")]
    [InlineData("public partial class Thing { public unsafe int* At(delegate*<void> f) => null; }", "At")]
    [InlineData(
        """
        public partial class Thing { public partial int Go(); } partial class Thing { public partial int Go() => 1; }
        """,
        "Go")]
    [InlineData(
        """
        partial struct Thing { int _x; [System.Diagnostics.CodeAnalysis.UnscopedRef] public ref int X => ref _x; }
        """,
        "X")]
    public void Each_kind_of_type_implements_its_interface(string declaration, string members) => Assert.Equal(
        $"IThing {members}", Run(
            $"[ExtractInterface] {declaration}",
            "_ = IThing.Mock(); return typeof(Thing).GetInterface(\"IThing\")!.Name + ' ' + Members(typeof(IThing));"));

    [Fact]
    public void Inherited_members_are_taken_as_a_caller_sees_them() =>
        Assert.Equal("Convert Copy Count Find Level Name|5 new", Run(
        """
        public class Repo<TItem>
        {
            public virtual int Level { get; set; }
            public TItem? Find(int id) => default;
            public T Convert<T>(TItem item, Func<TItem, T> map) => map(item);
            public virtual Repo<TItem> Copy() => this;
            public int Name() => 0;
            public int Count => 0;
        }

        [ExtractInterface]
        public partial class Cache<T> : Repo<List<T>> where T : notnull
        {
            public override int Level => base.Level + 1;
            public override Cache<T> Copy() => this;
            public new string Name => "new";
            public new long Count => 1;
        }
        """,
        """
        ICache<int> cache = new Cache<int>().Copy().Copy();
        cache.Level = cache.Convert([4], list => list[0]);
        _ = ICache<string>.Mock();
        return $"{Members(typeof(ICache<>))}|{cache.Level} {cache.Name}";
        """));

    [Fact]
    public void The_interface_extends_what_the_type_implements_without_making_a_name_ambiguous() =>
        Assert.Equal("1 2", Run(
        """
        [ExtractInterface]
        public sealed partial class Lines : List<string>, IDisposable, IAsyncDisposable, IHidden, IParsable<Lines>
        {
            public void Dispose() { }
            ValueTask IAsyncDisposable.DisposeAsync() => default;
            public static Lines Parse(string s, IFormatProvider? p) => [];
            public static bool TryParse(string? s, IFormatProvider? p, out Lines result) { result = []; return true; }
        }

        interface IHidden;
        """,
        """
        using ILines lines = new Lines();
        lines.Add("a");
        await lines.DisposeAsync();
        var mock = ILines.Mock();
        mock.When.Count.Returns(2);
        return $"{lines.Count} {new List<ILines> { mock }[0].Count}";
        """));

    [Fact]
    public void A_member_of_an_extended_interface_is_repeated_only_if_it_offers_more() => Assert.Equal("Name Save", Run(
        """
        public interface IStore { string Name { get; } void Save(int id); void Load(); }

        [ExtractInterface]
        public partial class Disk : IStore { public string Name { get; set; } = "";
            public void Save(int id = 1) { } public void Load() { } }
        """,
        "IDisk disk = IDisk.Mock(MockMode.Loose); disk.Name = \"\"; disk.Save(); return Members(typeof(IDisk));"));

    [Fact]
    public void The_interface_of_a_derived_class_extends_that_of_its_base() =>
        Assert.Equal("Bark|IAnimal`1 IDisposable", Run(
        """
        [ExtractInterface] public partial class Animal<T> : IDisposable { public virtual T? Eat() => default;
            public void Dispose() { } }
        [ExtractInterface]
        public partial class Dog : Animal<string> { public override string Eat() => ""; public void Bark() { } }
        """,
        "_ = IDog.Mock(); return Members(typeof(IDog)) + '|' + Bases(typeof(IDog));"));

    [Fact]
    public void Members_may_name_generated_types_even_those_with_a_name_that_is_imported() =>
        Assert.Equal("App.ITimer App.IFile", Run(
        """
        [assembly: Adapt(typeof(File))]
        namespace App;

        [ExtractInterface]
        public partial class Timer : ITimer { public ITimer Child() => this; public IFile? Files { get; set; } }
        """,
        "App.ITimer t = App.ITimer.Mock(); var type = typeof(App.ITimer); "
        + "return $\"{type.GetMethod(\"Child\")!.ReturnType} {type.GetProperty(\"Files\")!.PropertyType}\";"));

    [Fact]
    public void A_nested_type_gets_its_interface_beside_it_unless_a_namespace_is_given() =>
        Assert.Equal("Outer`1+IInner`1 Far.IOther`1", Run(
        """
        public partial class Outer<T> where T : class
        {
            [ExtractInterface] public partial class Inner<U> { public T? Get(U key) => null; }
            [ExtractInterface(Namespace = "Far")] public partial class Other { public T? Get() => null; }
            [ExtractInterface] private partial class Secret { public Key? Get() => null; }
            [ExtractInterface] protected partial class Heir : IHidden { public void Go() { } }
            private class Key;
        }

        interface IHidden;
        """,
        "_ = Outer<string>.IInner<int>.Mock(); "
        + "return typeof(Outer<>.IInner<>).FullName + ' ' + typeof(Far.IOther<>).FullName;"));

    [Fact]
    public void Options_choose_names_and_members() => Assert.Equal("Read||Item Write|IDisposable|False True", Run(
        """
        [ExtractInterface(Name = "{type}Reader", Namespace = "Shop.event", Include = [nameof(Read)], Public = false)]
        [ExtractInterface(Exclude = new[] { "Read" })]
        public sealed partial class Disk : IDisposable
        {
            public int this[int i] => i;
            public void Read() { }
            public void Write() { }
            public void Dispose() { }
        }

        [ExtractInterface(Public = true)] partial class Hidden { public void Go() { } public Hidden Self() => this; }
        """,
        """
        var reader = typeof(Shop.@event.DiskReader);
        return $"{Members(reader)}|{Bases(reader)}|{Members(typeof(IDisk))}|{Bases(typeof(IDisk))}|"
            + $"{reader.IsPublic} {typeof(IHidden).IsPublic}";
        """));

    [Fact]
    public void Internal_members_stay_internal_and_are_forwarded() => Assert.Equal("3 Key 9", Run(
        """
        [ExtractInterface(IncludeInternal = true)]
        public partial class Vault
        {
            public int Count { get; internal set; }
            internal event Action? Opened;
            internal T? Open<T>(Key key) where T : class { Opened?.Invoke(); return key as T; }
        }

        class Key;
        """,
        """
        IVault vault = new Vault();
        vault.Opened += () => vault.Count = 3;
        var key = vault.Open<object>(new Key());
        var mock = IVault.Mock();
        mock.When.Count.Returns(9);
        return $"{vault.Count} {key} {((IVault)mock).Count}";
        """));

    [Fact]
    public void A_partial_interface_of_the_users_is_completed() => Assert.Equal("Extra Go", Run(
        "[ExtractInterface] public partial class Job { public void Go() { } } "
        + "internal partial interface IJob { int Extra => 1; }",
        "return Members(typeof(IJob));"));

    [Fact]
    public void Callers_of_the_interface_are_warned_as_callers_of_the_class_are()
    {
        var project = Of("""
            using System.Diagnostics.CodeAnalysis;

            [ExtractInterface]
            public partial class Names : StringWriter
            {
                public bool TryGet([NotNullWhen(true)] out string? name) { name = ""; return true; }
                [AllowNull] public string Title { get => ""; set { } }
                [MemberNotNullWhen(true, nameof(Nick))] public bool HasNick => Nick is not null;
                public string? Nick => null;
                [Obsolete("no")] public void Old() { }
                [System.Runtime.Versioning.SupportedOSPlatform("windows")] public void Native() { }
            #nullable disable
                public string Legacy(string text) => text;
            #nullable restore
            }

            static class Caller
            {
                static int Fine(INames names)
                {
                    names.Title = null;
                    names.NewLine = null;
                    return names.TryGet(out var name) && names.HasNick
                        ? name.Length + names.Nick.Length
                        : names.Legacy(null).Length;
                }

                static int Warned(INames names) { names.Old(); return names.Nick.Length; }
            }
            """).Generate();

        Assert.Equal("CS0618 CS8602", project.CompilerProblems());
        Assert.Contains("SupportedOSPlatformAttribute(\"windows\")]\n    void Native();", project.TextOf("INames"));
    }

    [Theory]
    [InlineData(DocumentationMode.Diagnose)]
    [InlineData(DocumentationMode.None)]
    public void Docs_are_kept_whether_or_not_the_build_reads_them(DocumentationMode mode)
    {
        var options = new CSharpParseOptions(LanguageVersion.CSharp14, mode);
        var source = """
            public class Payer { /** <summary>Block.</summary> */ public void Other() { }
                /// <summary>Pays.</summary>
                public virtual void Pay() { } }

            /// <summary>Bills.</summary>
            [Understudy.ExtractInterface]
            public partial class Billing : Payer
            {
                /// <summary>
                /// Charges a &lt; b&#10;class Escaped { }&#x2028;class Escaped2 { }
                /// </summary>
                /// <param name="id">Who.</param>
                public void Charge(int id) { }

                /// <inheritdoc/>
                public override void Pay() { }
            }
            """;
        var compilation = Of().Compilation().RemoveAllSyntaxTrees()
            .AddSyntaxTrees(CSharpSyntaxTree.ParseText(source, options));

        var text = Of().Driver().WithUpdatedParseOptions(options).RunGenerators(compilation)
            .GetRunResult().GeneratedTrees[^1].ToString();

        Assert.Contains("/// <summary>Bills.</summary>\npublic partial interface IBilling", text);
        Assert.Contains("/// <summary>\n    /// Charges a &lt; b\n", text);
        Assert.Contains("/// <param name=\"id\">Who.</param>\n    void Charge(int id);", text);
        Assert.Contains("/// <summary>Pays.</summary>\n    void Pay();", text);
        Assert.All(text.Split('\n', '\u2028').Where(line => line.Contains("Escaped")), line =>
            Assert.StartsWith("///", line.Trim()));
    }

    [Fact]
    public void Types_of_another_generator_are_written_as_the_source_has_them()
    {
        var project = Of("""
            using Protos;
            namespace App;

            [ExtractInterface(Namespace = "Contracts")]
            public partial class Client { public Reply? Send<T>(List<Local> all,
                Mode mode = Mode.Fast) where T : Reply => null; }
            """).Generate();

        var others = CSharpSyntaxTree.ParseText(
            "namespace Protos { public class Reply; public enum Mode { Slow, Fast } } namespace App { public class Local; }",
            Of().ParseOptions);

        Assert.Equal("", (project with { Compilation = project.Compilation.AddSyntaxTrees(others) }).CompilerProblems());
        Assert.Contains("Mode mode = Mode.Fast", project.TextOf("IClient"));
    }
}
