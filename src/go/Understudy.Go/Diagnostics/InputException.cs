namespace Understudy.Go.Diagnostics;

/// <summary>Abandons the work on bad input. The message gives the cause and the remedy.</summary>
internal class InputException(Location? location, string message) : Exception(message)
{
    public Location? Location { get; } = location;

    public Diagnostic ToDiagnostic() => new(Severity.Error, Location, Message);
}
