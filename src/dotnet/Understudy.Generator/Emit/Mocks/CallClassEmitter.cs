using Understudy.Generator.Model.Mocks;

namespace Understudy.Generator.Emit.Mocks;

/// <summary>Writes the class of an operation's logged calls, which has a property for each parameter.</summary>
internal sealed class CallClassEmitter(MockFile file) : MockPartEmitter(file)
{
    public void Write(OperationShape shape)
    {
        var operation = shape.Operation;
        var logged = shape.Shown.Where(static entry => OperationShape.IsLogged(entry.Argument))
            .Select(static entry => (entry.Argument.Name, Type: LoggedType(entry.Argument), entry.Index)).ToList();

        Code.Line();
        Code.Annotations(!operation.IsOblivious);
        using var type = Code.Block(
            $"{ObsoleteIf(operation.IsObsolete)}{Signatures.Keywords(operation.Accessibility)} sealed class "
            + $"{operation.CallClass}{Signatures.TypeArguments(operation.TypeParameters)} : {Runtime["RecordedCall"]}"
            + Signatures.Constraints(operation.TypeParameters));

        foreach (var (name, loggedType, index) in logged)
        {
            Code.Line($"public {loggedType} {name} => base.Argument<{loggedType}>({index});");
        }

        if (logged.Count > 1 && !logged.Exists(static entry => entry.Name == "Deconstruct"))
        {
            var parameters = Signatures.List(logged.Select(static entry => $"out {entry.Type} {entry.Name}"));
            using var deconstruct = Code.Block($"public void Deconstruct({parameters})");
            logged.ForEach(entry => Code.Line($"{entry.Name} = this.{entry.Name};"));
        }
    }

    private static string LoggedType(ArgumentModel argument) =>
        argument.Value.Element is { } element ? element + "[]" : argument.Value.Type;
}
