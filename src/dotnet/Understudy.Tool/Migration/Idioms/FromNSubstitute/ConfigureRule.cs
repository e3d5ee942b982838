using Understudy.Tool.Migration.Analysis;

namespace Understudy.Tool.Migration.Idioms.FromNSubstitute;

/// <summary><c>Configure()</c> keeps a setup from running the member, which When never does.</summary>
internal sealed class ConfigureRule() : Rule(OldLibrary.NSubstitute, "ConfigurationExtensions.Configure")
{
    public override void Link(UseSite site) => Specification.Link(site, site.Receiver);

    public override void Port(UseSite site)
    {
        if (MockedCall.Of(site.Expression.Next(), site.Model) is not { } call
            || Specification.OwnerOf(call, site.Survey) is null)
        {
            throw new UnportableException("Configure is not followed by a setup", "write the call after When");
        }

        site.Remove();
    }
}
