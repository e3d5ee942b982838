using Understudy.Generator.Model;
using Understudy.Generator.Model.Extraction;

namespace Understudy.Generator.Emit.Extraction;

/// <summary>Writes an adapter, and its factory if it has one.</summary>
internal sealed class AdapterEmitter(ExtractionModel model, AdapterModel adapter, CodeWriter code)
{
    private AdapterNames Names => adapter.Names;

    private string Name => model.Placement.Adapter!;

    private string Self => Name + Signatures.TypeArguments(model.TypeParameters);

    private string Hiding => adapter.Base is null ? "" : "new ";

    public void Write()
    {
        code.Line($"/// <summary>Implements <c>{model.Placement.Interface}</c> by calling the real thing.</summary>");
        using (Open(Name, new[] { adapter.Base, model.Interface.FullName }.OfType<string>()))
        {
            WriteMembers(adapter.HasInstance ? [WriteInstance, WriteWrap, WriteUnwrap] : [], adapter.Forwards);
        }

        if (model.Factory is { } factory)
        {
            code.Line();
            InterfaceEmitter.Write(model, model.Placement.FactoryInterface!, factory.Interface, code);
            code.Line();
            code.Line($"/// <summary>Implements <c>{model.Placement.FactoryInterface}</c> by constructing.</summary>");
            using (Open(model.Placement.Factory!, [factory.Interface.FullName]))
            {
                WriteMembers([], factory.Forwards);
            }
        }
    }

    private CodeWriter.Closer Open(string name, IEnumerable<string> bases) =>
        Declarations.OpenType(model, $"{Signatures.Keywords(adapter.Accessibility)} partial class {name}", bases, code);

    private void WriteMembers(Action[] own, IEnumerable<Forward> forwards)
    {
        var conversions = new ConversionEmitter(Names.Map);
        var emitter = new ForwardEmitter(conversions, code);
        Action[] members = [.. own, .. forwards.Select(forward => (Action)(() => emitter.Write(forward)))];

        Declarations.Spaced(members, code, static write => write());
        conversions.WriteHelpers(code);
    }

    private void WriteInstance()
    {
        var field = $"this.{Names.Field}";

        // A struct's methods may change it, and would change a copy of a readonly field.
        code.Line($"private {(adapter.IsValueType ? "" : "readonly ")}{model.Source} {Names.Field};");
        code.Line();
        code.Line("/// <summary>Wraps <paramref name=\"instance\"/>.</summary>");
        using (code.Block($"public {Name}({model.Source} instance){(adapter.Base is null ? "" : " : base(instance)")}"))
        {
            code.Line(adapter.IsValueType
                ? $"{field} = instance;"
                : $"{field} = instance ?? throw new global::System.ArgumentNullException(\"instance\");");
        }

        code.Line();
        code.Line("/// <summary>The object that gets the calls.</summary>");
        code.Line($"public {Hiding}{model.Source} {Names.Property} => {field};");

        if (adapter.Base is null)
        {
            Override($"bool Equals(object? obj) => obj is {Self} other && {field}.Equals((object)other.{Names.Field});");
            Override($"int GetHashCode() => {field}.GetHashCode();");
            Override($"string ToString() => {field}.ToString();");
        }
    }

    private void Override(string member)
    {
        code.Line();
        code.Line("/// <inheritdoc/>");
        code.Line($"public override {member}");
    }

    private void WriteWrap()
    {
        using var method =
            code.Block($"internal static {model.Interface.FullName}? {Names.Wrap}({model.Source}? instance)");

        foreach (var subtype in adapter.Subtypes)
        {
            code.Line($"if (instance is {subtype.Raw}) return {subtype.Methods.Wrap}(({subtype.Raw})instance);");
        }

        code.Line($"return instance is null ? null : new {Self}(instance{(adapter.IsValueType ? ".Value" : "")});");
    }

    private void WriteUnwrap()
    {
        var message = $"A real object needs a real argument, but this {model.Placement.Interface} is no {Name}. "
            + $"Pass a {Name}, or mock the object that receives it too.";

        using var method =
            code.Block($"internal static {model.Source} {Names.Unwrap}({model.Interface.FullName}? value)");
        code.Line("if (value is null) return default;");
        code.Line($"if (value is {Self} adapter) return adapter.{Names.Field};");
        code.Line($"throw new global::System.ArgumentException({Literals.Text(message)});");
    }
}
