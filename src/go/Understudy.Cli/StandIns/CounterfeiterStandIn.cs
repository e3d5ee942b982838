using System.Text;
using System.Text.RegularExpressions;
using Understudy.Cli.Files;
using Understudy.Cli.Running;
using Understudy.Cli.StandIns.Flags;
using Understudy.Cli.Templates.Language;
using Understudy.Go.Diagnostics;
using Understudy.Go.Extraction;
using Understudy.Go.Generation;
using Understudy.Go.Mocks.Styles;
using Understudy.Go.Packages;
using Understudy.Go.Printing;
using Understudy.Go.Syntax;

namespace Understudy.Cli.StandIns;

internal sealed partial class CounterfeiterStandIn : StandIn
{
    public const string Tool = "counterfeiter";

    private const string TestSuffix = "_test";
    private const int MaxNameLength = 1 << 10;

    public override string Name => Tool;

    public override string Original => "maxbrunsfeld/counterfeiter";

    protected override FlagSyntax Syntax => FlagSyntax.Go;

    protected override string Example => "-o fakes/store.go . Store";

    private static ReadOnlySpan<byte> Marker => "//counterfeiter:generate "u8;

    [GeneratedRegex("(?<=[a-z])(?=[A-Z])")]
    private static partial Regex WordBreak { get; }

    /// <summary>The //counterfeiter:generate lines of a file: where each stands, and its words.</summary>
    public static List<KeyValuePair<Location, string[]>> LinesIn(string path, ReadOnlySpan<byte> content)
    {
        var (lines, number) = (new List<KeyValuePair<Location, string[]>>(), 0);
        if (content.IndexOf(Marker) < 0)
        {
            return lines;
        }

        content = content.StartsWith(Encoding.UTF8.Preamble) ? content[3..] : content;
        foreach (var range in content.Split((byte)'\n'))
        {
            number++;
            if (content[range].StartsWith(Marker))
            {
                var words = Encoding.UTF8.GetString(content[range][Marker.Length..])
                    .Split(default(char[]), StringSplitOptions.RemoveEmptyEntries);
                lines.Add(new(new Location(path, number, 1), words));
            }
        }

        return lines;
    }

    protected override Job Translate(FlagSet flags, Invocation call)
    {
        var order = Read(flags, call.Arguments, defaults: null);

        return order.RunsLines
            ? new Job(plan => AddLines(plan, order, call))
            : new Job(plan => plan.Requests.Add(ToRequest(plan, order, call)));
    }

    private static Order Read(FlagSet flags, string[] arguments, Order? defaults)
    {
        var output = flags.Text("o", "The output file, or its folder. Default: the folder PACKAGEfakes.");
        var name = flags.Text("fake-name", "The fake's name. Default: from the template.");
        var template = flags.Text("fake-name-template", "Makes the fake's name. Default: Fake{{.TargetName}}.");
        var header = flags.Text("header", "A file of Go comments to put at the top.");
        var test = flags.Switch("test", "Write a _test.go file, in the external test package.");
        var package = flags.Switch("p", "Write the interface of a package's functions, and a shim that calls them.");
        var generate = flags.Switch("generate", "Run the //counterfeiter:generate lines of this folder's package.");
        flags.Switch("q", "Changes nothing: there are no status lines.");

        var words = flags.Parse(arguments);
        var isPrinted = words is [_, .., "-"];
        var order = new Order(isPrinted ? words[..^1] : words, isPrinted, package.IsOn, name.Value)
        {
            RunsLines = generate.IsOn && defaults is null,
            Output = output.Value ?? defaults?.Output,
            Template = template.Value is { Length: > 0 } text ? Parse(text, flags) : defaults?.Template,
            Header = header.Value ?? defaults?.Header,
            IsTest = test.IsGiven ? test.IsOn : defaults?.IsTest == true,
        };

        if (arguments.Any(word => word.Contains('\0')))
        {
            throw flags.Misuse("an argument holds a NUL character");
        }

        // Like the original, it passes over words after the interface's name, such as a comment.
        var isComplete = order.RunsLines
            || order.Words is [_, _, ..]
            || (order.Words is [var only] && (order.IsPackage || only.LastIndexOf('.') is > 0 and var dot
                && Identifiers.IsValid(only[(dot + 1)..])));

        return isComplete ? order : throw flags.Misuse("give a folder and an interface, or IMPORT_PATH.INTERFACE");
    }

    private static Template Parse(string text, FlagSet flags)
    {
        try
        {
            return new Template(text, []);
        }
        catch (TemplateException fault)
        {
            throw flags.Misuse($"-fake-name-template is not a template: {fault.Message}");
        }
    }

    private static string Expand(Template template, string type)
    {
        var data = new ObjectValue("fake") { ["TargetName"] = () => type };

        try
        {
            return template.Render(data, new Dictionary<string, TemplateFunction>(), MaxNameLength).ToString();
        }
        catch (TemplateException fault)
        {
            throw new InputException(null, $"cannot expand -fake-name-template for {type}: {fault.Message}");
        }
    }

    private void AddLines(Plan plan, Order defaults, Invocation call)
    {
        var directory = call.WorkingDirectory;
        var files = plan.Codebase.LoaderIn(directory, tags: null).Heads(directory, _ => true)
            .Select(file => file.Path).Order(StringComparer.Ordinal).ToList();

        if (files.Count == 0 && !call.IsDirective)
        {
            throw new InputException(null, "-generate found no Go file here; run it in a package's folder");
        }

        foreach (var (place, words) in files.SelectMany(path => LinesIn(path, plan.Codebase.Tree.Borrow(path))))
        {
            plan.Attempt(place, () =>
            {
                try
                {
                    var order = Read(new FlagSet(Name, "", Syntax), words, defaults);
                    plan.Requests.Add(ToRequest(plan, order, call) with { Origin = place });
                }
                catch (AnswerException)
                {
                    throw new InputException(place, "this line asks for help or the version; name an interface");
                }
            });
        }
    }

    private static Request ToRequest(Plan plan, Order order, Invocation call) =>
        order.IsPackage ? ToShim(plan, order, call) : ToFake(plan, order, call);

    private static MockRequest ToFake(Plan plan, Order order, Invocation call)
    {
        var (first, here) = (order.Words[0], call.WorkingDirectory);
        var isQualified = order.Words.Count == 1;
        var type = isQualified ? first[(first.LastIndexOf('.') + 1)..] : order.Words[1];
        var source =
            Single(isQualified ? plan.FindImport(first[..^(type.Length + 1)], here) : plan.Find([first], here));

        var isFolder = !isQualified && Path.Exists(Paths.Absolute(first, here));
        var home = isFolder ? source.Directory : here;
        var folder = order.IsTest ? here : Path.Join(home, $"{Path.GetFileName(home)}fakes");

        var style = order.Template is { } template
            ? new CounterfeiterStyle { Naming = name => Expand(template, name) }
            : new CounterfeiterStyle();
        var stem = WordBreak.Replace(order.FakeName ?? style.Naming(Identifiers.UpperFirst(type)), "_");
        if (stem.Contains('\0'))
        {
            throw new InputException(null, "-fake-name-template writes a NUL character; make it write a Go name");
        }

        return new MockRequest([Declaring(source, type)], Place(plan, order, call, folder, stem, []), style)
        {
            Targets = [new MockTarget(type, order.FakeName) { RefusesConcrete = true }],
        };
    }

    private static ExtractRequest ToShim(Plan plan, Order order, Invocation call)
    {
        var source = Single(plan.FindImport(order.Words[0], call.WorkingDirectory));
        var last = NameFrom(Path.GetFileName(source.ImportPath ?? source.Directory));
        var name = Identifiers.UpperFirst(last);

        string[] directives = [$"//go:generate understudy {Tool} -generate", $"//{Tool}:generate . {name}"];
        var output = Place(plan, order, call, Path.Join(call.WorkingDirectory, $"{last}shim"), last, directives);

        return new ExtractRequest([source], output, new ExtractOptions
        {
            NamePattern = name,
            Functions = new FunctionOptions { AdapterPattern = $"{name}Shim" },
        });
    }

    private static SourcePackage Single(List<SourcePackage> sources) => sources is [{ IsMatch: false } only]
        ? only
        : throw new InputException(null, $"{Tool} takes one package, not a pattern; name its folder");

    /// <summary>A type may also be declared in one of the package's test files, which then is the source.</summary>
    private static SourcePackage Declaring(SourcePackage source, string type)
    {
        var tests = source.Load()?.FindType(type) is null
            ? source.Loader.Heads(source.Directory, BuildContext.IsTest)
            : [];

        return tests.FirstOrDefault(Declares) is { } test ? source with { Files = [test.Path] } : source;

        bool Declares(ParsedFile file) => source.Loader.Codebase.File(file.Path)
            .Parse(null, ParseDepth.Declarations)?.Syntax?.Types.Exists(each => each.Name == type) == true;
    }

    private static OutputOptions Place(
        Plan plan, Order order, Invocation call, string folder, string stem, string[] directives)
    {
        var target = order.Output is null ? folder : Paths.Absolute(order.Output, call.WorkingDirectory);
        var path = order.Output?.EndsWith(".go", StringComparison.Ordinal) == true
            ? target
            : Path.Join(target, $"{stem.ToLowerInvariant()}.go");

        var directory = Path.GetDirectoryName(path)!;
        var package = plan.Codebase.LoaderFor(directory, call.WorkingDirectory, tags: null).NameOf(directory)
            ?? NameFrom(Path.GetFileName(order.IsPackage ? folder : directory));

        if (order.IsTest)
        {
            path = BuildContext.IsTest(path) ? path : $"{path[..^".go".Length]}{TestSuffix}.go";
            package = package.EndsWith(TestSuffix, StringComparison.Ordinal) ? package : package + TestSuffix;
        }

        var header = new FileHeader { Code = directives };
        if (order.Header is { } file)
        {
            header = header with { Prologue = Prologue(Paths.Absolute(file, call.WorkingDirectory), header, package) };
        }

        return Output(call, order.IsPrinted ? null : path, package, header);
    }

    private static string NameFrom(string folder) =>
        Identifiers.FromFolderName(string.Concat(folder.EnumerateRunes().Where(Identifiers.IsPart)));

    /// <summary>The header goes in as it is, since it may hold a build constraint. So it must be comments.</summary>
    private static string Prologue(string path, FileHeader header, string package)
    {
        var comments = TextFile.ReadExactly(path).ReplaceLineEndings("\n").Trim();
        var text = $"{comments}\n\n// {header.Marker}\n\npackage {package}".TrimStart();
        var bytes = Encoding.UTF8.GetBytes(text);

        try
        {
            if (Parser.ParseImports(new SourceFile(path, _ => bytes), bytes).PackageOffset
                >= Encoding.UTF8.GetByteCount(comments))
            {
                return text;
            }
        }
        catch (InputException)
        {
            // Reported below, with the remedy.
        }

        throw new InputException(new Location(path), "a header must be Go comments; start each line with //");
    }

    /// <summary>What one command line or one //counterfeiter:generate line asks for.</summary>
    private sealed record Order(List<string> Words, bool IsPrinted, bool IsPackage, string? FakeName)
    {
        public bool RunsLines { get; init; }

        public string? Output { get; init; }

        public Template? Template { get; init; }

        public string? Header { get; init; }

        public bool IsTest { get; init; }
    }
}
