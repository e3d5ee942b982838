namespace Understudy.Go.Packages;

/// <summary>Hears, from any thread, what is read from the disk itself.</summary>
internal interface IDiskObserver
{
    void SawFile(string path, ReadOnlySpan<byte> content);

    /// <summary>The listing is null for a folder that cannot be read.</summary>
    void SawFolder(string directory, Listing? listing);

    /// <summary>The file matters, though it may be absent or be read by other means.</summary>
    void Consider(string path);

    /// <summary>The same for a config, template or licence, which may bear on any job.</summary>
    void ConsiderSetting(string path);
}

/// <summary>
/// The folders whose Go code a piece of work used, from the disk or from a cache. It follows the work onto other
/// threads. Only a watch records one.
/// </summary>
internal sealed class UsedFolders(IDiskObserver observer)
{
    private static readonly AsyncLocal<UsedFolders?> Ambient = new();

    private readonly Lock _gate = new();
    private readonly HashSet<string> _folders = [];
    private readonly List<(Func<bool> Ask, bool Answer)> _questions = [];

    public static UsedFolders? Current => Ambient.Value;

    public IDiskObserver Observer => observer;

    /// <summary>Whether each question that the work asked still has the same answer.</summary>
    public bool AnswersHold => _questions.TrueForAll(question => question.Ask() == question.Answer);

    public bool Touches(HashSet<string> folders) => _folders.Any(folders.Contains);

    public void Add(string folder)
    {
        lock (_gate)
        {
            _folders.Add(folder);
        }
    }

    public void AddFile(string path)
    {
        if (path.EndsWith(".go", StringComparison.Ordinal))
        {
            Add(Path.GetDirectoryName(path)!);
        }
    }

    /// <summary>Makes the work depend on an answer, and not on the many folders that it is drawn from.</summary>
    public bool Ask(Func<bool> question)
    {
        var answer = new UsedFolders(observer).Record(question);
        lock (_gate)
        {
            _questions.Add((question, answer));
        }

        return answer;
    }

    public T Record<T>(Func<T> work)
    {
        var outer = Ambient.Value;
        Ambient.Value = this;

        try
        {
            return work();
        }
        finally
        {
            Ambient.Value = outer;
        }
    }
}
