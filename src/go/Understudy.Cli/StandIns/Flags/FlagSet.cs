using Understudy.Cli.Running;
using Understudy.Go.Diagnostics;

namespace Understudy.Cli.StandIns.Flags;

internal enum FlagSyntax
{
    /// <summary>Go's package flag: one dash or two, and flags end at the first positional argument.</summary>
    Go,

    /// <summary><c>--long</c> and <c>-s</c>, combined short switches, and flags after positional arguments.</summary>
    Gnu,
}

/// <summary>A flag of another tool. Its values are there once the set is parsed.</summary>
internal sealed class Flag(string[] names, string summary, bool takesValue)
{
    public string[] Names { get; } = names;

    public string Summary { get; } = summary;

    public bool TakesValue { get; } = takesValue;

    /// <summary>It cannot be honoured, and its summary says what to do instead.</summary>
    public bool IsRefused { get; init; }

    public List<string> Values { get; } = [];

    public string? Value => Values is [.., { Length: > 0 } last] ? last : null;

    public bool IsGiven => Values.Count > 0;

    public bool IsOn => Value == "true";

    public bool IsOff => Value == "false";

    /// <summary>Its values, each split at commas.</summary>
    public List<string> Items => [.. Values.SelectMany(CommaList.Split)];
}

/// <summary>The user asked for a tool's help or version, and this is the answer.</summary>
internal sealed class AnswerException(string text) : Exception(text);

/// <summary>Parses command lines as the Go tools do. System.CommandLine has neither of their syntaxes.</summary>
internal sealed class FlagSet(string tool, string usage, FlagSyntax syntax)
{
    private readonly List<Flag> _flags = [];

    public static string? ParseBoolean(string text) => text switch
    {
        "1" or "t" or "T" or "true" or "TRUE" or "True" => "true",
        "0" or "f" or "F" or "false" or "FALSE" or "False" => "false",
        _ => null,
    };

    /// <summary>Adds a flag with a value. <paramref name="names"/> are its spellings, as in "o output".</summary>
    public Flag Text(string names, string summary) => Add(new Flag(names.Split(' '), summary, takesValue: true));

    public Flag Switch(string names, string summary) => Add(new Flag(names.Split(' '), summary, takesValue: false));

    public void Refuse(string names, bool takesValue, string remedy) =>
        Add(new Flag(names.Split(' '), remedy, takesValue) { IsRefused = true });

    public UsageException Misuse(string problem) => new($"{tool}: {problem}; see `understudy {tool} --help`");

    public AnswerException Version() => new($"understudy {Product.Version}, standing in for {tool}\n");

    public string Require(Flag flag) => flag.Value ?? throw Misuse($"{Spell(flag.Names[^1])} is required");

    /// <summary>Fills in the flags and returns the positional arguments.</summary>
    public List<string> Parse(string[] arguments)
    {
        var positional = new List<string>();
        var rest = new Queue<string>(arguments);

        while (rest.TryDequeue(out var argument))
        {
            if (argument is ['-', _, ..] and not "--")
            {
                Read(argument, rest);
                continue;
            }

            positional.AddRange(argument == "--" ? [] : [argument]);
            if (argument == "--" || syntax == FlagSyntax.Go)
            {
                break;
            }
        }

        if (_flags.Find(flag => flag is { IsRefused: true, Value: not (null or "false") }) is { } refused)
        {
            throw new UsageException($"{tool}: {Spell(refused.Names[^1])} is not supported; {refused.Summary}");
        }

        return [.. positional, .. rest];
    }

    /// <summary>Like <see cref="Parse"/>, for a tool that takes flags only.</summary>
    public void ParseFlagsOnly(string[] arguments)
    {
        if (Parse(arguments) is [var stray, ..])
        {
            throw Misuse($"unexpected argument {stray}");
        }
    }

    private Flag Add(Flag flag)
    {
        _flags.Add(flag);
        return flag;
    }

    private Flag? Find(string name) => _flags.Find(flag => flag.Names.Contains(name));

    private string Spell(string name) => syntax == FlagSyntax.Gnu && name.Length > 1 ? $"--{name}" : $"-{name}";

    private void Read(string argument, Queue<string> rest)
    {
        var isLong = argument[1] == '-';
        var parts = argument[(isLong ? 2 : 1)..].Split('=', 2);

        // A long name after one dash is taken as such in both syntaxes, as the older releases of these tools did.
        if (Find(parts[0]) is { } flag)
        {
            Assign(flag, parts.ElementAtOrDefault(1), rest);
        }
        else if (parts[0] is "h" or "help" or "version")
        {
            throw parts[0] == "version" ? Version() : new AnswerException(Help());
        }
        else if (syntax == FlagSyntax.Gnu && !isLong && Find(argument[1..2]) is not null)
        {
            ReadShortGroup(argument, rest);
        }
        else
        {
            throw Unknown(argument.Split('=')[0]);
        }
    }

    /// <summary>Reads <c>-xd</c> or <c>-ofile</c>.</summary>
    private void ReadShortGroup(string argument, Queue<string> rest)
    {
        for (var index = 1; index < argument.Length; index++)
        {
            var flag = Find(argument[index..(index + 1)]) ?? throw Unknown(argument);
            var tail = argument[(index + 1)..];
            var isValue = tail.StartsWith('=') || (flag.TakesValue && tail != "");

            Assign(flag, !isValue ? null : tail[0] == '=' ? tail[1..] : tail, rest);
            if (isValue)
            {
                return;
            }
        }
    }

    private void Assign(Flag flag, string? attached, Queue<string> rest)
    {
        var name = Spell(flag.Names[^1]);

        flag.Values.Add(flag.TakesValue
            ? attached ?? (rest.TryDequeue(out var next) ? next : throw Misuse($"{name} needs a value"))
            : ParseBoolean(attached ?? "true") ?? throw Misuse($"{name} takes true or false, not {attached}"));
    }

    private UsageException Unknown(string flag)
    {
        var known = _flags.SelectMany(each => each.Names).Where(name => name.Length > 1).Select(Spell);

        return new($"{tool}: unknown flag {flag}; {DidYouMean.Hint(flag, known, $"see `understudy {tool} --help`")}");
    }

    private string Help()
    {
        var names = _flags.ConvertAll(flag =>
            string.Join(", ", flag.Names.Select(Spell)) + (flag.TakesValue ? " VALUE" : ""));
        var width = names.Max(name => name.Length);
        var lines = _flags.Zip(names, (flag, name) =>
            $"  {name.PadRight(width)}  {(flag.IsRefused ? $"Not supported: {flag.Summary}." : flag.Summary)}\n");

        return $"{usage}\n\nFlags:\n{string.Concat(lines)}";
    }
}
