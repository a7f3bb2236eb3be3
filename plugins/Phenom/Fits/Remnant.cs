namespace Precession.Phenom.Fits;

/// <summary>The black hole that a merger leaves, in units of the binary's total mass.</summary>
/// <param name="Mass">M_f.</param>
/// <param name="Spin">Its dimensionless spin a, negative if it turns against the orbit.</param>
internal readonly record struct Remnant(double Mass, double Spin)
{
    private static readonly Fit FinalMass = FitTable.Of("final_mass"), FinalSpin = FitTable.Of("final_spin");

    /// <summary>The remnant without precession. Its spin a₀ shapes the merger.</summary>
    public static Remnant Of(FitPoint binary) => new(FinalMass.At(binary), Math.Clamp(FinalSpin.At(binary), -1, 1));

    /// <summary>The remnant whose spin a_f also holds the spins across the orbit. It shapes the ringdown.</summary>
    /// <param name="atPeak">The binary, with the spins that it has along the orbit at the peak.</param>
    /// <param name="spinAcross">The size of S₁ + S₂ across the orbit there.</param>
    public Remnant WithPrecession(FitPoint atPeak, double spinAcross)
    {
        double along = FinalSpin.At(atPeak);
        return this with { Spin = Math.CopySign(Math.Min(1, double.Hypot(along, spinAcross)), along) };
    }

    /// <summary>ω_R, the angular frequency at which a mode rings.</summary>
    public double Frequency(Mode mode) => Math.Tau * mode.Ring.AtFinalSpin(Spin) / Mass;

    /// <summary>α, the rate at which it dies away.</summary>
    public double Damping(Mode mode) => Math.Tau * mode.Damp.AtFinalSpin(Spin) / Mass;

    /// <summary>α′, the rate at which its overtone does.</summary>
    public double OvertoneDamping(Mode mode) => Math.Tau * mode.DampOvertone.AtFinalSpin(Spin) / Mass;
}
