using Understudy.Go.Printing;
using Understudy.Go.Types;

namespace Understudy.Go.Mocks;

/// <summary>A parameter of a mocked method.</summary>
/// <param name="Name">A name that hides nothing.</param>
/// <param name="Element">Its type; for a variadic, that of one value.</param>
/// <param name="IsVariadic">It is the last, and takes any number of values.</param>
internal sealed record MockParameter(string Name, string Element, bool IsVariadic)
{
    /// <summary>The type as a signature writes it.</summary>
    public string Declared => IsVariadic ? $"...{Element}" : Element;

    /// <summary>The type that the variable has.</summary>
    public string Type => IsVariadic ? $"[]{Element}" : Element;
}

/// <summary>A mocked method, as pieces of Go source.</summary>
internal sealed class MockMethod
{
    public MockMethod(string name, FuncType signature, NameScope outer, TypePrinter printer)
    {
        Name = name;
        Signature = signature;
        Results = [.. signature.Results.Select(result => printer.Print(result.Type))];

        // Names that the source gave are served before those made up for blank parameters.
        var scope = new NameScope(outer);
        var given = new Queue<string>(
            scope.TakeAll([.. signature.Parameters.Where(IsNamed).Select(each => each.Name!)]));

        Parameters =
        [
            .. signature.Parameters.Select((parameter, index) => new MockParameter(
                IsNamed(parameter) ? given.Dequeue() : scope.Take($"arg{index}"),
                printer.Print(parameter.Type),
                signature.IsVariadic && index == signature.Parameters.Length - 1)),
        ];
    }

    public string Name { get; }

    public FuncType Signature { get; }

    public IReadOnlyList<MockParameter> Parameters { get; }

    /// <summary>The types of the results.</summary>
    public IReadOnlyList<string> Results { get; }

    public bool HasResults => Results.Count > 0;

    public MockParameter? Variadic => Signature.IsVariadic ? Parameters[^1] : null;

    /// <summary>The names of the parameters before the variadic one.</summary>
    public IEnumerable<string> FixedNames => Parameters.Where(each => !each.IsVariadic).Select(each => each.Name);

    /// <summary><c>id int, tags ...string</c></summary>
    public string ParameterList => Join(each => $"{each.Name} {each.Declared}");

    /// <summary><c>int, ...string</c></summary>
    public string ParameterTypes => Join(each => each.Declared);

    /// <summary><c>id, tags...</c></summary>
    public string Arguments => Join(each => each.IsVariadic ? $"{each.Name}..." : each.Name);

    /// <summary><c> (bool, error)</c>, with its leading space.</summary>
    public string ResultList => TypePrinter.ResultList(Results);

    /// <summary><c>func(id int, tags ...string) (bool, error)</c></summary>
    public string FuncType => $"func({ParameterList}){ResultList}";

    public string Join(Func<MockParameter, string> part) => string.Join(", ", Parameters.Select(part));

    /// <summary>The statement that hands the call to a function and returns what it returns.</summary>
    public string Forward(string function) => $"{(HasResults ? "return " : "")}{function}({Arguments})";

    private static bool IsNamed(Parameter parameter) => parameter.Name is not (null or "_");
}
