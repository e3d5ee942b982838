namespace Understudy.Generator.Model.Mocks.Overloads;

/// <summary>An overload that is being planned.</summary>
/// <param name="Signature">What it is an overload of.</param>
/// <param name="Choices">One for each of the signature's slots.</param>
/// <param name="Penalty">Parts it from others of equal cost.</param>
internal sealed record Draft(ControlSignature Signature, IReadOnlyList<Choice> Choices, int Penalty)
{
    public int Cost => Choices.Sum(static choice => choice.Cost);

    /// <summary>Equal for drafts that would declare the same method.</summary>
    public string Key => Signature.Method.Arity + string.Concat(Signature.Slots.Zip(Choices, KeyOf));

    public ArgumentForm FormOf(Slot slot) => Choices[slot.Position].Form;

    public Draft With(Slot slot, Choice choice) =>
        this with { Choices = [.. Choices.Select((old, position) => position == slot.Position ? choice : old)] };

    private static string KeyOf(Slot slot, Choice choice) => choice.Form switch
    {
        ArgumentForm.Untyped => ",Value object",
        ArgumentForm.Whole => ",Value " + slot.Identity,
        ArgumentForm.NoElements => "",
        ArgumentForm.UntypedElements => ",UntypedElements",
        ArgumentForm.Elements or ArgumentForm.SubtypeElements => $",{choice.Form} {slot.Argument.ParamsElement}",
        ArgumentForm.Underlying or ArgumentForm.Converted => ",Matcher " + TypePrinter.Identity(choice.Source!),
        _ => $",{choice.Form} {slot.Identity}",
    };
}
