using System.Runtime.CompilerServices;

namespace Understudy;

/// <summary>
/// Adds text to an exception that is not ours. Every runner shows the stack trace, and the remote part of it survives
/// being thrown again. The public way to set that part refuses an exception that was already thrown.
/// </summary>
/// <remarks>
/// <para>Assumes that <see cref="Exception"/> keeps that part in the field <c>_remoteStackTraceString</c>.</para>
/// <para>
/// If that fails, the text goes into <see cref="Exception.Data"/>, which few runners show. The test still fails.
/// </para>
/// </remarks>
internal static class RemoteStackTrace
{
    public static void Append(Exception exception, string text)
    {
        try
        {
            Of(exception) += text + "\n\n";
        }
        catch (MissingFieldException)
        {
            exception.Data[nameof(Understudy)] = text;
        }
    }

    [UnsafeAccessor(UnsafeAccessorKind.Field, Name = "_remoteStackTraceString")]
    private static extern ref string? Of(Exception exception);
}
