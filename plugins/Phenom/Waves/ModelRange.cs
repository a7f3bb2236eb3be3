namespace Precession.Phenom.Waves;

/// <summary>The binaries for which the fits hold.</summary>
internal static class ModelRange
{
    /// <summary>The η of the mass ratio 200, beyond which LALSuite refuses too.</summary>
    public const double LeastEta = 200.0 / (201 * 201);

    /// <summary>The η of the mass ratio 18, the highest among the simulations to which the model was fitted.</summary>
    private const double LeastCalibratedEta = 18.0 / (19 * 19);

    /// <summary>What rounding may add to η, and what three printed digits may add to a maximal spin.</summary>
    private const double EtaRounding = 1e-12, SpinRounding = 1e-3;

    /// <exception cref="InputException">The binary is not physical, or its mass ratio is above 200.</exception>
    public static void Require(Binary binary)
    {
        if (!(binary.Eta >= LeastEta - EtaRounding && binary.Eta <= 0.25 + EtaRounding))
        {
            throw new InputException(binary.Eta > 0.25
                ? $"η is {binary.Eta:G4}, but the merger models hold only for real binaries. Keep it at or below 0.25."
                : $"the mass ratio is {binary.MassFraction1 / binary.MassFraction2:G4}, but the merger models hold only up to "
                    + "200. Leave such binaries out, or use a post-Newtonian model such as double-spin.");
        }

        if (Math.Max(binary.Chi1.Length, binary.Chi2.Length) is var spin && !(spin <= 1 + SpinRounding))
        {
            throw new InputException($"a spin has the size {spin:G4}, but the merger models hold only up to 1. Shorten it.");
        }
    }

    /// <summary>Refuses what the model cannot make, and tells of what it makes less surely.</summary>
    /// <remarks>Its messages use the model's name, and the binaries' role, such as <c>targets</c>.</remarks>
    public static void Check(string name, string role, Binary binary, WaveformSettings settings, Action<string> notify)
    {
        Require(binary);
        if (binary.Eta < LeastCalibratedEta - EtaRounding)
        {
            notify($"Some {role} have a mass ratio above 18, where {name} was not calibrated and only extrapolates.");
        }

        if (settings.ReferenceFrequency > settings.StartFrequency && binary is not { Chi1: (0, 0, _), Chi2: (0, 0, _) }
            && Coalescence.PeaksBelow(binary, settings.ReferenceFrequency))
        {
            notify($"Some {role} peak below their reference frequency, so {name} takes their spins just before the peak.");
        }

        if (settings.Terms.Count > 0)
        {
            notify($"The pn-terms do not act in the {role}: {name} is a fit to simulations. To correct its inspiral with "
                + "terms, list them under its own key terms.");
        }
    }
}
