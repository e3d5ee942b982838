using System.Reflection;

namespace Understudy;

/// <summary>
/// One run of a suite or spec class. Most runners make an instance for each test, so a suite is set up on the first,
/// and the fields that this changed are handed to the others.
/// </summary>
internal sealed class SuiteRun
{
    private readonly Lock _gate = new();
    private Lazy<Task<List<(FieldInfo Field, object? Value)>>>? _setUp;
    private SuiteBase? _first;
    private TestScope? _scope;
    private Exception? _thrown;

    /// <summary>Takes the place of all else here if the class is a spec.</summary>
    public SpecRun Specs { get; } = new();

    /// <summary>Gives an instance the suite's state, and returns the suite's scope.</summary>
    public async Task<TestScope> JoinAsync(SuiteBase instance)
    {
        lock (_gate)
        {
            _first ??= instance;
            _setUp ??= new(() => SetUpAsync(instance));
        }

        foreach (var (field, value) in await _setUp.Value)
        {
            if (!ReferenceEquals(instance, _first))
            {
                field.SetValue(instance, value);
            }
        }

        return _scope!;
    }

    /// <summary>Tears the suite down, if it was ever set up, and throws what failed in its scope.</summary>
    public async Task EndAsync()
    {
        await Specs.EndAsync();

        // Each test has failed with what the set-up threw.
        if (_scope is not null && FailureReport.NotToldBy(_thrown, await _scope.EndAsync() ?? []) is [_, ..] failures)
        {
            throw FailureReport.Under(
                $"The suite {TypeNames.Of(_first!.GetType())} failed outside its tests",
                failures);
        }
    }

    private async Task<List<(FieldInfo Field, object? Value)>> SetUpAsync(SuiteBase instance)
    {
        var before = Fields(instance);

        _scope = TestScope.BeginRoot();
        try
        {
            await instance.StartSuiteAsync();
        }
        catch (Exception exception)
        {
            _thrown = exception;
            throw;
        }

        return [.. Fields(instance).Where((after, index) => !IsUnchanged(before[index].Value, after.Value))];
    }

    private static List<(FieldInfo Field, object? Value)> Fields(SuiteBase instance) =>
        [.. MemberFinder.Fields(instance.GetType()).Select(field => (field, field.GetValue(instance)))];

    private static bool IsUnchanged(object? before, object? after) =>
        before is ValueType ? before.Equals(after) : ReferenceEquals(before, after);
}
