using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Understudy.Tool.Commands;
using Understudy.Tool.Running;
using Understudy.Tool.Sources;

namespace Understudy.Tool.Tests;

public sealed record Outcome(int Code, string Output, string Error)
{
    /// <summary>The output of a run that must have ended well and without a word.</summary>
    public string Clean()
    {
        Assert.Equal((0, ""), (Code, Error));
        return Output;
    }
}

/// <summary>A folder of its own for each test, with the tool running in it.</summary>
public abstract class Workspace : IDisposable
{
    protected const string Billing = """
        namespace Shop;

        /// <summary>Bills in €.</summary>
        public class Billing
        {
            /// <summary>
            /// Charges Zoë.
            /// </summary>
            public decimal Charge(int id, string note = @"a
        b") => id;

            public void Refund() { }
        }
        """;

    protected string Root { get; } = Directory.CreateTempSubdirectory("understudy-").FullName;

    public void Dispose()
    {
        Directory.Delete(Root, recursive: true);
        GC.SuppressFinalize(this);
    }

    /// <summary>Compiles the sources as one library, and fails on any warning.</summary>
    protected static CSharpCompilation AssertCompiles(params string[] sources)
    {
        var compilation = CSharpCompilation.Create(
            "Vendor",
            sources.Select(source => CSharpSyntaxTree.ParseText(source)),
            DefaultReferences.Framework.Value.Values,
            new(OutputKind.DynamicallyLinkedLibrary, nullableContextOptions: NullableContextOptions.Enable));

        Assert.Empty(compilation.GetDiagnostics().Where(found => found.Severity >= DiagnosticSeverity.Warning)
            .Select(found => $"{found}"));
        return compilation;
    }

    protected string PathOf(string name) => Path.Combine(Root, name);

    protected string Read(string name) => File.ReadAllText(PathOf(name));

    protected void Write(string name, string text)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(PathOf(name))!);
        File.WriteAllText(PathOf(name), text);
    }

    protected Outcome Run(string line, byte[]? input = null) =>
        Run(line.Split(' ', StringSplitOptions.RemoveEmptyEntries), input);

    protected Outcome Run(string[] arguments, byte[]? input = null)
    {
        using MemoryStream stdin = new(input ?? []), output = new(), error = new();
        var code = Application.Run(arguments, new Terminal(stdin, output, error, () => Root));

        return new(code, Encoding.UTF8.GetString(output.ToArray()), Encoding.UTF8.GetString(error.ToArray()));
    }
}
