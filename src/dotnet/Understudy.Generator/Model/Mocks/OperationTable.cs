using Microsoft.CodeAnalysis;
using Understudy.Generator.Model.Mocks.Overloads;

namespace Understudy.Generator.Model.Mocks;

/// <summary>Makes the operations of one mock, merging equivalent members and naming the rest apart.</summary>
internal sealed class OperationTable(
    MockSite site, MemberReader reader, TypePrinter types, NameAllocator names, Func<ITypeSymbol, MockSite?>? childFor)
{
    private readonly ValueReader _values = new(site, types, childFor);
    private readonly List<(IMethodSymbol Method, Operation Operation)> _own = [];
    private readonly Dictionary<string, List<(IMethodSymbol Method, Operation Operation)>> _bySignature = [];
    private readonly Dictionary<string, bool> _isProperty = [];
    private readonly HashSet<string> _controlSignatures = [];

    /// <summary>Adds every method and accessor, and returns the operation of each.</summary>
    public Dictionary<IMethodSymbol, Operation> Build(IEnumerable<(IMethodSymbol Method, bool HasBase)> methods)
    {
        var operations = new Dictionary<IMethodSymbol, Operation>(SymbolEqualityComparer.Default);

        // Declared names come first, so that a made-up one such as SetName gives way. So does a span that is shown as
        // an array, to a real array.
        foreach (var (method, hasBase) in methods.OrderBy(static entry => KindOf(entry.Method) > CallKind.Getter)
            .ThenBy(entry => entry.Method.Parameters.Any(static p => p.Type.IsRefLikeType) && !site.AllowsRefStructs))
        {
            operations[method] = Add(method, hasBase);
        }

        foreach (var group in _own.GroupBy(static entry => entry.Operation.ControlName).Select(static g => g.ToList()))
        {
            // Overloads come together or not at all, since each decides which calls the others get.
            var use = site.IsUsedElsewhere
                ? ControlUse.All
                : group.Aggregate(ControlUse.None, (all, entry) => all | site.Usage.Members.Of(entry.Operation));
            var overloads = use == ControlUse.None ? null : Overloads(group);
            foreach (var (method, operation) in group)
            {
                operations[method] = operation with
                {
                    Use = use,
                    Overloads = overloads?[operation.Id].ToEquatableArray() ?? default,
                    TypeParameters = group.Count == 1 ? Loosen(method, operation) : operation.TypeParameters,
                };
            }
        }

        return operations;
    }

    private ILookup<int, ControlOverload> Overloads(List<(IMethodSymbol Method, Operation Operation)> group)
    {
        var planned = new OverloadPlanner(site.Compilation, types, group).Plan();
        var rests = RestForms.For(
            group.ConvertAll(static entry => entry.Operation),
            planned,
            position => site.Usage.Rest.Has(group[0].Operation.ControlName, position, site.IsUsedElsewhere));

        return planned.SelectMany(static same => same.Select(overload => (Id: same.Key, Overload: overload))).Concat(rests)
            .ToLookup(static entry => entry.Id, static entry => entry.Overload);
    }

    private Operation Add(IMethodSymbol method, bool hasBase)
    {
        var operation = Read(method, hasBase);
        var key = $"{method.IsStatic} {operation.Kind} {method.SignatureKey()}";
        if (!_bySignature.TryGetValue(key, out var equivalents))
        {
            _bySignature[key] = equivalents = [];
        }

        if (equivalents.Find(other => CanShare(other, (method, operation))).Operation is { } shared)
        {
            return operation with { IsAlias = true, Id = shared.Id, Stem = shared.Stem };
        }

        operation = operation with { ControlName = ControlName(method, operation, isHidden: equivalents.Count > 0) };
        operation = operation with { Stem = Stem(operation.ControlName == "this" ? "Item" : operation.ControlName) };
        equivalents.Add((method, operation));
        _own.Add((method, operation));

        return operation;
    }

    private Operation Read(IMethodSymbol method, bool hasBase)
    {
        var member = method.AssociatedSymbol ?? method;
        var declared = reader.Read(method);
        var isConstructor = method.MethodKind == MethodKind.Constructor;

        return new()
        {
            Id = _own.Count,
            Kind = KindOf(method),
            DisplayName = member is IPropertySymbol { IsIndexer: true } ? "this" : isConstructor ? "New" : member.Name,
            ControlName = "",
            Stem = "",
            Origin = site.Usage.OnTypes.AreUsed || site.IsUsedElsewhere ? MemberOrigin.Of(method) : null,
            IsStatic = method.IsStatic || isConstructor,
            IsOblivious = declared.IsOblivious,
            IsObsolete = method.MentionedTypes().Any(SymbolFacts.IsObsoleteAsError),
            Accessibility = site.AccessibilityFor(method.MentionedTypes()),
            HasBase = hasBase,
            IsDisposePattern = hasBase && method is
            {
                Name: "Dispose",
                DeclaredAccessibility: not Accessibility.Public,
                Parameters: [{ Type.SpecialType: SpecialType.System_Boolean }],
            },
            TypeParameters = declared.TypeParameters,
            Arguments = method.Parameters.Select(parameter => ReadArgument(method, parameter, declared))
                .ToEquatableArray(),
            Result = isConstructor ? _values.ReadInstance(method.ContainingType) : _values.ReadResult(method),
            Inferences = InferenceReader.Read(method),
        };
    }

    private ArgumentModel ReadArgument(IMethodSymbol method, IParameterSymbol parameter, MemberModel declared)
    {
        var model = declared.Parameters[parameter.Ordinal];
        if (method.AssociatedSymbol is { } owner)
        {
            // Accessor bodies see the names of their property, and "value".
            var isValue = parameter.Ordinal >= owner.Parameters().Length;
            model = model with { Name = isValue ? "value" : MemberReader.NameOf(owner.Parameters()[parameter.Ordinal]) };
        }

        return _values.ReadArgument(
            parameter, KindOf(method) == CallKind.Setter ? model with { IsParams = false } : model);
    }

    private bool CanShare(
        (IMethodSymbol Method, Operation Operation) first, (IMethodSymbol Method, Operation Operation) later)
    {
        var (one, other) = (first.Method.ReturnType, later.Method.ReturnType);
        if (!first.Method.Parameters.Select(static p => p.RefKind)
                .SequenceEqual(later.Method.Parameters.Select(static p => p.RefKind))
            || first.Method.RefKind != later.Method.RefKind
            || first.Operation.Result.Kind != later.Operation.Result.Kind
            || !Constraints(first.Operation).SequenceEqual(Constraints(later.Operation)))
        {
            return false;
        }

        return TypePrinter.Identity(one) == TypePrinter.Identity(other)
            || (first.Operation.Result is { Kind: ResultKind.Value, RefKind: RefKind.None }
                && !one.IsRefLikeType
                && (other.IsObject()
                    || site.Compilation.ClassifyCommonConversion(one, other) is { IsImplicit: true, IsReference: true }));
    }

    private string ControlName(IMethodSymbol method, Operation operation, bool isHidden)
    {
        var name = operation.DisplayName == "this" ? "Item" : operation.DisplayName;
        var plain = operation.Kind switch
        {
            CallKind.Getter => operation.DisplayName,
            CallKind.Setter => "Set" + name,
            CallKind.Adder => "Add" + name,
            CallKind.Remover => "Remove" + name,
            _ => name,
        };

        var spelled = plain == "this" ? "GetItem" : plain;
        var fallback = isHidden || operation.Kind == CallKind.Getter ? $"{method.ContainingType.Name}_{spelled}"
            : operation.Kind != CallKind.Method ? method.Name
            : method.Parameters.Any(static p => p.RefKind is not (RefKind.None or RefKind.Out)) ? $"{spelled}_Ref"
            : $"{method.ContainingType.Name}_{spelled}";

        var isMadeUp = operation.Kind > CallKind.Getter;
        var candidates = Enumerable.Range(1, int.MaxValue - 1).Select(n => n == 1 ? fallback : $"{fallback}{n}");
        if (!(isMadeUp && _own.Exists(o => o.Operation.ControlName == plain && o.Operation.Kind != operation.Kind)))
        {
            candidates = candidates.Prepend(plain);
        }

        return candidates.First(candidate => TryClaim(candidate, method, operation));
    }

    private bool TryClaim(string name, IMethodSymbol method, Operation operation)
    {
        if (_isProperty.TryGetValue(name, out var isProperty) && (isProperty || operation.IsProperty))
        {
            return false;
        }

        // Control members take ref and in arguments by value, and pointers as nint.
        var parameters = method.Parameters.Zip(operation.Arguments, static (parameter, argument) =>
            (parameter.RefKind == RefKind.Out ? "out " : "") + argument.Value.IdentityOf(parameter.Type));
        if (!_controlSignatures.Add($"{name}`{method.Arity}({string.Join(",", parameters)})"))
        {
            return false;
        }

        _isProperty[name] = operation.IsProperty;
        return true;
    }

    private string Stem(string name) =>
        names.AllocateStem(name, "Setup", "Call", "Invoker", "Action", "Function", "Descriptor");

    /// <summary>Drops the constraints that the signature does not need, so that AnyType fits.</summary>
    private static EquatableArray<TypeParameterModel> Loosen(IMethodSymbol method, Operation operation)
    {
        if (!method.IsGenericMethod)
        {
            return default;
        }

        var needsConstraints = method.SignatureTypes().SelectMany(SymbolFacts.Constituents).OfType<INamedTypeSymbol>()
            .SelectMany(SymbolFacts.WithContainers)
            .Any(static type => type.TypeArguments.Where((_, i) => IsConstrained(type.TypeParameters[i]))
                .SelectMany(SymbolFacts.Constituents)
                .Any(SymbolFacts.IsMethodTypeParameter));

        return needsConstraints
            ? operation.TypeParameters
            : operation.TypeParameters.Select(static parameter => parameter with
            {
                Constraints = parameter.Constraints.Where(static c => c == "allows ref struct").ToEquatableArray(),
            }).ToEquatableArray();
    }

    private static bool IsConstrained(ITypeParameterSymbol parameter) =>
        parameter.HasReferenceTypeConstraint || parameter.HasValueTypeConstraint || parameter.HasConstructorConstraint
        || !parameter.ConstraintTypes.IsEmpty;

    private static IEnumerable<string> Constraints(Operation operation) =>
        operation.TypeParameters.Select(static parameter => string.Join(",", parameter.Constraints));

    private static CallKind KindOf(IMethodSymbol method) => method.MethodKind switch
    {
        MethodKind.PropertyGet => CallKind.Getter,
        MethodKind.PropertySet => CallKind.Setter,
        MethodKind.EventAdd => CallKind.Adder,
        MethodKind.EventRemove => CallKind.Remover,
        _ => CallKind.Method,
    };
}
