using Understudy.Go.Diagnostics;
using Understudy.Go.Packages;
using Understudy.Go.Syntax;

namespace Understudy.Go.Types;

/// <summary>A method in a method set. Its signature is resolved only if it is going to be written.</summary>
internal sealed record Method(MethodSyntax Syntax, Scope Scope)
{
    public string Name => Syntax.Name;

    public PackageRef Home => Scope.Package.Ref;

    public bool IsExported => Identifiers.IsExported(Name);

    /// <summary>It comes from an embedded field.</summary>
    public bool IsPromoted { get; init; }

    /// <summary>It is in the method set of *T but not in that of T.</summary>
    public bool NeedsPointer { get; init; }

    public Location Location => Scope.Locate(Syntax.Offset);

    /// <summary>Unexported names from different packages are different names.</summary>
    public static string Identity(string name, PackageRef home) =>
        Identifiers.IsExported(name) ? name : $"{home.Path}.{name}";
}
