using Understudy.Go.Diagnostics;
using Understudy.Go.Syntax;

namespace Understudy.Go.Types;

/// <summary>The methods of an interface, with those of all that it embeds.</summary>
/// <param name="Methods">Its own first, then each embedded interface's, in source order.</param>
/// <param name="IsConstraint">It lists types, or is comparable, so it can only constrain a type parameter.</param>
internal sealed record InterfaceMethods(List<Method> Methods, bool IsConstraint)
{
    /// <summary>
    /// Visits each embedded interface once, and without recursion, so diamonds and chains stay cheap.
    /// </summary>
    public static InterfaceMethods Of(Shape shape, TypeResolver resolver)
    {
        var methods = new OrderedDictionary<string, Method>();
        var isConstraint = false;
        var finished = new Dictionary<object, bool>(ReferenceEqualityComparer.Instance);
        var path = new List<Visit>();

        Enter(shape);
        while (path is [.., var visit])
        {
            if (visit.Next == visit.Syntax.Embedded.Length)
            {
                finished[visit.Syntax] = true;
                path.RemoveAt(path.Count - 1);
                continue;
            }

            var embedded = resolver.ShapeOf(visit.Syntax.Embedded[visit.Next++], visit.Shape.Scope);
            if (embedded.IsInterface)
            {
                Enter(embedded);
            }
            else if (embedded.Leaf is NamedType undeclared)
            {
                Add(UndeclaredMethods(undeclared, resolver));
            }
            else
            {
                isConstraint = true;
            }
        }

        return new InterfaceMethods([.. methods.Values], isConstraint);

        void Enter(Shape entered)
        {
            var syntax = (InterfaceSyntax)entered.Literal!;
            if (finished.TryAdd(syntax, false))
            {
                path.Add(new Visit(entered, syntax));
                Add(syntax.Methods.Select(method => new Method(method, entered.Scope)));
            }
            else if (!finished[syntax])
            {
                throw CycleError([.. path.Select(visit => visit.Shape), entered]);
            }
        }

        void Add(IEnumerable<Method> found)
        {
            foreach (var method in found)
            {
                methods.TryAdd(Method.Identity(method.Name, method.Home), method);
            }
        }
    }

    /// <summary>
    /// The methods of a type without a declaration: known only for an interface about to be generated.
    /// </summary>
    public static IEnumerable<Method> UndeclaredMethods(NamedType type, TypeResolver resolver) =>
        type.Absence is { } absence ? throw absence
        : resolver.Names.IsUpcoming(type) ? resolver.Names.Upcoming[type.Name]()
        : [];

    private static InputException CycleError(List<Shape> chain)
    {
        var named = chain.Select(shape => shape.Owner).OfType<NamedType>().ToList();

        return chain[^1].Owner is { } last && named.Count(type => type.Name == last.Name) > 1
            ? CycleErrors.Error(last.Declaration!, "embedding", named.ConvertAll(type => type.Name))
            : chain[^2].Scope.Error(
                ((InterfaceSyntax)chain[^2].Literal!).Embedded.OfType<NameSyntax>().FirstOrDefault()?.Offset ?? 0,
                "embedding cycle: this interface ends up embedding itself; remove one of the embeddings");
    }

    private sealed record Visit(Shape Shape, InterfaceSyntax Syntax)
    {
        public int Next { get; set; }
    }
}
