namespace Precession.Phenom.Amplitude;

/// <summary>
/// The amplitude of a mode a time τ after its peak, H = H_peak exp(−ατ) [1 + (α cosh² c₃ / c)(tanh(cτ + c₃) − tanh c₃)];
/// Estellés et al., arXiv:2004.08302.
/// </summary>
internal readonly struct RingdownAmplitude
{
    private readonly double peak, c, c3, tanhC3, rise;

    /// <summary>Starts from the amplitude at the peak. The remnant has the spin a_f.</summary>
    public RingdownAmplitude(Mode mode, FitPoint binary, Remnant remnant, double peak)
    {
        (this.peak, Damping, c3) = (peak, remnant.Damping(mode), mode.C3.At(binary));
        (c, tanhC3) = ((remnant.OvertoneDamping(mode) - Damping) / 2, Math.Tanh(c3));

        // With a larger c, the amplitude would go on rising after its peak.
        double limit = -Damping / (2 * tanhC3);
        c = Math.Abs(c) > Math.Abs(limit) ? limit : c;
        rise = Damping / ((1 - tanhC3 * tanhC3) * c);
    }

    /// <summary>α.</summary>
    public double Damping { get; }

    public (double Value, double Rate) At(double sincePeak)
    {
        double envelope = peak * Math.Exp(-Damping * sincePeak), tanh = Math.Tanh(c * sincePeak + c3);
        double value = envelope * (1 + rise * (tanh - tanhC3));
        return (value, envelope * rise * c * (1 - tanh * tanh) - Damping * value);
    }
}
