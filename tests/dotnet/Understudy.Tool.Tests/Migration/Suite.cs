using System.Reflection;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Understudy.Tool.Migration;
using Understudy.Tool.Migration.Analysis;
using Understudy.Tool.Migration.Rewriting;
using Understudy.Tool.Sources;

namespace Understudy.Tool.Tests.Migration;

/// <summary>Source files that can be ported, compiled and run. A test whose name starts with Red must fail.</summary>
internal sealed class Suite
{
    private static readonly MetadataReference[] Libraries =
    [
        .. DefaultReferences.Framework.Value.Values,
        .. new[] { typeof(Moq.Mock), typeof(Moq.AutoMock.AutoMocker), typeof(NSubstitute.Arg), typeof(MockMode) }
            .Select(type => MetadataReference.CreateFromFile(type.Assembly.Location)),
    ];

    private readonly ProjectToPort _subject;

    public Suite(params string[] files)
    {
        Files = files;

        var trees = files.Append(Resource("Shop.cs"))
            .Select((text, i) => CSharpSyntaxTree.ParseText(text, path: $"File{i}.cs")).ToList();
        var compilation = CSharpCompilation.Create(
            $"Suite{Guid.NewGuid():N}", trees, Libraries, new(OutputKind.DynamicallyLinkedLibrary));

        _subject = new(CompileCheck.Generate(compilation, null, out _), trees);
    }

    public string[] Files { get; }

    public DraftProject Draft => field ??= Migrator.Port(new(_subject, _ => { }), _ => { });

    public Suite Ported => field ??= new([.. _subject.Files.SkipLast(1).Select(
        file => Draft.Files.TryGetValue(file, out var rewrite) ? rewrite.Text : file.ToString())]);

    /// <summary>Each refusal, after the name of the member that holds it.</summary>
    public IEnumerable<string> Refusals => Draft.Survey.Sites.Where(site => site.Refusal is not null)
        .Select(site => $"{site.Model.GetDeclaredSymbol(site.Node.Member())?.Name}: {site.Refusal!.Reason}");

    public static string Resource(string name)
    {
        using var reader = new StreamReader(typeof(Suite).Assembly.GetManifestResourceStream(name)!);

        return reader.ReadToEnd();
    }

    /// <summary>Runs every test, and describes those whose verdict is not what their name says.</summary>
    public async Task<List<string>> SurprisesAsync()
    {
        using var image = new MemoryStream();
        var errors =
            _subject.Compilation.Emit(image).Diagnostics.Where(found => found.Severity == DiagnosticSeverity.Error);
        Assert.True(!errors.Any(), string.Join('\n', errors));

        var tests = Assembly.Load(image.ToArray()).GetTypes().SelectMany(type => type.GetMethods())
            .Where(method => method.CustomAttributes.Any(mark => mark.AttributeType.Name == "FactAttribute")).ToList();
        Assert.NotEmpty(tests);

        List<string> surprises = [];
        foreach (var test in tests)
        {
            var failure = await Record.ExceptionAsync(() => test.Invoke(
                Activator.CreateInstance(test.DeclaringType!), BindingFlags.DoNotWrapExceptions, null, [], null) as Task
                ?? Task.CompletedTask);

            if (failure is not null != test.Name.StartsWith("Red", StringComparison.Ordinal))
            {
                surprises.Add($"{test.Name}: {failure?.Message ?? "passed"}");
            }
        }

        return surprises;
    }
}
