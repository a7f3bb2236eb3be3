namespace Precession.Foundations.Binaries;

/// <summary>A mass that, together with the mass ratio, fixes those of both bodies.</summary>
internal enum MassScale
{
    /// <summary>The mass of the first body.</summary>
    First,

    /// <summary>The mass of the second body.</summary>
    Second,

    /// <summary>M = m1 + m2.</summary>
    Total,

    /// <summary>M η^(3/5).</summary>
    Chirp,
}

/// <summary>Converts between the ways of giving two masses.</summary>
internal static class Masses
{
    /// <summary>The masses of the bodies, from one mass and the ratio m2/m1.</summary>
    public static (double Mass1, double Mass2) Split(this MassScale scale, double mass, double ratio)
    {
        double total = scale == MassScale.Chirp ? mass / Math.Pow(ratio / ((1 + ratio) * (1 + ratio)), 0.6) : mass;
        return scale switch
        {
            MassScale.First => (mass, mass * ratio),
            MassScale.Second => (mass / ratio, mass),
            _ => (total / (1 + ratio), total * ratio / (1 + ratio)),
        };
    }

    /// <summary>The lighter mass over the heavier, from η = m1 m2 / M². This root keeps its digits at small η.</summary>
    public static double RatioOfEta(double eta) => Math.Min(1, 2 * eta / (1 - 2 * eta + Math.Sqrt(Math.Max(0, 1 - 4 * eta))));

    /// <summary>The lighter mass over the heavier, from their ratio in either sense.</summary>
    public static double AtMostOne(double ratio) => Math.Min(ratio, 1 / ratio);
}
