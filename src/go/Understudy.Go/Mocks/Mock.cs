using Understudy.Go.Packages;
using Understudy.Go.Printing;
using Understudy.Go.Syntax;

namespace Understudy.Go.Mocks;

/// <summary>One mock as a style sees it: ready pieces of Go source, and names that are sure not to clash.</summary>
internal sealed class Mock
{
    private readonly GoFileWriter _file;
    private readonly TypePrinter _printer;
    private readonly NameScope _locals;
    private readonly NameScope _members = new();
    private readonly Dictionary<string, string> _localNames = [];

    public Mock(MockSubject subject, string name, string[] typeParameterNames, GoFileWriter file)
    {
        (Subject, Name, _file) = (subject, name, file);
        _printer = file.Printer(typeParameterNames);
        TypeParameters = _printer.TypeParameters(subject.TypeParameters);

        _locals = new NameScope(file.Visible);
        _locals.Reserve([.. typeParameterNames, .. file.BareNames(subject.UsedTypes)]);

        Methods = subject.Methods.ConvertAll(method =>
            new MockMethod(method.Name, method.Signature, _locals, _printer));
        _locals.Reserve(Methods.SelectMany(method => method.Parameters).Select(parameter => parameter.Name));
        _members.Reserve(Methods.Select(method => method.Name));
    }

    public MockSubject Subject { get; }

    public string Name { get; }

    public IReadOnlyList<MockMethod> Methods { get; }

    /// <summary>The mocks of the same file, in order, this one among them.</summary>
    public IReadOnlyList<MockSubject> FileSubjects { get; init; } = [];

    public List<object> SharedState { private get; init; } = [];

    public Destination Destination => _file.Destination;

    /// <summary><c>[K comparable, V any]</c>, or empty.</summary>
    public string TypeParameters { get; }

    /// <summary><c>[K, V]</c>, or empty.</summary>
    public string TypeArguments => _printer.TypeArguments;

    /// <summary>The mock's type with its type arguments.</summary>
    public string Type => Name + TypeArguments;

    public string Any => _printer.Any;

    /// <summary>The receiver of the mock's methods.</summary>
    public string Self => Local("m");

    /// <summary>The interface that the mock implements, or null if it has none that can be named.</summary>
    public string? Interface => Subject is { IsFunc: false, Contract: { } contract } ? _printer.Print(contract) : null;

    /// <summary>State that a style keeps from one mock of a file to the next, made on first use.</summary>
    public T FileState<T>(Func<T> create)
        where T : class
    {
        if (SharedState.OfType<T>().FirstOrDefault() is not { } state)
        {
            SharedState.Add(state = create());
        }

        return state;
    }

    /// <summary>A package's member, such as <c>sync.Mutex</c>.</summary>
    public string Use(PackageRef package, string name) => _file.Imports.Qualify(package, name);

    /// <summary>Allocates a top-level name.</summary>
    public string Declare(string wanted) => _file.Declare(wanted, _locals.Has);

    /// <summary>Allocates a constructor's name: NewMock, or newMock for an unexported mock.</summary>
    public string DeclareConstructor() =>
        Declare(Identifiers.IsExported(Name) ? $"New{Name}" : $"new{Identifiers.UpperFirst(Name)}");

    /// <summary>Allocates a field or helper method, which gives way to the mocked methods.</summary>
    public string Member(string wanted) => _members.Take(wanted);

    /// <summary>A local variable's name. Asking again gives the same one.</summary>
    public string Local(string wanted)
    {
        if (!_localNames.TryGetValue(wanted, out var name))
        {
            _localNames[wanted] = name = _locals.Take(wanted);
        }

        return name;
    }

    /// <summary>One local variable per result of a method.</summary>
    public string[] ResultNames(MockMethod method) => [.. method.Results.Select((_, index) => Local($"r{index}"))];

    /// <summary><c>r0 bool, r1 error</c></summary>
    public string ResultParameters(MockMethod method) =>
        string.Join(", ", ResultNames(method).Zip(method.Results, (name, type) => $"{name} {type}"));

    /// <summary>Starts a method of the mock's type.</summary>
    public string Func(string signature) => $"func ({Self} *{Type}) {signature}";

    /// <summary>Writes the doc and the head of a mocked method.</summary>
    public CodeWriter.Closer Implement(MockMethod method)
    {
        var mocked = Subject.IsFunc ? Subject.Source.Name : $"{Subject.Source.Name}.{method.Name}";
        _file.Code.Doc($"{method.Name} mocks {mocked}.");

        return _file.Code.Block(Func($"{method.Name}({method.ParameterList}){method.ResultList}"));
    }

    /// <summary>Writes the statements that return a method's zero values.</summary>
    public void ReturnZeros(MockMethod method)
    {
        var names = ResultNames(method);

        _file.Code.Lines(names.Zip(method.Results, (name, type) => $"var {name} {type}"));
        _file.Code.Line($"return {string.Join(", ", names)}".TrimEnd());
    }

    /// <summary>
    /// A type to embed in the mock, and the field that this makes. When a mocked method has that field's name, the
    /// type is wrapped in a struct of another name, through which its methods are still promoted.
    /// </summary>
    public (string Type, string Path) Embed(string type, string fieldName)
    {
        if (!_members.Has(fieldName))
        {
            return (type, Member(fieldName));
        }

        var wrapper = Member(_file.Declare($"{Name}Base", name => _locals.Has(name) || _members.Has(name)));
        _file.Code.Doc($"{wrapper} lets {Name} embed a type whose name one of its members has.");
        _file.Code.Block($"type {wrapper}{TypeParameters} struct", type);

        return (wrapper + TypeArguments, $"{wrapper}.{fieldName}");
    }

    /// <summary>Declares the mock's struct, with the interface embedded if that is sealed.</summary>
    /// <param name="usage">A sentence on how to use it.</param>
    /// <param name="groups">Its fields, in groups parted by blank lines. A field is its name and its type.</param>
    public void DeclareStruct(string usage, params IEnumerable<IEnumerable<string[]>> groups)
    {
        var code = _file.Code;
        string[][] embedded = Subject.IsSealed ? [[Embed(Interface!, Subject.Contract!.Name).Type]] : [];
        var lines = groups.Prepend(embedded).Select(group => FieldLayout.Align(group).ToList()).ToList();

        code.Doc($"{Name} is a mock of {Subject.Source}.");
        code.Line($"// {usage}");

        if (lines.TrueForAll(group => group.Count == 0))
        {
            code.Line($"type {Name}{TypeParameters} struct{{}}");
            return;
        }

        using var block = code.Block($"type {Name}{TypeParameters} struct");
        foreach (var group in lines)
        {
            code.Gap();
            code.Lines(group);
        }
    }

    /// <summary>Declares a helper struct that has the mock's type parameters.</summary>
    public void DeclareHelper(string name, string purpose, params string[][] fields)
    {
        _file.Code.Doc($"{name} {purpose}");
        _file.Code.Line($"type {name}{TypeParameters} {TypePrinter.Struct(fields)}");
    }

    /// <summary>Makes the compiler check that the mock fits what it stands in for.</summary>
    public void WriteCheck()
    {
        var value = Subject.IsFunc ? $"(*{Type})(nil).{Methods[0].Name}" : $"(*{Type})(nil)";
        var check = $"var _ {_printer.Print(Subject.Contract!)} = {value}";

        _file.Code.Doc($"If this does not compile, {Name} is stale: regenerate it.");
        if (TypeParameters == "")
        {
            _file.Code.Line(check);
        }
        else
        {
            _file.Code.Block($"func _{TypeParameters}()", check);
        }
    }
}
