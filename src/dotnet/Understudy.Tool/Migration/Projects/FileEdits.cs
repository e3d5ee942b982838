using System.Text;
using Understudy.Output;
using Understudy.Tool.Running;

namespace Understudy.Tool.Migration.Projects;

/// <summary>The new text of each file that a run changes. Nothing is written until all of it is known.</summary>
internal sealed class FileEdits
{
    private readonly SortedDictionary<string, (TextFile File, string Text)> _files = new(StringComparer.Ordinal);

    public int Count => Changed.Count();

    private IEnumerable<(TextFile File, string Text)> Changed =>
        _files.Values.Where(static entry => entry.Text != entry.File.Text);

    public string TextOf(string path) => _files.TryGetValue(path, out var entry) ? entry.Text : new TextFile(path).Text;

    public void Set(TextFile file, string text) => _files[file.Path] = (file, text);

    public void Edit(string path, Action<ProjectXml> edit)
    {
        var xml = new ProjectXml(TextOf(path));
        edit(xml);
        Set(_files.TryGetValue(path, out var entry) ? entry.File : new(path), xml.Text);
    }

    public IEnumerable<string> Diffs(Func<string, string> display) => Changed.Select(entry =>
        new FileChange(new(entry.File.Path, Encoding.UTF8.GetBytes(entry.Text)), Encoding.UTF8.GetBytes(entry.File.Text))
            .ToUnifiedDiff(display(entry.File.Path)));

    public void Write()
    {
        var plan = OutputPlan.For([.. Changed.Select(
            static entry => new GeneratedFile(entry.File.Path, entry.File.Encode(entry.Text), Force: true))]);

        if (plan.Changes.FirstOrDefault(
            change => !change.Previous.AsSpan().SequenceEqual(_files[change.File.Path].File.Content)) is { } edited)
        {
            throw new ToolException(
                new(edited.File.Path), "this changed during the run, so nothing was written; run again");
        }

        plan.Apply();
    }
}
