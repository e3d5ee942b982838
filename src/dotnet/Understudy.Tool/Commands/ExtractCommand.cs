using System.CommandLine;
using Understudy.Generator.Diagnostics.Extraction;
using Understudy.Generator.Model;
using Understudy.Generator.Model.Extraction;
using Understudy.Tool.Running;

namespace Understudy.Tool.Commands;

/// <summary>The syntax of `extract`.</summary>
internal sealed class ExtractCommand : Command
{
    public const string Examples = """
          dotnet understudy extract Billing.cs
          dotnet understudy extract Shop.csproj -t Billing,Mailer -o Contracts.g.cs
          dotnet understudy extract Shop.csproj -t Billing,Mailer -o Contracts.g.cs --check
          dotnet understudy extract Vendor.dll -t Client --adapter --namespace Shop
          dotnet understudy extract -t System.DateTime --adapter --static --name IClock --namespace Shop
        """;

    private readonly Argument<string[]> _sources = new("SOURCE")
    {
        Description = "C# files or folders, a .csproj, a .dll, or - for standard input. Default: the current folder.",
    };

    private readonly Option<string[]> _types =
        Valued<string[]>("--types", "TYPE,...", "The types to take. Default: every public class.", "-t", "--type");

    private readonly Option<string> _output =
        Valued<string>("--output", "FILE", "Write here, not to standard output.", "-o");
    private readonly Option<string> _namespace = Valued<string>("--namespace", "NAME", "The namespace of the result.");
    private readonly Option<string> _name =
        Valued<string>("--name", "PATTERN", "The interface's name. Default: I{type}.");
    private readonly Option<bool> _adapter = Flag("--adapter", "Also write an adapter that forwards to the type.");

    private readonly Option<string> _adapterName =
        Valued<string>(
            "--adapter-name", "PATTERN", "The adapter's name. Default: Adapter after the interface's, without I.");

    private readonly Option<bool> _static =
        Flag("--static", "Take the static members in place of the instance members.");
    private readonly Option<bool> _factory =
        Flag("--factory", "With --adapter, also write a factory for the constructors.");

    private readonly Option<string[]> _include =
        Valued<string[]>("--include", "MEMBER,...", "The only members to take, as Member or Type.Member.");

    private readonly Option<string[]> _exclude =
        Valued<string[]>("--exclude", "MEMBER,...", "Members to leave out, as Member or Type.Member.");

    private readonly Option<bool> _internal = Flag("--include-internal", "Take internal members too.");
    private readonly Option<bool> _noDocs = Flag("--no-docs", "Leave out XML docs.");

    private readonly Option<string> _framework =
        Valued<string>("--framework", "TFM", "Which of a project's target frameworks to read. Default: the first.");

    private readonly Option<bool> _check =
        Flag("--check", "Write nothing; print a diff and exit 1 if the output is stale.");
    private readonly Option<bool> _force = Flag("--force", "Overwrite a file that has no generated-code header.");

    public ExtractCommand()
        : base("extract", "Write the interface of a C# type, and on request an adapter for it.")
    {
        Arguments.Add(_sources);

        Option[] options =
        [
            _types, _output, _namespace, _name, _adapter, _adapterName, _static, _factory, _include, _exclude, _internal,
            _noDocs, _framework, _check, _force,
        ];
        Array.ForEach(options, Options.Add);
    }

    public ExtractSettings Read(ParseResult line, Terminal terminal)
    {
        var sources = line.GetValue(_sources) is { Length: > 0 } given ? given : ["."];
        var output = line.GetValue(_output) is not "-" and var path ? path : null;

        RejectUnknownOptions(line, sources);
        Require(!sources.Contains("") && output is not "", "a path is empty; name a file");
        Require(output is not null || !line.GetValue(_check), "--check compares with a file; name it with -o");
        Require(line.GetValue(_adapter) || !line.GetValue(_factory), "--factory returns adapters; add --adapter");
        Require(line.GetValue(_adapter) || line.GetValue(_adapterName) is null, "--adapter-name needs --adapter");
        Require(!line.GetValue(_static) || !line.GetValue(_factory), "--factory returns instances; leave out --static");

        var paths = sources.Select(source => source == "-" ? source : terminal.FullPath(source));

        return new([.. paths], List(line, _types), ReadOptions(line))
        {
            Output = output is null ? null : terminal.FullPath(output),
            Framework = line.GetValue(_framework),
            Check = line.GetValue(_check),
            Force = line.GetValue(_force),
        };
    }

    private static Option<bool> Flag(string name, string description) =>
        new(name) { Description = description, Arity = ArgumentArity.Zero };

    private static Option<T> Valued<T>(string name, string value, string description, params string[] aliases) =>
        new(name, aliases) { Description = description, HelpName = value };

    private static void Require(bool condition, string complaint)
    {
        if (!condition)
        {
            throw ToolException.Usage(complaint);
        }
    }

    // Commas inside angle brackets belong to a generic name, as in Cache<,>.
    private static List<string> List(ParseResult line, Option<string[]> option)
    {
        var values = line.GetValue(option) ?? [];
        var items = new List<string>();
        foreach (var value in values)
        {
            var isOpen = false;
            foreach (var piece in value.Split(',', StringSplitOptions.TrimEntries))
            {
                if (isOpen)
                {
                    items[^1] += "," + piece;
                }
                else
                {
                    items.Add(piece);
                }

                isOpen = items[^1].Count('<') > items[^1].Count('>');
            }
        }

        items.RemoveAll(string.IsNullOrEmpty);
        Require(values.Length == 0 || items.Count > 0, $"{option.Name} is empty; give it a name, or leave it out");

        return items;
    }

    private static string? Pattern(ParseResult line, Option<string> option)
    {
        var pattern = line.GetValue(option);
        Require(
            pattern is null || Names.IsTypeName(Names.Expand(pattern, "T")),
            $"{option.Name} {Literals.Text(pattern ?? "")} gives no valid type name; "
                + "use letters, digits, underscores and {type}");

        return pattern;
    }

    // The parser takes what it does not know for a source.
    private void RejectUnknownOptions(ParseResult line, string[] sources)
    {
        var literal = line.Tokens.SkipWhile(static token => token.Value != "--").Select(static token => token.Value);
        if (sources.Except(literal).FirstOrDefault(static source => source is ['-', _, ..]) is { } unknown)
        {
            var name = unknown.Split('=')[0];
            var hint = NameSuggestion.Hint(
                name, Options.Select(static option => option.Name), "see `dotnet understudy extract --help`");

            throw ToolException.Usage($"unknown option {name}; {hint}");
        }
    }

    private ExtractionOptions ReadOptions(ParseResult line)
    {
        var @namespace = line.GetValue(_namespace);
        Require(
            @namespace is null || Names.IsNamespace(@namespace),
            $"--namespace {Literals.Text(@namespace ?? "")} is not a valid namespace; "
                + "use names joined by dots, as in Shop.Contracts");

        return new(line.GetValue(_adapter) ? ExtractionKind.Adapted : ExtractionKind.Detached)
        {
            Name = Pattern(line, _name),
            AdapterName = Pattern(line, _adapterName),
            Namespace = @namespace,
            Include = List(line, _include) is { Count: > 0 } included ? included.ToEquatableArray() : null,
            Exclude = List(line, _exclude).ToEquatableArray(),
            IncludeInternal = line.GetValue(_internal),
            Static = line.GetValue(_static),
            Factory = line.GetValue(_factory),
            WithDocs = !line.GetValue(_noDocs),
            MayReplace = true,
        };
    }
}
