using System.Globalization;
using Microsoft.CodeAnalysis;

namespace Understudy.Patching.Tests.Building;

public class DiagnosticTests
{
    [Fact]
    public void What_cannot_be_patched_is_an_error_at_its_line()
    {
        (string Code, string Message)[] cases =
        [
            ("_ = Math.Patch().When.PI;", "UND302 'Math.PI' cannot be patched because it is a constant"),
            ("var ids = Guid.Patch(); _ = ids.Expect.Empty;",
                "UND302 'Guid.Empty' cannot be patched because it is a field"),
            ("_ = _clock.Received().MinValue;", "UND302 'DateTime.MinValue' cannot be patched because it is a field"),
            ("Own.Patch().When.Hidden();", "UND302 'Own.Hidden' cannot be patched because it is private"),
            ("Own.Patch().When.Guarded();", "UND302 'Own.Guarded' cannot be patched because it is protected"),
            ("Own.Patch().When.SetName(\"\");", "UND302 'Own.SetName' cannot be patched because 'Name' has no setter"),
            ("Own.Patch().When.Peek(0);", "UND302 'Own.Peek' cannot be patched because it uses pointers"),
            ("Meter.Patch().When.Calibrate();",
                "UND302 'Meter.Calibrate' *<InternalsVisibleTo Include=\"UserProject\" />"),
            ("Math.Patch().When.New();", "UND302 'Math.New' cannot be patched because the type has no constructor"),
            ("IDisposable.Patch().When.Dispose();",
                "UND302 'IDisposable.Dispose' cannot be patched because classes implement it"),
            ("DayOfWeek.Patch();", "UND301 'DayOfWeek' cannot be patched because it is an enum"),
            ("Action.Patch();", "UND301 'Action' cannot be patched because it is a delegate"),
            ("T.Patch();", "UND301 'T' cannot be patched because it is a type parameter"),
            ("Private.Patch();", "UND301 'Test.Private' cannot be patched because generated code cannot see it"),
        ];

        var found = new UserProject($$"""
            using Legacy; class Test { class Private; PatchOfDateTime _clock = DateTime.Patch(); void Run<T>() {
            {{string.Join('\n', cases.Select(each => each.Code))}}
            } }
            class Own { public string Name => ""; void Hidden() { } protected void Guarded() { } public unsafe void Peek(int* at) { } }
            """)
        {
            AllowUnsafe = false,
            References = [Workshop.Package, UserProject.ReferenceTo(typeof(Meter))],
        }.Generate().GeneratorDiagnostics.ToLookup(each => each.Location.GetLineSpan().StartLinePosition.Line - 1, Text);

        Assert.Equal(cases.Length, found.Count);
        Assert.All(cases, (each, line) =>
            Assert.All(each.Message.Split('*'), part => Assert.Contains(part, Assert.Single(found[line]))));
    }

    [Fact]
    public void Without_the_package_it_names_the_package() => Assert.StartsWith(
        "UND303 'File.Patch()' needs the package Understudy.Patching",
        Text(Assert.Single(
            new UserProject("class Test { object Run() => File.Patch(); }").Generate().GeneratorDiagnostics)));

    [Fact]
    public void Names_that_clash_compile() => new UserProject("""
        using System.Net.Http;

        namespace App.System { class File { public static int Size() => 0; } }
        namespace App.Understudy { class Arg; }
        namespace Other { class File { public static int Size() => 0; } }

        class Api
        {
            public static string Patch(string url) => url;
            public static Api New() => new() { Name = "" };
            public int When(int site, int receiver, bool isAnswered, int Engine, int reply, int Decline, int @class) => 0;
            public int Instance => 0;
            public int Hooks() => 0;
            public int Setups<Hooks>(Hooks _members, dynamic frame) => 0;
            public (int Low, int High)[,] Range(nint at, List<(string, int?)> rest) => new (int, int)[0, 0];
            [Obsolete("no", true)] public void Gone() { }
            public required string Name { get; init; }
        }

        class Client { public void Patch(string url) { } }

        record Order(int Id);

        class Test
        {
            Client Client { get; } = new();

            void Run(Client other)
            {
                _ = Api.Patch("url").Length + HttpMethod.Patch.Method.Length;
                Client.Patch("url");
                other.Patch("url");

                App.System.File.Patch().When.Size().Returns(1);
                Other.File.Patch().When.Size().Returns(1);
                File.Patch().When.Exists("a").Returns(true);
                Client.Patch().When.Patch("url");
                Order.Patch().When.Equals(new Order(1)).Returns(true);
                Dictionary<string, Task<int>>.Patch().When["a"].Returns(1);
                List<object>.Patch().When[0].Returns(1);
                List<int>.Patch().When[0].Returns(1);

                var api = Api.Patch();
                api.When.New().Returns(() => api.Instance);
                api.When.Api_New();
                api.When.When(1, 2, true, 3, 4, 5, 6).Returns(1);
                api.When.Instance.Returns(1);
                api.ReceivedNoOtherCalls();
            }
        }
        """) { IsBuild = true, References = [Workshop.Package] }.Generate().Emit();

    [Fact]
    public void An_editor_gets_every_control_and_an_unrelated_edit_regenerates_nothing()
    {
        var project = new UserProject(
            "class Test { void Run() => Guid.Patch().When.NewGuid(); }")
        { References = [Workshop.Package] };
        var edited = project with { Sources = [.. project.Sources, "class Edit;"] };
        var result =
            project.Driver().RunGenerators(project.Compilation()).RunGenerators(edited.Compilation()).GetRunResult();

        Assert.Contains(" CreateVersion7(", string.Concat(result.GeneratedTrees));
        Assert.True(Assert.Single(result.Results[0].TrackedSteps["Patches"].SelectMany(step => step.Outputs)).Reason
            is IncrementalStepRunReason.Cached or IncrementalStepRunReason.Unchanged);
    }

    private static string Text(Diagnostic diagnostic) =>
        $"{diagnostic.Id} {diagnostic.GetMessage(CultureInfo.InvariantCulture)}";
}
