using Xunit;

namespace Precession.TestSupport;

/// <summary>A fact that takes too long for every test run. <c>.ci/run</c> runs it.</summary>
public sealed class SlowFactAttribute : FactAttribute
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
