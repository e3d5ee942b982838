using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Understudy.Patching.Tests.Building;

/// <summary>Sets each member up to throw, and calls it from another assembly. No real member is ever run.</summary>
public sealed class SweepTests : IDisposable
{
    private static readonly string[] Statics =
    [
        "System.IO.File", "System.IO.Directory", "System.IO.Path", "System.Environment", "System.DateTime", "System.Guid",
        "System.Console",
    ];

    private static readonly Dictionary<string, string> Instances = new()
    {
        ["System.IO.FileInfo"] = "new System.IO.FileInfo(\"missing/missing\")",
        ["System.Net.Http.HttpClient"] = "new System.Net.Http.HttpClient()",
    };

    private readonly Workshop _workshop = new();
    private readonly List<string> _calls = [];
    private readonly List<string> _setups = [];

    public void Dispose() => _workshop.Dispose();

    [Fact]
    public void Every_member_of_the_usual_types_is_patched()
    {
        var framework = new UserProject().Compilation();
        foreach (var name in Statics.Concat(Instances.Keys))
        {
            var type = framework.GetTypeByMetadataName(name)!;
            foreach (var method in MethodsOf(type).Where(method => method.IsStatic || Instances.ContainsKey(name)))
            {
                Add(type, method);
            }
        }

        var receivers =
            Instances.Select(each => $"static readonly {each.Key} A{each.Key.Split('.')[^1]} = {each.Value};");
        _workshop.CompileLibrary(new UserProject($$"""
            #nullable disable
            #pragma warning disable
            public static class Shop
            {
                {{string.Concat(receivers)}}
                static Shop() { }
                public static void Start() { }
                {{string.Join('\n', _calls)}}
            }
            """) { Name = "Shop" }.Compilation());
        _workshop.CompileTests($$"""
            #nullable disable
            #pragma warning disable
            public static class Entry
            {
                sealed class Hit : Exception;

                static readonly List<string> Missed = [];

                public static List<string> Run() { Shop.Start(); {{string.Join('\n', _setups)}} return Missed; }

                static void Try(string name, Action setUp, Func<object> call)
                {
                    using var scope = TestScope.Begin();
                    try { setUp(); (call() as Task)?.GetAwaiter().GetResult(); Missed.Add(name); }
                    catch (Hit) { }
                    catch (Exception other) { Missed.Add($"{name}: {other.Message}"); }
                }
            }
            """);

        Assert.Contains("Shop.dll", _workshop.Rewrite());
        Assert.InRange(Workshop.CompileEveryMethod(_workshop.Load("Shop")), 2 * _calls.Count, int.MaxValue);
        Assert.Equal("", string.Join('\n', (List<string>)_workshop.Run()!));
        Assert.InRange(_calls.Count, 500, 1_000);
        TestContext.Current.TestOutputHelper!.WriteLine($"{_calls.Count} members");
    }

    /// <summary>The public methods, accessors and constructors, without those that are overridden or hidden.</summary>
    private static IEnumerable<IMethodSymbol> MethodsOf(INamedTypeSymbol type)
    {
        HashSet<string> seen = [];
        for (var each = type; each is not null; each = each.BaseType)
        {
            foreach (var method in each.GetMembers().OfType<IMethodSymbol>())
            {
                var isOwn =
                    ReferenceEquals(each, type) || !(method.IsStatic || method.MethodKind == MethodKind.Constructor);
                if (method is { DeclaredAccessibility: Accessibility.Public, IsVararg: false } && isOwn
                    && seen.Add($"{method.Name}`{method.Arity}"
                        + $"({string.Join(",", method.Parameters.Select(p => $"{p.RefKind} {p.Type}"))})"))
                {
                    yield return method;
                }
            }
        }
    }

    private void Add(INamedTypeSymbol type, IMethodSymbol method)
    {
        var types = method.Parameters.Select(
            parameter => parameter.Type.ToDisplayString(SymbolDisplayFormat.FullyQualifiedFormat)).ToList();
        var values = method.Parameters.Select(
            (p, i) => p.RefKind == RefKind.Out ? $"out {types[i]} _" : $"default({types[i]})").ToList();
        var matchers = string.Join(
            ", ", method.Parameters.Select((p, i) => p.RefKind == RefKind.Out ? values[i] : $"Arg.Any<{types[i]}>()"));
        var (on, name) = (method.IsStatic ? $"{type}" : $"A{type.Name}", (method.AssociatedSymbol ?? method).Name);

        var (call, control) = method.MethodKind switch
        {
            MethodKind.Constructor => ($"new {type}({string.Join(", ", values)})", $"New({matchers})"),
            MethodKind.PropertyGet => ($"{on}.{name}", name),
            MethodKind.PropertySet => ($"{on}.{name} = {values[0]}", $"Set{name}({matchers})"),
            MethodKind.EventAdd => ($"{on}.{name} += {values[0]}", $"Add{name}({matchers})"),
            MethodKind.EventRemove => ($"{on}.{name} -= {values[0]}", $"Remove{name}({matchers})"),
            MethodKind.UserDefinedOperator => ($"{values[0]} {Token(method)} {values[1]}", $"{name}({matchers})"),
            _ => ($"{on}.{name}({string.Join(", ", values)})", $"{name}({matchers})"),
        };
        var isVoid = method.ReturnsVoid && method.MethodKind != MethodKind.Constructor;
        var body = isVoid ? $"{call}; return null;"
            : method.ReturnType.IsRefLikeType ? $"_ = {call}; return null;"
            : method.ReturnType.Name == "ValueTask" ? $"return {call}.AsTask();"
            : $"return {call};";

        _setups.Add($"Try(\"{method}\", () => {type}.Patch().When.{control}.Throws(new Hit()), Shop.M{_calls.Count});");
        _calls.Add($"public static object M{_calls.Count}() {{ {body} }}");
    }

    private static string Token(IMethodSymbol method) =>
        SyntaxFacts.GetText(SyntaxFacts.GetOperatorKind(method.Name));
}
