using Microsoft.CodeAnalysis;
using Understudy.Generator.Tests.Support;

namespace Understudy.Generator.Tests;

/// <summary>The compiler's own errors, in code that uses mocks wrongly, point at the mistake.</summary>
public class CompileErrorTests
{
    [Theory]
    [InlineData("Arg.Any<Uri>(), Arg.Any<int>(), Arg.Any<string>()", "Arg.Any<int>()")]
    [InlineData("Arg.Any<Uri>(), Arg.Any(), Arg.Any<Guid>()", "Arg.Any<Guid>()")]
    [InlineData("new Uri(\"urn:a\"), null, Arg.Any<Guid>()", "Arg.Any<Guid>()")]
    [InlineData("Arg.Any<Uri>(), Arg.Any<string>(), \"label\"", "Arg.Any<string>()")]
    [InlineData("5, Arg.Any(), \"label\"", "5")]
    public void A_wrong_argument_is_the_only_one_blamed(string arguments, string guilty)
    {
        var errors = Errors($$"""
            interface IWire { void Pull(Uri uri, IDictionary<string, string> query, string label); }
            class Test { void F() => IWire.Mock().When.Pull({{arguments}}); }
            """);

        Assert.Equal([guilty], errors.Select(TextAt));
    }

    [Fact]
    public void A_missing_using_is_named_and_no_other_mock_is_blamed()
    {
        var errors = Errors("""
            namespace Elsewhere { interface IKettle { void Boil(); } }
            interface ILamp { void Light(); }
            class Test { void F() { ILamp.Mock(); var kettle = IKettle.Mock(); kettle.When.Boil(); } }
            """);

        Assert.Equal(["UND006", "CS0103"], errors.Select(error => error.Id));
        Assert.Contains("missing using", errors[0].GetMessage(null));
    }

    private static List<Diagnostic> Errors(string source)
    {
        var project = new UserProject(source) { IsBuild = true }.Generate();

        return
        [
            .. project.GeneratorDiagnostics.Concat(project.Compilation.GetDiagnostics())
                .Where(problem => problem.Severity == DiagnosticSeverity.Error),
        ];
    }

    private static string TextAt(Diagnostic error) =>
        error.Location.SourceTree!.GetText().ToString(error.Location.SourceSpan);
}
