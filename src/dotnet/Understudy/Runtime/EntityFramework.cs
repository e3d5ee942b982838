using System.Diagnostics;

namespace Understudy;

/// <summary>Tells whether EF Core runs a command. It reads columns by position, never by name.</summary>
/// <remarks>
/// <para>Assumes that the stack names the assembly of the method that executes the command.</para>
/// <para>
/// If that fails, rows from objects still follow a select list that they can fill, but one that they cannot fill is not
/// refused.
/// </para>
/// </remarks>
internal static class EntityFramework
{
    // Deeper frames may be a continuation's, and tell nothing of this command.
    private const int Nearest = 16;

    public static bool IsCalling() => new StackTrace().GetFrames().Take(Nearest).Any(static frame =>
        DiagnosticMethodInfo.Create(frame)?.DeclaringAssemblyName
            ?.StartsWith("Microsoft.EntityFrameworkCore.Relational,", StringComparison.Ordinal) == true);
}
