namespace Understudy.Generator.Tests.Support;

/// <summary>An interface with random overloads of a method M.</summary>
internal sealed record OverloadSet(string Name, int Length, IReadOnlyList<string> Overloads)
{
    public const string Types = """
        #nullable disable
        public interface IPet;
        public interface IGuard : IPet;
        public interface IAsk<out T>;
        public record Animal;
        public record Dog : Animal, IGuard;
        public sealed record Pup : Dog;
        public sealed record Ask : IAsk<string>;
        public record struct Fish : IPet;
        public enum Colour { Red, Blue }

        """;

    private static readonly string[] Parameters =
    [
        "object", "object", "object", "string", "int", "long", "double", "int?", "Animal", "Dog", "IPet", "IGuard", "Fish",
        "IAsk<string>", "IAsk<object>", "IAsk<T>", "T", "T", "IEnumerable<int>", "IEnumerable<T>", "List<int>", "int[]",
        "Enum",
    ];

    private static readonly string[] Constraints = ["", "", " where T : IPet", " where T : class"];

    private static readonly string[] Tails = ["", "", "", ", CancellationToken token = default", ", bool now = true"];

    private static readonly (string Type, string Value)[] Arguments =
    [
        ("object", "(object)\"o\""), ("string", "\"s\""), ("int", "7"), ("short", "(short)7"), ("long", "7L"),
        ("int?", "(int?)7"), ("Animal", "new Animal()"), ("Dog", "new Dog()"), ("Pup", "new Pup()"),
        ("IPet", "(IPet)new Dog()"), ("IGuard", "(IGuard)new Dog()"), ("Fish", "new Fish()"), ("Ask", "new Ask()"),
        ("IAsk<string>", "(IAsk<string>)new Ask()"), ("List<int>", "new List<int> { 1 }"), ("int[]", "new[] { 1 }"),
        ("Colour", "Colour.Blue"), ("", "null"),
    ];

    public string Declaration => $"public interface {Name} {{ {string.Join(' ', Overloads)} }}";

    public static OverloadSet Make(string name, Random random)
    {
        var length = random.Next(3) == 0 ? 2 : 1;
        var tail = Pick(Tails, random);
        var overloads = Enumerable.Range(0, random.Next(2, 6) + length)
            .Select(_ => string.Join(", ", Enumerable.Range(0, length).Select(i => $"{Pick(Parameters, random)} p{i}")))
            .Distinct()
            .Select(parameters => parameters.Contains('T')
                ? $"void M<T>({parameters}{tail}){Pick(Constraints, random)};"
                : $"void M({parameters}{tail});");

        return new(name, length, [.. overloads]);
    }

    public IEnumerable<RandomCall> Calls(Random random, int count) => Enumerable.Range(0, count * Length * Length)
        .Select(_ => new RandomCall(this, [.. Enumerable.Range(0, Length).Select(_ => Pick(Arguments, random))]))
        .DistinctBy(call => call.Values);

    private static T Pick<T>(T[] items, Random random) => items[random.Next(items.Length)];
}

internal sealed record RandomCall(OverloadSet Set, IReadOnlyList<(string Type, string Value)> Arguments)
{
    public string Values => string.Join(", ", Arguments.Select(argument => argument.Value));

    /// <summary>Each argument as its value, or as a matcher of its type that takes the value.</summary>
    public string AsSetup(Random random) => string.Join(", ", Arguments.Select(argument => random.Next(4) switch
    {
        _ when argument.Type == "" => argument.Value,
        0 => argument.Value,
        1 => $"Arg.Is<{argument.Type}>({argument.Value})",
        2 => $"Arg.Where<{argument.Type}>(_ => true)",
        _ => $"Arg.Any<{argument.Type}>()",
    }));
}
