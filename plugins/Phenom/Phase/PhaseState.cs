namespace Precession.Phenom.Phase;

/// <summary>A wave's phase and two time derivatives. Throughout the model G = c = M = 1, and t = 0 is the peak.</summary>
internal readonly record struct PhaseState(double Phase, double Omega, double OmegaRate)
{
    public PhaseState Plus(double phase) => new(Phase + phase, Omega, OmegaRate);

    public PhaseState Times(double factor) => new(factor * Phase, factor * Omega, factor * OmegaRate);

    /// <summary>The phase from this state to one that follows after a time.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Quintic Until(in PhaseState next, double span) =>
        new((Phase, Omega * span, OmegaRate * span * span), (next.Phase, next.Omega * span, next.OmegaRate * span * span));
}
