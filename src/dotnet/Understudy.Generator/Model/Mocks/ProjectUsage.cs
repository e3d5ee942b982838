namespace Understudy.Generator.Model.Mocks;

/// <summary>What a project's syntax shows that its mocks can need.</summary>
/// <param name="Members">The members that it sets up or checks.</param>
/// <param name="OnTypes">The controls that it uses on mocked types.</param>
/// <param name="Rest">Where it passes <c>Arg.Rest()</c>.</param>
/// <param name="Auto">Which mocks may be Auto ones.</param>
internal sealed record ProjectUsage(ControlUsage Members, TypeControls OnTypes, RestUsage Rest, AutoUsage Auto);
