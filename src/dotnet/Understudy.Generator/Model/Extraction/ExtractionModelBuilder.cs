using Microsoft.CodeAnalysis;

namespace Understudy.Generator.Model.Extraction;

/// <summary>Builds one target's model from its surface.</summary>
internal sealed class ExtractionModelBuilder
{
    private readonly TypePrinter _types = new();
    private readonly Target _target;
    private readonly TargetSet _targets;
    private readonly List<Diagnostic> _diagnostics;
    private readonly Surface _surface;
    private readonly InheritedMembers _inheritance;
    private readonly UnresolvedNames _unresolved;
    private readonly SignatureReader _signatures;
    private readonly ConversionPlanner _conversions;

    public ExtractionModelBuilder(Target target, TargetSet targets, List<Diagnostic> diagnostics)
    {
        (_target, _targets, _diagnostics) = (target, targets, diagnostics);
        _surface = targets.SurfaceOf(target);
        _inheritance = new(target, targets);
        _unresolved = new(target, targets.Compilation, diagnostics);
        _signatures = new(target, targets.Compilation, _types, _unresolved);
        _conversions = new(target, targets, _types);
    }

    private INamedTypeSymbol Type => _target.Type;

    private Placement Placement => _target.Placement;

    private string InterfaceName => _target.Qualify(Placement.Interface, Type, _types);

    private string Instance => _target.IsAdapted ? $"this.{_target.AdapterNames.Field}" : "this";

    public ExtractionModel Build(string hintName)
    {
        _diagnostics.AddRange(MemberReport.For(_target, _targets));
        _unresolved.NoteBaseTypes();
        _unresolved.Note(Type, _inheritance.Added);

        var members = Entries(_surface.Members.Where(member => !_inheritance.ComesFromBase(member)), Receiver);
        var declared = members.FindAll(entry =>
            entry.Forward.Conversions.Any() || !_inheritance.ComesFromInterface(entry.Symbol, entry.Forward.Signature));

        return new()
        {
            HintName = hintName,
            Placement = Placement,
            Source = _types.PrintBare(Type),
            TypeParameters = _signatures.TypeParameters,
            Attributes = _signatures.TypeAttributes(),
            Interface =
                new(InterfaceName, Docs(Type), Bases().ToEquatableArray(), declared.Select(Declare).ToEquatableArray()),
            Implementation = _target.Options.Kind == ExtractionKind.Implemented ? Implementation(declared) : null,
            Adapter = _target.IsAdapted ? Adapter(members) : null,
            Factory = _target.Options.Factory ? Factory() : null,
            Usings = _unresolved.Usings,
        };
    }

    private static bool IsPublic(MemberModel member) => member is
    {
        Accessibility: Accessibility.Public,
        Getter: null or { Accessibility: Accessibility.Public },
        Setter: null or { Accessibility: Accessibility.Public },
    };

    private EquatableArray<string> Docs(ISymbol symbol) => _target.Options.WithDocs ? DocReader.Read(symbol) : default;

    private InterfaceMember Declare(Entry entry) =>
        new(entry.Forward.Signature, Docs(entry.Symbol), _inheritance.Hides(entry.Symbol));

    private IEnumerable<string> Bases()
    {
        var existing = _inheritance.Direct.Select(_types.PrintStatic);

        return _surface.Base is { } parent
            ? existing.Prepend(parent.Qualify(parent.Placement.Interface, _surface.BaseType!, _types))
            : existing;
    }

    private List<Entry> Entries(IEnumerable<ISymbol> members, Func<ISymbol, string> receiver)
    {
        var plain = members.Select(member => new Entry(member, new(_signatures.Read(member), receiver(member))));
        if (!_target.IsAdapted)
        {
            return [.. plain];
        }

        // A type may have one overload for an adapted type and another for its interface. They must stay apart.
        var pairs = plain.Select(entry => (Plain: entry, Converted: _conversions.Apply(entry.Symbol, entry.Forward)))
            .ToList();
        var overloads = pairs.ToLookup(static pair => OverloadKey(pair.Plain.Symbol, pair.Converted));

        return pairs.ConvertAll(pair => overloads[OverloadKey(pair.Plain.Symbol, pair.Converted)].Count() > 1
            ? pair.Plain
            : pair.Plain with { Forward = pair.Converted });
    }

    // The ? of a struct tells overloads apart, and that of a reference does not.
    private static string OverloadKey(ISymbol member, Forward forward) =>
        $"{member.Name}`{forward.Signature.TypeParameters.Count}"
        + string.Concat(forward.Signature.Parameters.Select((parameter, i) =>
            $",{parameter.RefKind != RefKind.None} "
            + (member.Parameters()[i].Type.IsValueType && forward.Arguments[i] is null
                ? parameter.Type
                : parameter.Type.TrimEnd('?'))));

    // C# prefers any applicable overload of a derived class, so a call goes through the class that declares it.
    private string Receiver(ISymbol member)
    {
        var owner = (member.NarrowsResult() ? member : member.Root()).ContainingType;
        var isOverloadable = member is IMethodSymbol or IPropertySymbol { IsIndexer: true };

        return member.IsStatic ? _types.PrintBare(owner)
            : !isOverloadable || SymbolEqualityComparer.Default.Equals(owner, Type) ? Instance
            : $"(({_types.PrintBare(owner)}){Instance})";
    }

    // Only public, unconditional members implement an interface by themselves.
    private ImplementationModel Implementation(List<Entry> declared) => new(
        TypeContainer.Of(Type),
        TypeContainer.PartialDeclaration(Type),
        declared.Where(static entry => !IsPublic(entry.Forward.Signature) || entry.Symbol.IsConditional())
            .Select(entry => entry.Forward with { Interface = InterfaceName }).ToEquatableArray());

    private AdapterModel Adapter(List<Entry> members)
    {
        var own = members.Select(entry => IsPublic(entry.Forward.Signature) && entry.Symbol.Name != Placement.Adapter
            ? entry.Forward
            : entry.Forward with { Interface = InterfaceName });

        var unconverted = members
            .Where(static entry => !entry.Forward.Conversions.Any() && IsPublic(entry.Forward.Signature))
            .ToLookup(static entry => entry.Symbol.Name, static entry => entry.Symbol);
        var inherited = _inheritance.Added.SelectMany(MemberFacts.Slots)
            .Where(slot => !unconverted[slot.Name].Any(member => member.Implements(slot, Type)))
            .Select(ThroughInterface);

        var subtypes = _targets.All
            .Where(other => other.Placement.Arity == 0 && _targets.SurfaceOf(other).Base == _target)
            .Where(other => Placement.Arity == 0 && _targets.Find(other.Type, other) == other)
            .GroupBy(static other => other.Type, SymbolEqualityComparer.Default)
            .Select(same => _conversions.ToInterface(same.First(), same.First().Type) with
            {
                Raw = _types.PrintBare(same.First().Type),
            });

        return new(
            Type.IsPublicEverywhere() ? Placement.Accessibility : Accessibility.Internal,
            _target.AdapterNames,
            own.Concat(inherited).ToEquatableArray())
        {
            HasInstance = !_target.Request.TakesStatics,
            IsValueType = Type.IsValueType,
            Base = _surface.Base?.Qualify(_surface.Base.Placement.Adapter!, _surface.BaseType!, _types),
            Subtypes = subtypes.ToEquatableArray(),
        };
    }

    private Forward ThroughInterface(ISymbol slot)
    {
        var signature = _signatures.Read(slot);

        return new(signature, Type.IsValueType ? Instance : $"(({_types.PrintBare(slot.ContainingType)}){Instance})")
        {
            Interface = signature.DeclaringType,
            BoxedStruct = Type.IsValueType ? _types.PrintBare(Type) : null,
        };
    }

    private FactoryModel Factory()
    {
        var name = _target.Qualify(Placement.FactoryInterface!, Type, _types);
        var limits = new MemberLimits(_target, _targets.Compilation);
        var result = _conversions.ToInterface(_target, Type) with { Adapted = InterfaceName };
        var usable = new List<ISymbol>();

        foreach (var constructor in new VisibleMembers(_target, _targets.Compilation).Constructors())
        {
            if (limits.WhyNot(constructor) is { } reason)
            {
                _diagnostics.Add(MemberReport.LeftOut(_target, constructor, reason, Placement.FactoryInterface!));
            }
            else
            {
                usable.Add(constructor);
            }
        }

        Forward AsCreate(Forward forward) => forward with
        {
            Signature = forward.Signature with { Kind = MemberKind.Method, Name = "Create", Type = InterfaceName },
            Interface = IsPublic(forward.Signature) ? null : name,
            Constructs = true,
            Result = result,
        };

        var creators = Entries(usable, _ => _types.PrintBare(Type))
            .ConvertAll(entry => entry with { Forward = AsCreate(entry.Forward) });

        EquatableArray<string> docs = new([$"<summary>Creates instances of <c>{Placement.Interface}</c>.</summary>"]);

        return new(
            new(name, _target.Options.WithDocs ? docs : default, default, creators.Select(Declare).ToEquatableArray()),
            creators.Select(static entry => entry.Forward).ToEquatableArray());
    }

    private sealed record Entry(ISymbol Symbol, Forward Forward);
}
