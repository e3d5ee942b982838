using Understudy.Cli.Running;
using Understudy.Cli.StandIns.Flags;
using Understudy.Cli.StandIns.Mockery;
using Understudy.Go.Generation;
using Understudy.Go.Printing;
using Understudy.Go.Syntax;

namespace Understudy.Cli.StandIns;

/// <summary>Takes another tool's command line, and translates it into the requests that extract and mock use.</summary>
internal abstract class StandIn
{
    public static IReadOnlyList<StandIn> All { get; } =
    [
        new GointerfaceStandIn(),
        new IfacemakerStandIn(),
        new SchnittstelleStandIn(),
        new MoldableStandIn(),
        new MoqStandIn(),
        new MockgenStandIn(),
        new MockeryStandIn(),
        new CounterfeiterStandIn(),
        new GomockStandIn(),
        new SmockStandIn(),
    ];

    /// <summary>The original's executable.</summary>
    public abstract string Name { get; }

    /// <summary>The original's repository.</summary>
    public abstract string Original { get; }

    protected abstract FlagSyntax Syntax { get; }

    /// <summary>The arguments of a typical call.</summary>
    protected abstract string Example { get; }

    public static StandIn? Named(string? name) => All.FirstOrDefault(standIn => standIn.Name == name);

    public Job CreateJob(Invocation call)
    {
        try
        {
            var usage =
                $"Stands in for {Original}, with its flags.\n\nExamples:\n  understudy {Name} {Example}".TrimEnd();
            return Translate(new FlagSet(Name, usage, Syntax), call);
        }
        catch (AnswerException answer)
        {
            return Job.Printing(answer.Message);
        }
    }

    /// <summary>The originals overwrite whatever is there.</summary>
    protected static OutputOptions Output(Invocation call, string? path, string? package, FileHeader? header = null) =>
        new(call.WorkingDirectory, path, package) { Header = header ?? new FileHeader(), Force = true };

    /// <summary>Reads <c>a=b,c=d</c>.</summary>
    protected static List<KeyValuePair<string, string>> Pairs(FlagSet flags, Flag flag) => flag.Items.ConvertAll(item =>
        item.Split('=', 2) is [var key, { Length: > 0 } value]
            ? KeyValuePair.Create(key, value)
            : throw flags.Misuse($"{flag.Names[^1]} takes key=value pairs, not {item}"));

    /// <summary>An import that the user wrote out, checked so that it can be nothing but an import.</summary>
    protected static ImportHint Import(FlagSet flags, string path, string? alias) =>
        Identifiers.IsImportPath(path) && (alias is null or "." or "_" || Identifiers.IsValid(alias))
            ? new ImportHint(path, alias)
            : throw flags.Misuse($"{alias} {path} is not a valid import".TrimStart());

    protected abstract Job Translate(FlagSet flags, Invocation call);
}
