using Understudy.Go.Packages;
using Understudy.Go.Printing;
using Understudy.Go.Syntax;

namespace Understudy.Go.Mocks.Styles;

/// <summary>The API of maxbrunsfeld/counterfeiter: fakes that record every call and answer with set results.</summary>
internal sealed class CounterfeiterStyle : MockStyle
{
    private static readonly PackageRef Sync = Standard("sync");

    public static StyleDefinition Definition { get; } = new(
        "counterfeiter", "fakes with Returns() and ArgsForCall()", [], _ => new CounterfeiterStyle());

    /// <summary>Makes a fake's name from that of its type, whose first letter has been raised.</summary>
    public Func<string, string> Naming { get; init; } = type => $"Fake{type}";

    public override string FuncMethod => "Spy";

    public override string DefaultName(MockSubject subject, Destination destination)
    {
        var name = Naming(Identifiers.UpperFirst(subject.Source.Name));
        var isPrivate = subject.Source.Package == destination.Package && !Identifiers.IsExported(subject.Source.Name);

        return isPrivate ? Identifiers.LowerFirst(name) : name;
    }

    public override IEnumerable<PackageRef> Runtime(Destination destination) => [Sync];

    public override void Write(Mock mock, CodeWriter code)
    {
        // Of two helpers that want one name, the one that counterfeiter has had for longer gets it.
        var methods = mock.Methods.Select(method => new Parts(mock, method)).ToList();
        var (invocations, callOrder) = (mock.Member("Invocations"), mock.Member("CallOrder"));
        var journal = new Journal(mock);

        mock.DeclareStruct(
            "Its zero value is ready for use, and returns zero values until it is told otherwise.",
            methods.Select(parts => new[] { parts.Stub, parts.Method.FuncType }),
            journal.Fields,
            methods.SelectMany(parts => parts.Fields));

        foreach (var parts in methods)
        {
            WriteMethod(mock, parts, journal, code);
            WriteReaders(mock, parts, journal, code);
            WriteSetters(mock, parts, journal, code);
        }

        WriteJournal(mock, invocations, callOrder, journal, code);
    }

    private static void WriteMethod(Mock mock, Parts parts, Journal journal, CodeWriter code)
    {
        var (method, self) = (parts.Method, mock.Self);
        var (call, stub, results, isSet) =
            (mock.Local("call"), mock.Local("stub"), mock.Local("results"), mock.Local("isSet"));
        var key = mock.Subject.IsFunc ? mock.Subject.Source.Name : method.Name;

        using var body = mock.Implement(method);
        code.Line($"{call} := {parts.Record}{{{method.Join(Snapshot)}}}");
        code.Line($"{journal.Lock}.Lock()");

        if (method.HasResults)
        {
            code.Line($"{results}, {isSet} := {self}.{parts.ResultsAt}[len({parts.Log})]");
            code.Block($"if !{isSet}", $"{results} = {self}.{parts.Results}");
        }

        code.Line($"{parts.Log} = append({parts.Log}, {call})");
        code.Line($"{journal.Names} = append({journal.Names}, \"{key}\")");
        code.Line($"{journal.Values} = append({journal.Values}, []{mock.Any}{{{parts.ArgumentsIn(call)}}})");
        code.Line($"{stub} := {self}.{parts.Stub}");
        code.Line($"{journal.Lock}.Unlock()");
        code.Block($"if {stub} != nil", method.Forward(stub));

        if (method.HasResults)
        {
            code.Line($"return {string.Join(", ", mock.ResultNames(method).Select(name => $"{results}.{name}"))}");
        }

        // The caller may reuse a slice after the call. This form of copy keeps nil apart from empty.
        static string Snapshot(MockParameter parameter) => parameter.Type.StartsWith("[]", StringComparison.Ordinal)
            ? $"append({parameter.Name}[:0:0], {parameter.Name}...)"
            : parameter.Name;
    }

    private static void WriteReaders(Mock mock, Parts parts, Journal journal, CodeWriter code)
    {
        var method = parts.Method;

        code.Doc($"{parts.CallCount} returns how often {method.Name} was called.");
        code.Block(mock.Func($"{parts.CallCount}() int"), [.. journal.Reading, $"return len({parts.Log})"]);

        if (parts.RecordName is not { } record)
        {
            return;
        }

        var (index, call) = (mock.Local("i"), mock.Local("call"));
        var types = TypePrinter.ResultList([.. method.Parameters.Select(parameter => parameter.Type)]);

        code.Doc($"{parts.ArgsForCall} returns the arguments of one call to {method.Name}. The first call is 0.");
        code.Block(
            mock.Func($"{parts.ArgsForCall}({index} int){types}"),
            [.. journal.Reading, $"{call} := {parts.Log}[{index}]", $"return {parts.ArgumentsIn(call)}"]);

        var args = parts.Helper("Args");
        code.Doc($"{args} returns the arguments of each call to {method.Name}.");
        code.Block(
            mock.Func($"{args}() []{parts.Record}"),
            [.. journal.Reading, $"return append([]{parts.Record}{{}}, {parts.Log}...)"]);

        mock.DeclareHelper(
            record,
            $"holds the arguments of one call to {method.Name}.",
            [.. method.Parameters.Select((parameter, number) => new[] { $"Arg{number + 1}", parameter.Type })]);
    }

    private static void WriteSetters(Mock mock, Parts parts, Journal journal, CodeWriter code)
    {
        var (method, self) = (parts.Method, mock.Self);
        var (stub, index) = (mock.Local("stub"), mock.Local("i"));

        code.Doc($"{parts.Calls} sets a function that answers every call to {method.Name}.");
        code.Block(
            mock.Func($"{parts.Calls}({stub} {method.FuncType})"),
            [.. journal.Writing, $"{self}.{parts.Stub} = {stub}"]);

        if (!method.HasResults)
        {
            return;
        }

        string[] start = [.. journal.Writing, $"{self}.{parts.Stub} = nil"];
        var (parameters, byIndex) = (mock.ResultParameters(method), $"{self}.{parts.ResultsAt}");
        var value = $"{parts.ResultType}{{{string.Join(", ", mock.ResultNames(method))}}}";

        code.Doc($"{parts.Returns} sets what {method.Name} returns, and clears its stub.");
        code.Block(mock.Func($"{parts.Returns}({parameters})"), [.. start, $"{self}.{parts.Results} = {value}"]);

        code.Doc($"{parts.ReturnsOnCall} is like {parts.Returns}, for one call. The first call is 0.");
        using var body = code.Block(mock.Func($"{parts.ReturnsOnCall}({index} int, {parameters})"));
        code.Lines(start);
        code.Block($"if {byIndex} == nil", $"{byIndex} = map[int]{parts.ResultType}{{}}");
        code.Line($"{byIndex}[{index}] = {value}");
    }

    private static void WriteJournal(Mock mock, string invocations, string callOrder, Journal journal, CodeWriter code)
    {
        var (byName, index, name) = (mock.Local("byName"), mock.Local("i"), mock.Local("name"));
        var table = $"map[string][][]{mock.Any}";

        code.Doc($"{invocations} returns the arguments of every call, by the name of what was called.");
        using (code.Block(mock.Func($"{invocations}() {table}")))
        {
            code.Lines([.. journal.Reading, $"{byName} := {table}{{}}"]);
            code.Block(
                $"for {index}, {name} := range {journal.Names}",
                $"{byName}[{name}] = append({byName}[{name}], {journal.Values}[{index}])");
            code.Line($"return {byName}");
        }

        code.Doc($"{callOrder} returns the name of what was called, for each call in turn.");
        code.Block(
            mock.Func($"{callOrder}() []string"),
            [.. journal.Reading, $"return append([]string{{}}, {journal.Names}...)"]);
    }

    /// <summary>The record of all of a fake's calls, and the lock that guards the whole fake.</summary>
    private sealed class Journal(Mock mock)
    {
        private readonly string _lock = mock.Member("mutex");
        private readonly string _names = mock.Member("called");
        private readonly string _values = mock.Member("calledWith");

        public string Lock => $"{mock.Self}.{_lock}";

        public string Names => $"{mock.Self}.{_names}";

        public string Values => $"{mock.Self}.{_values}";

        public string[] Reading => [$"{Lock}.RLock()", $"defer {Lock}.RUnlock()"];

        public string[] Writing => [$"{Lock}.Lock()", $"defer {Lock}.Unlock()"];

        public string[][] Fields =>
            [[_lock, mock.Use(Sync, "RWMutex")], [_names, "[]string"], [_values, $"[][]{mock.Any}"]];
    }

    /// <summary>What the fake adds for one method. A helper that the method has no use for takes no name.</summary>
    private sealed class Parts
    {
        private readonly Mock _mock;
        private readonly string _prefix;
        private readonly string _log;

        public Parts(Mock mock, MockMethod method)
        {
            (_mock, Method) = (mock, method);
            _prefix = mock.Subject.IsFunc ? "" : Identifiers.UpperFirst(method.Name);

            Stub = mock.Member(mock.Subject.IsFunc ? "Stub" : $"{method.Name}Stub");
            (CallCount, Calls) = (Helper("CallCount"), Helper("Calls"));
            _log = mock.Member($"callsTo{method.Name}");

            if (method.Parameters.Count > 0)
            {
                (ArgsForCall, RecordName) = (Helper("ArgsForCall"), DeclareRecord());
            }

            if (method.HasResults)
            {
                (Returns, ReturnsOnCall) = (Helper("Returns"), Helper("ReturnsOnCall"));
                (Results, ResultsAt) = (mock.Member($"resultsOf{method.Name}"), mock.Member($"turnsOf{method.Name}"));
                ResultType = TypePrinter.Struct(
                    [.. mock.ResultNames(method).Zip(method.Results, (name, type) => new[] { name, type })]);
            }
        }

        public MockMethod Method { get; }

        public string Stub { get; }

        public string CallCount { get; }

        public string Calls { get; }

        public string? ArgsForCall { get; }

        public string? RecordName { get; }

        public string? Returns { get; }

        public string? ReturnsOnCall { get; }

        public string Results { get; } = "";

        public string ResultsAt { get; } = "";

        public string ResultType { get; } = "";

        public string Record => RecordName is null ? "struct{}" : RecordName + _mock.TypeArguments;

        public string Log => $"{_mock.Self}.{_log}";

        public string[][] Fields => Method.HasResults
            ? [[_log, $"[]{Record}"], [Results, ResultType], [ResultsAt, $"map[int]{ResultType}"]]
            : [[_log, $"[]{Record}"]];

        public string Helper(string suffix) => _mock.Member(_prefix + suffix);

        public string ArgumentsIn(string call) =>
            string.Join(", ", Method.Parameters.Select((_, index) => $"{call}.Arg{index + 1}"));

        /// <summary>
        /// Store.ItemGet and StoreItem.Get both want FakeStoreItemGetArgs, and each fake has a file of its own. The
        /// longer type keeps it. That follows from the source alone, so the fakes may be made in any order.
        /// </summary>
        private string DeclareRecord()
        {
            var (type, suffix) = (_mock.Subject.Source.Name, $"{_prefix}Args");
            var isContested = _mock.Name.EndsWith(type, StringComparison.OrdinalIgnoreCase)
                && Enumerable.Range(1, suffix.Length).Any(length => Wants(type + suffix[..length], suffix[length..]));

            return _mock.Declare(isContested ? $"{_mock.Name}_{suffix}" : _mock.Name + suffix);

            bool Wants(string sibling, string rest) => new[] { sibling, OtherCase(sibling) }
                .Select(_mock.Subject.CallsOfSibling)
                .Any(calls => calls is not null && (rest == "" || calls.Exists(call => rest == SuffixOf(call))));

            static string SuffixOf(string call) => call == "" ? "Args" : $"{Identifiers.UpperFirst(call)}Args";

            static string OtherCase(string name) =>
                Identifiers.IsExported(name) ? Identifiers.LowerFirst(name) : Identifiers.UpperFirst(name);
        }
    }
}
