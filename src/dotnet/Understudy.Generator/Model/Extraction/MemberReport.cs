using Microsoft.CodeAnalysis;
using Understudy.Generator.Diagnostics.Extraction;

namespace Understudy.Generator.Model.Extraction;

/// <summary>Tells the user which members an interface lacks, and which names match none.</summary>
internal static class MemberReport
{
    public static IEnumerable<Diagnostic> For(Target target, TargetSet targets) =>
        UnknownNames(target, targets.Compilation).Concat(LeftOut(target, targets.SurfaceOf(target)));

    public static Diagnostic LeftOut(Target target, ISymbol member, string reason, string from) =>
        target.Request.Report(ExtractionDiagnostics.LeftOut, Display(member), from, reason);

    private static string Display(ISymbol member) =>
        member.ToDisplayString(SymbolDisplayFormat.CSharpShortErrorMessageFormat);

    private static IEnumerable<Diagnostic> LeftOut(Target target, Surface surface)
    {
        var name = target.Placement.Interface;
        foreach (var (member, reason) in surface.LeftOut)
        {
            // A name that brings some of its overloads has had its effect.
            yield return target.Options.Include is not null && !surface.Members.Any(other => other.Name == member.Name)
                ? target.Request.Report(ExtractionDiagnostics.IncludedButLeftOut, Display(member), name, reason)
                : LeftOut(target, member, reason, name);
        }

        foreach (var setter in surface.Members.OfType<IPropertySymbol>().Select(MemberFacts.Setter))
        {
            if (target.IsAdapted && setter is { IsInitOnly: true, DeclaredAccessibility: Accessibility.Public })
            {
                yield return LeftOut(target, setter, MemberLimits.InitOnly, name);
            }
        }
    }

    private static IEnumerable<Diagnostic> UnknownNames(Target target, Compilation compilation)
    {
        var given = (target.Options.Include ?? default).Select(static name => (Name: name, Verb: "include"))
            .Concat(target.Options.Exclude.Select(static name => (Name: name, Verb: "exclude")));
        var members = new Lazy<List<ISymbol>>(() =>
        [
            .. SurfaceBuilder.Candidates(target, compilation),
            .. target.Type.AllInterfaces.SelectMany(MemberFacts.Slots),
        ]);

        foreach (var (name, verb) in given.Where(entry => !members.Value.Exists(member => member.IsCalled(entry.Name))))
        {
            var existing = target.Type.WithBaseTypes().SelectMany(type => type.GetMembers(name)).FirstOrDefault();
            if (existing is not null && verb == "exclude")
            {
                continue;
            }

            var hint = existing switch
            {
                null => NameSuggestion.Hint(name, members.Value.Select(static member => member.Name), "remove the name"),
                { DeclaredAccessibility: not Accessibility.Public } => "it is not public",
                { IsStatic: true } when !target.Request.TakesStatics => "it is static, so adapt the static members",
                { IsStatic: false } when target.Request.TakesStatics =>
                    "it is not static, so adapt the instance members",
                _ => "an interface cannot take it, so remove the name",
            };

            yield return target.Request.Report(
                ExtractionDiagnostics.UnknownMember, target.Type, Literals.Text(name), verb, hint);
        }
    }
}
