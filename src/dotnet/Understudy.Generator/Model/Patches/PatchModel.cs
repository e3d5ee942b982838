using Understudy.Generator.Model.Mocks;

namespace Understudy.Generator.Model.Patches;

/// <summary>Everything needed to write the patch of one type.</summary>
/// <param name="Mock">Its members and controls, which are a mock's.</param>
/// <param name="Hooks">The members whose calls are redirected.</param>
/// <param name="SeesAllCalls">Whether those are all of them.</param>
/// <param name="HasInstances">Whether a test can hold an instance of the type, to patch that alone.</param>
/// <param name="Receiver">The type's name for the rewriter, or "*" if it is a base of every struct.</param>
internal sealed record PatchModel(
    MockModel Mock, EquatableArray<Hook> Hooks, bool SeesAllCalls, bool HasInstances, string Receiver);

/// <summary>A member whose calls are redirected.</summary>
/// <param name="Operation">Its number in the mock.</param>
/// <param name="Name">Its name in metadata.</param>
/// <param name="Result">The type that it returns, with <c>ref</c> if it does so by reference.</param>
/// <param name="IsUnsafe">Whether its signature has a pointer.</param>
/// <param name="IsAbstract">Whether it has no body, and so stands for its overrides.</param>
/// <param name="Slots">The member itself, and then the base and interface methods that reach it.</param>
internal sealed record Hook(
    int Operation, string Name, string Result, bool IsUnsafe, bool IsAbstract, EquatableArray<Slot> Slots);

/// <summary>A method that compiled code may call.</summary>
/// <param name="Assembly">Where it is declared.</param>
/// <param name="Key">See <see cref="SlotKey"/>.</param>
internal sealed record Slot(string Assembly, string Key);

/// <param name="Namespace">Where the <c>Patch()</c> extensions are.</param>
/// <param name="Slots">The lines that tell the rewriter what to redirect.</param>
internal sealed record PatchImport(string Namespace, EquatableArray<string> Slots);

/// <param name="IsBuild">Whether the code is final, so that controls which it does not name can be left out.</param>
/// <param name="RedirectsAll">Whether code that the generator cannot see may set up any member.</param>
internal sealed record PatchSettings(bool IsBuild, bool RedirectsAll);
