namespace Understudy.Generator.Emit.Mocks;

/// <summary>The names that generated mocks refer to.</summary>
internal static class Runtime
{
    public const string Public = "global::Understudy";
    public const string Hidden = "global::Understudy.Mocking";
    public const string Compiler = "global::System.Runtime.CompilerServices";
    public const string Tasks = "global::System.Threading.Tasks";

    public const string Obsolete = "[global::System.Obsolete] ";

    public const string NotBrowsable =
        "[global::System.ComponentModel.EditorBrowsable(global::System.ComponentModel.EditorBrowsableState.Never)]";

    /// <summary>Keeps a type out of coverage reports and out of the debugger's way.</summary>
    public const string NotUserCode = "[global::System.Diagnostics.DebuggerNonUserCode]";
}
