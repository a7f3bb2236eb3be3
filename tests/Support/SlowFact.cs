using Xunit;
using Xunit.Abstractions;
using Xunit.Sdk;

namespace Precession.TestSupport;

/// <summary>A fact that takes too long for every test run. <c>.ci/run</c> runs it, with the filter <c>Speed=Slow</c>.</summary>
[TraitDiscoverer(SlowTrait.TypeName, SlowTrait.AssemblyName)]
public class SlowFactAttribute : FactAttribute, ITraitAttribute
{
    public SlowFactAttribute() => Skip = ReasonToSkip;

    /// <summary>Whether it needs the public data too.</summary>
    public bool NeedsSharedData
    {
        get;
        set => (field, Skip) = (value, Skip ?? (value ? SharedDataFactAttribute.ReasonToSkip : null));
    }

    internal static string? ReasonToSkip =>
        Environment.GetEnvironmentVariable("PRECESSION_SLOW_TESTS") == "1" ? null
            : "Slow. Set PRECESSION_SLOW_TESTS=1 to run it.";
}

/// <summary>A theory of that kind, which needs the public data.</summary>
[TraitDiscoverer(SlowTrait.TypeName, SlowTrait.AssemblyName)]
public sealed class SlowSharedDataTheoryAttribute : TheoryAttribute, ITraitAttribute
{
    public SlowSharedDataTheoryAttribute() => Skip = SlowFactAttribute.ReasonToSkip ?? SharedDataFactAttribute.ReasonToSkip;
}

public sealed class SlowTrait : ITraitDiscoverer
{
    internal const string TypeName = "Precession.TestSupport.SlowTrait", AssemblyName = "Precession.TestSupport";

    public IEnumerable<KeyValuePair<string, string>> GetTraits(IAttributeInfo traitAttribute) => [new("Speed", "Slow")];
}
