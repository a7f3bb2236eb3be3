namespace Precession.Phenom.Phase;

/// <summary>
/// The frequency of a mode after the peak, as it relaxes to that of the remnant:
/// ω = ω_R − (ω_R − ω_peak)(1 + d₃)/(exp(d₂t) + d₃); Estellés et al., arXiv:2004.08302.
/// </summary>
internal readonly record struct RingdownPhase(double OmegaPeak, double D2, double D3, double OmegaRing)
{
    public static RingdownPhase Of(Mode mode, FitPoint binary, Remnant remnant) =>
        new(mode.OmegaPeak.At(binary), mode.D2.At(binary), mode.D3.At(binary), remnant.Frequency(mode));

    /// <summary>The time at which it passes a frequency ω above the peak's; nothing if it never does.</summary>
    public double? TimeOf(double omega) =>
        omega < OmegaRing ? Math.Log((OmegaRing - OmegaPeak) * (1 + D3) / (OmegaRing - omega) - D3) / D2 : null;

    /// <summary>The state at a time, with the phase counted from the peak.</summary>
    public PhaseState At(double time)
    {
        double decay = Math.Exp(-D2 * time), scale = (OmegaRing - OmegaPeak) * (1 + D3), share = 1 / (1 + D3 * decay);
        return new(
            OmegaRing * time - scale / (D2 * D3) * Math.Log((1 + D3) * share),
            OmegaRing - scale * decay * share,
            scale * D2 * decay * share * share);
    }
}
